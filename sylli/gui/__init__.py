"""Serves the workbench, a local web page for trying out Sylli.

`server` maps each route to a function that takes a `Call` and returns a reply for the page. The
page itself is in `static/`.
"""
