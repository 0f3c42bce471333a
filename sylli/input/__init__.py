"""Input transducers (text to segments) and the output transducer (syllables to text)."""
