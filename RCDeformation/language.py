"""The language of messages, panels and reports.

Qt's .ts files are read directly, so that the command line needs no Qt.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from pathlib import Path

LANGUAGES = ("en", "uk", "ru")
TRANSLATIONS = Path(__file__).parent / "resources" / "translations"
CONTEXT = "RCDeformation"  # of the texts given to tr; menus have contexts of their own

_current = "en"


def tr(text: str, /, **values: object) -> str:
    """The text in the current language, with its {fields} filled in. Give it a literal, so it can be collected."""
    translated = _catalogue(_current).get(text, text)
    return translated.format(**values) if values else translated


def listed(names: Sequence[str], most: int = 8) -> str:
    """For a message: the first few."""
    return ", ".join(names[:most]) + (", …" if len(names) > most else "")


def current_language() -> str:
    return _current


def set_language(language: str) -> None:
    global _current
    _current = language if language in LANGUAGES else "en"


@contextmanager
def speaking(language: str) -> Iterator[None]:
    previous = _current
    set_language(language)
    try:
        yield
    finally:
        set_language(previous)


def translation_file(language: str) -> Path:
    return TRANSLATIONS / f"RCDeformation_{language}.ts"


@cache
def _catalogue(language: str) -> dict[str, str]:
    """Finished translations only: a draft may lack a field or say the wrong thing."""
    path = translation_file(language)
    if not path.exists():
        return {}
    from xml.etree import ElementTree

    return {
        message.findtext("source", ""): translation.text
        for message in ElementTree.parse(path).iterfind(f"context[name='{CONTEXT}']/message")
        for translation in message.iter("translation")
        if translation.text and "type" not in translation.attrib
    }
