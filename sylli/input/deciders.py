"""What `explain` names as having decided a nucleus, a stress or a sound that spelling hides."""

BY_LIST = "your exception list"
BY_ACCENT = "the written accent"
BY_DIAERESIS = "the written diaeresis"
BY_LOANS = "the vocabulary's list of loans"
BY_MODEL = "the model"
BY_RULES = "the rules"
