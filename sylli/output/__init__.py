"""The output transducer, which renders syllables as text, as rows, or as an explanation."""
