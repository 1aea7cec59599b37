"""From a triangulated solid and the centre lines of bars to a job's stretches, for documents and IFC files alike."""
