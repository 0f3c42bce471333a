"""Sphinx's settings for the manual. Build it with `sphinx-build -W docs build/site`.

The pages are plain Markdown, so that they read well in a checkout too. What only the site needs
is added here, as each page is read.
"""

import re

from sphinx.application import Sphinx

import sylli

project = "Sylli"
release = sylli.__version__

extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]
exclude_patterns = ["examples"]
myst_heading_anchors = 3
# A straight quote is a stress mark in SAMPA, and two hyphens begin an option.
smartquotes = False
highlight_language = "none"

# Docstrings put code between single backticks, as Markdown does.
default_role = "literal"
autodoc_member_order = "bysource"
# The docstrings say what each argument may be. The annotations would add internal names.
autodoc_typehints = "none"
# The adapter imports NLTK, which the extra `docs` does not install.
autodoc_mock_imports = ["nltk"]
napoleon_use_ivar = True

html_theme = "furo"
html_title = f"Sylli {release}"
html_static_path = ["site.css"]
html_css_files = ["site.css"]
html_show_copyright = False
html_copy_source = False

# A Markdown file outside docs/, and the page of the site that includes it.
INCLUDED_FILES = {"../vocabularies/models/NOTICE.md": "models.rst"}
EXAMPLE_FILE = re.compile(r"^```(\w+) file=(\S+)$", re.MULTILINE)
FIRST_LINK_OF_ROW = re.compile(r"^\| \[(.+?)\]\((.+?)\)", re.MULTILINE)


def make_sidebar(index: str) -> str:
    """Return a hidden table of contents for each section of the index, from its table's rows."""
    toctrees = []
    for section in index.split("\n## ")[1:]:
        heading = section.partition("\n")[0]
        entries = [f"{title} <{page}>" for title, page in FIRST_LINK_OF_ROW.findall(section)]
        if entries:
            lines = ["```{toctree}", ":hidden:", f":caption: {heading}", "", *entries, "```"]
            toctrees.append("\n".join(lines))
    return "\n\n".join(toctrees)


def adapt_page(app: Sphinx, name: str, source: list[str]) -> None:
    """Keep links inside the site, show the names of example files, and add the sidebar."""
    text = source[0]
    for path, page in INCLUDED_FILES.items():
        text = text.replace(f"]({path})", f"]({page})")
    text = EXAMPLE_FILE.sub(r"```{code-block} \1\n:caption: \2\n", text)
    if name == "index":
        text += "\n" + make_sidebar(text)
    source[0] = text


def setup(app: Sphinx) -> None:
    """Register the changes to the pages. Sphinx calls this."""
    app.connect("source-read", adapt_page)
