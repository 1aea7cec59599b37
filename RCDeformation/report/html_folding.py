"""Folds the long parts of a large report, so that it opens quickly and prints only what the reader opens.

A folded part lies in a noscript element, which a browser that runs scripts reads as plain text, many times faster.
The script makes it a part of the page when it is opened. Without scripts, it is a part of the page from the start.
"""

from base64 import b64encode
from hashlib import sha256

from ..language import tr
from .escaping import escape

SCRIPT = """
const all = selector => document.querySelectorAll(selector);
const foldOf = id => document.getElementById(id)?.querySelector("details");
function follow(fold) {
  const packed = fold.open && fold.querySelector("noscript");
  if (packed) packed.outerHTML = packed.textContent;
  const box = document.getElementById("open-" + fold.parentNode.id);
  if (box) box.checked = fold.open;
}
function show(fold, open) {
  if (fold) { fold.open = open; follow(fold); }
}
document.documentElement.classList.add("scripted");
addEventListener("toggle", event => follow(event.target), true);
addEventListener("click", ({target}) => {
  if (target.matches(".summary input")) show(foldOf(target.id.slice("open-".length)), target.checked);
  if (target.matches(".summary a")) show(foldOf(target.hash.slice(1)), true);
  if (target.dataset.open) all(target.dataset.open).forEach(fold => show(fold, true));
  if (target.dataset.close) all(target.dataset.close).forEach(fold => show(fold, false));
});
addEventListener("DOMContentLoaded", () => all("details[open]").forEach(follow));
"""
# The page's policy lets this script run, and no other.
SCRIPT_SOURCE = f"'sha256-{b64encode(sha256(SCRIPT.encode()).digest()).decode()}'"


def folded(title: str, html: str, is_open: bool = False) -> str:
    opening, body = ("<details open>", html) if is_open else ("<details>", f"<noscript>{html}</noscript>")
    return f"{opening}<summary>{escape(title)}</summary>{body}</details>"


def controls_html(has_cages: bool) -> str:
    buttons = [
        ("open", ".member:has(> .counts .fail) details", tr("Open the failing members")),
        ("open", ".member details", tr("Open all members")),
        *([("open", ".cage details", tr("Open all cages"))] if has_cages else []),
        ("close", "details", tr("Close all")),
    ]
    lead = tr("Only the chapters that are open are printed. Open one by its name or its box in the summary.")
    printed = tr("This print holds only the chapters that were chosen.")
    row = " ".join(f'<button data-{action}="{which}">{escape(text)}</button>' for action, which, text in buttons)
    return (
        f'<p class="on-screen">{escape(lead)}</p><p class="on-screen scripted-only">{row}</p>'
        '<input class="on-screen" type="checkbox" id="all-rows" checked autocomplete="off">'
        f'<label class="on-screen" for="all-rows">{escape(tr("Print the table of all members too"))}</label>'
        f'<p class="in-print">{escape(printed)}</p>'
    )


def box_html(chapter: str, name: str) -> str:
    return f'<input type="checkbox" id="open-{chapter}" aria-label="{escape(name)}" autocomplete="off">'
