format: 1
description: "As sylli, with s and z at the bottom, so that s+C is an onset (pa.sta)"
extends: sylli
classes:
  sibilant: 0
