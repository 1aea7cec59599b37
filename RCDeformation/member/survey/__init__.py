"""From a triangulated solid and the centre lines of bars to the stretches of a job. Documents and IFC files share it."""
