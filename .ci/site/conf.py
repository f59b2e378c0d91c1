"""Sphinx's settings. build.py stages the sources."""

from nbdev.config import get_config

_settings = get_config()
project = html_title = _settings.lib_name
copyright = _settings.copyright
release = _settings.version

extensions = ["myst_nb", "maths", "reference"]
exclude_patterns = ["_build"]

nb_execution_mode = "off"
nb_merge_streams = True
nb_render_markdown_format = "myst"
myst_enable_extensions = ["dollarmath", "deflist", "strikethrough"]
myst_heading_anchors = 4
myst_dmath_allow_labels = False
myst_dmath_allow_space = False  # As on GitHub, so that "$5 and $10" is not a formula.
myst_dmath_double_inline = True  # As in Jupyter, $$ needs no blank line before it.
myst_update_mathjax = False
# No fault of a page: a skipped heading level, a note on ~~, and a type name that two modules both define.
suppress_warnings = ["myst.header", "myst.strikethrough", "ref.python"]

add_module_names = False
maximum_signature_line_length = 88
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_math_renderer = "katex"
html_static_path = ["static"]
html_css_files = ["book.css"]
html_copy_source = False
html_show_sphinx = False
html_domain_indices = False
