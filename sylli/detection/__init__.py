"""Choosing a vocabulary for an input, by how well it fits."""
