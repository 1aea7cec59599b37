"""Bring the translation files up to date with the source: python -m tests.manual.update_translations

Keeps the translations there are, drops those of texts that are gone, and lists the texts still to translate.
"""

import ast
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from RCDeformation.language import CONTEXT, LANGUAGES, TRANSLATIONS, translation_file

PACKAGE = TRANSLATIONS.parents[1]
TRANSLATED = [language for language in LANGUAGES if language != "en"]


class Message(NamedTuple):
    context: str
    source: str


class Translation(NamedTuple):
    text: str = ""
    finished: bool = False


def messages_in(path: Path) -> Iterator[Message]:
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if not isinstance(node, ast.Call):
            continue
        name = getattr(node.func, "id", None) or getattr(node.func, "attr", None)
        if name not in ("tr", "QT_TRANSLATE_NOOP"):
            continue
        if not all(isinstance(argument, ast.Constant) for argument in node.args):
            raise ValueError(f"{path}:{node.lineno}: {name} needs a literal, or its text cannot be collected")
        texts = [argument.value for argument in node.args]
        yield Message(CONTEXT, *texts) if name == "tr" else Message(*texts)


def collect(package: Path = PACKAGE) -> set[Message]:
    return {message for path in package.rglob("*.py") for message in messages_in(path)}


def read(path: Path) -> dict[Message, Translation]:
    if not path.exists():
        return {}
    found = {}
    for context in ElementTree.parse(path).iter("context"):
        for message in context.iter("message"):
            target = message.find("translation")
            key = Message(context.findtext("name"), message.findtext("source"))
            found[key] = Translation(target.text or "", bool(target.text) and "type" not in target.attrib)
    return found


def write(path: Path, language: str, translations: dict[Message, Translation]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    for name, messages in groupby(sorted(translations), key=lambda message: message.context):
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = name
        for message in messages:
            text, finished = translations[message]
            element = ElementTree.SubElement(context, "message")
            ElementTree.SubElement(element, "source").text = message.source
            ElementTree.SubElement(element, "translation", {} if finished else {"type": "unfinished"}).text = text
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8", newline="\n")


def update(path: Path, language: str, messages: set[Message]) -> dict[Message, Translation]:
    known = read(path)
    translations = {message: known.get(message, Translation()) for message in messages}
    write(path, language, translations)
    return translations


def menu_texts(translations: dict[Message, Translation]) -> dict[Message, Translation]:
    """Those that FreeCAD looks up through Qt; the rest are read from the .ts file and need no compiling."""
    return {message: text for message, text in translations.items() if message.context != CONTEXT}


def compile_menus(lrelease: str, language: str, translations: dict[Message, Translation]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        menus = Path(folder) / "menus.ts"
        write(menus, language, menu_texts(translations))
        compiled = translation_file(language).with_suffix(".qm")
        subprocess.run([lrelease, "-silent", "-nounfinished", menus, "-qm", compiled], check=True)


def main() -> int:
    # Debian's plain lrelease can be a launcher with nothing behind it.
    lrelease = shutil.which("pyside6-lrelease") or shutil.which("lrelease")
    messages, complete = collect(), True
    for language in TRANSLATED:
        translations = update(translation_file(language), language, messages)
        missing = sorted(message for message, translation in translations.items() if not translation.finished)
        print(f"{language}: {len(messages) - len(missing)} of {len(messages)} translated")
        for message in missing:
            print(f"  {message.context}: {message.source!r}")
        complete = complete and not missing
        if lrelease:
            compile_menus(lrelease, language, translations)
    if not lrelease:
        print("The menus were not compiled: put lrelease or pyside6-lrelease (pip install PySide6) on PATH.")
    return 0 if complete and lrelease else 1


if __name__ == "__main__":
    sys.exit(main())
