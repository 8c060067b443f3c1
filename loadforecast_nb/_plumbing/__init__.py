"""Plumbing that the other subpackages share. Nothing here is public."""
