"""The least that any program on these libraries must do. Every time is given as a multiple of this one."""

import sys

import jinja2  # noqa: F401
import matplotlib.figure  # noqa: F401
import pint
import weasyprint
import yaml  # noqa: F401

pint.UnitRegistry()
weasyprint.HTML(string="<p>word</p>").write_pdf(sys.argv[1])
