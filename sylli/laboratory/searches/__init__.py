"""The two searches behind `fit`, and the quick counts of right words that guide them.

`search` looks for a sonority scale, which `objective` scores. `constraint_learning` looks for a
ranking of constraints, which `ranking_objective` scores.
"""
