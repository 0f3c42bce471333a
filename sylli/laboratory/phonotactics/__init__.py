"""Which consonant clusters a language has, and how far they obey a sonority scale.

`counting` finds the clusters of each word, with no regard to any scale. `profiles` judges each
different cluster by each scale, and sums up. `report` and `grid` present the result, and `command`
is the public function.
"""
