"""Evaluation, training, statistics, and experiments with hierarchies."""
