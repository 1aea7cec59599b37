"""DBN, SP 63 and EC2: tables as data, one small function a clause."""

DEFAULT_CODE = "DBN"
CODE_TITLES = {"DBN": "DBN V.2.6-98", "SP63": "SP 63.13330", "EC2": "EN 1992-1-1"}
