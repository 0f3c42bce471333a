format: 1
extends: sylli
classes: {sibilant: 0}
segments: {m: 2.5}
