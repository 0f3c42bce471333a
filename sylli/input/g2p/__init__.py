"""The reader that turns spelling into phones (grapheme to phoneme), for `--to`."""
