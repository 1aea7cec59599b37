"""Contact joints: their task panel, and how they show in the tree and the 3D view."""
