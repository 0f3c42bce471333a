"""YAML, sonority.txt and SPPAS files, each read into one Vocabulary."""
