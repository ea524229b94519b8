# Python and Pango from conda-forge, and report-engine from this folder. See docs/installing.md.
name: report-engine
channels:
  - conda-forge
  # Anaconda's own Pango for Windows lacks PangoFT2, which WeasyPrint needs.
  - nodefaults
dependencies:
  - python=3.11
  - pango
  # WeasyPrint loads GObject itself, and conda-forge's own WeasyPrint asks for this package too.
  - glib
  - pip
  - pip:
      - --constraint constraints.txt
      - .
