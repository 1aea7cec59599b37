"""Keeps a user's text from acting as markup or as a terminal's command."""

import html
import re

# Control characters, overrides of the text's direction, and what UTF-8 or XML cannot hold.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: object) -> str:
    """The text on one line: breaks and tabs become spaces, and other control characters U+FFFD."""
    return _UNPRINTABLE.sub(lambda found: " " if found[0] in "\t\n\r" else "\ufffd", str(text))


def escape(text: object) -> str:
    """For HTML and SVG, as content or as a quoted attribute."""
    return html.escape(printable(text))
