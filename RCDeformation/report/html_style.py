"""The report's style sheet, for the screen and for A4."""

from .theme import LIGHT

STYLE = f"""
@page {{ size: A4; margin: 15mm 14mm 16mm 20mm; @bottom-right {{ content: counter(page); font: 8pt sans-serif }} }}
html {{ background: {LIGHT.background}; color: {LIGHT.text}; print-color-adjust: exact;
  -webkit-print-color-adjust: exact; font: 14px/1.35 "Segoe UI", Roboto, Arial, "DejaVu Sans", sans-serif }}
body {{ max-width: 62em; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word }}
h1 {{ font-size: 1.8em; margin: 0 }}
h2 {{ font-size: 1.45em; margin: 1.4em 0 .3em; border-bottom: 2px solid }}
h3 {{ font-size: 1.15em; margin: 1.2em 0 .3em; border-bottom: 1px solid {LIGHT.unchecked} }}
h4 {{ font-size: 1em; margin: .8em 0 .2em }}
h2, h3, h4, .lead, .counts, thead {{ break-after: avoid }}
p, ul, ol {{ margin: .3em 0 }}
a {{ color: inherit }}
table {{ border-collapse: collapse; width: 100%; margin-bottom: .5em; font-variant-numeric: tabular-nums }}
td, th {{ padding: .12em .5em; text-align: left; vertical-align: top; border-bottom: 1px solid {LIGHT.grid} }}
th {{ background: {LIGHT.concrete}; vertical-align: bottom }}
tr, figure {{ break-inside: avoid }}
.pairs td:first-child {{ width: 48% }}
.cards .pairs td:first-child {{ width: auto; min-width: 8em }}
.summary td:nth-child(6), .grid td:first-child {{ overflow-wrap: anywhere }}
.grid td:first-child, .summary td:nth-child(6) {{ min-width: 4.5em }}
.summary td:first-child {{ min-width: 7em }}
.summary td:nth-child(2) {{ min-width: 9.5em }}
.summary td {{ border-bottom: none }}
.summary tbody {{ border-bottom: 1px solid {LIGHT.grid}; break-inside: avoid }}
.summary .reasons {{ font-size: .92em; overflow-wrap: anywhere }}
.summary input {{ margin: 0 .4em 0 0; vertical-align: middle }}
summary {{ cursor: pointer; text-decoration: underline }}
html:not(.scripted) :is(.scripted-only, .summary input) {{ display: none }}
.cards {{ display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0 2em }}
.cards > div {{ break-inside: avoid }}
.beside {{ display: flex; flex-wrap: wrap; justify-content: center; align-items: flex-start }}
.beside figure {{ flex: 1 1 45%; min-width: 16em; padding: 0 .4em }}
figure {{ margin: .6em 0; text-align: center }}
figure svg {{ max-width: 100%; height: auto; stroke-linejoin: round }}
figcaption {{ font-style: italic }}
.frame td {{ font-size: .92em }}
.frame .beside figure {{ flex: 1 1 auto; max-width: 100% }}
.frame figcaption {{ max-width: 28em; margin: auto }}
.combinations td:nth-child(3) {{ width: 32% }}
.counts {{ font-size: 1.1em; margin-bottom: .6em }}
.aside {{ color: #555; font-size: .92em }}
.pass {{ color: {LIGHT.passed} }}
.fail {{ color: {LIGHT.failed}; font-weight: bold }}
.unchecked, .out_of_date {{ font-weight: bold; font-style: italic }}
@media screen {{
  .member, .cage {{ content-visibility: auto; contain-intrinsic-size: auto 1500px }}
  :is(.member, .cage):has(> details:not([open])) {{ contain-intrinsic-size: auto 240px }}
  .in-print {{ display: none }}
}}
@media screen and (max-width: 40em) {{ .cards {{ display: block }} }}
@media print {{
  html {{ font-size: 8.5pt }}
  body {{ max-width: none; margin: 0; padding: 0 }}
  a {{ text-decoration: none }}
  .on-screen, summary, .summary input, #all-rows:not(:checked) ~ .summary {{ display: none }}
  :is(.member, .cage):has(> details:not([open])) {{ display: none }}
  .frame, .cage, .member:not(.short) {{ break-before: page }}
  .frame .beside {{ display: block; text-align: center; orphans: 1; widows: 1 }} /* flex leaves its heading */
  .frame .beside figure {{ display: inline-block; vertical-align: top }}
  .beside svg {{ max-width: min(100%, 82mm) }}
  .frame .beside svg {{ max-width: 100%; max-height: 80mm }}
  figure svg {{ max-height: 105mm }}
  .cage div figure svg {{ max-height: 62mm; width: auto }}
}}
"""
