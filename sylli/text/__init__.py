"""The name of `util` in Sylli 1.0. It stays only because pickles of that release name it."""
