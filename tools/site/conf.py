"""Sphinx settings. Whatever both routes share comes from _quarto.yml."""

from functools import partial

import yaml
from docutils import nodes
from latex2mathml.converter import convert
from sphinx.application import Sphinx
from sphinx.writers.html5 import HTML5Translator

from tools.site import CONFIG

_website = yaml.safe_load(CONFIG.read_text("utf-8"))["website"]

project = html_title = _website["title"]
extensions = ["myst_nb"]
nb_execution_mode = "off"
nb_merge_streams = True
nb_render_markdown_format = "myst"  # plain Markdown has no tables
myst_enable_extensions = ["amsmath", "attrs_block", "deflist", "dollarmath", "html_image"]
myst_dmath_allow_space = False  # two prices in a sentence are not a formula
myst_heading_anchors = 4
myst_update_mathjax = False
smartquotes = False  # they would turn --flags into dashes
add_module_names = False
maximum_signature_line_length = 88
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_static_path = ["static"]
html_css_files = ["site.css"]
html_math_renderer = "mathml"
html_copy_source = html_show_copyright = html_show_sphinx = False
html_theme_options = {
    "top_of_page_buttons": [],
    "light_css_variables": {"color-brand-primary": "#0072B2", "color-brand-content": "#0072B2"},
}


def _write_formula(writer: HTML5Translator, node: nodes.Element, *, display: str) -> None:
    """A formula as MathML, which browsers draw without a script or a connection."""
    formula = convert(node.astext(), display=display)
    writer.body.append(f'<div class="formula">{formula}</div>' if display == "block" else formula)
    raise nodes.SkipNode


def setup(app: Sphinx) -> None:
    inline, block = (partial(_write_formula, display=kind) for kind in ("inline", "block"))
    app.add_html_math_renderer("mathml", (inline, None), (block, None))
