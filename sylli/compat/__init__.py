"""The interface of the original Sylli, as thin layers over Syllabifier."""
