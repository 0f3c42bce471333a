"""The input transducer from spelling to sound (grapheme to phoneme)."""
