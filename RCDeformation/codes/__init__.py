"""DBN, SP 63 and EC2: tables as data, one small function a clause."""
