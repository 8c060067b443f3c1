# The site's one configuration. `make docs` hands it to nbdev-docs where Quarto is installed;
# elsewhere tools/site reads the title and the sidebar from it and builds with Sphinx.
# Paths are relative to nbs/.
project:
  type: website
  output-dir: _docs
  render:
    - "**/*.ipynb"
    - "!tests/"

execute:
  enabled: false

format:
  html:
    theme: cosmo
    toc: true
    html-math-method: mathml

website:
  title: loadforecast_nb
  search: true
  sidebar:
    style: floating
    collapse-level: 1
    contents:
      - index.ipynb
      - section: Tutorials
        contents: 00_tutorials/*.ipynb
      - section: Reference
        contents: 12_reference/*.ipynb
      - section: Data
        contents: 01_data/*.ipynb
      - section: Features
        contents: 02_features/*.ipynb
      - section: Selection
        contents: 03_selection/*.ipynb
      - section: Tuning
        contents: 04_tuning/*.ipynb
      - section: Models
        contents: 05_models/*.ipynb
      - section: Hierarchies
        contents: 06_hierarchies/*.ipynb
      - section: Metrics
        contents: 07_metrics/*.ipynb
      - section: Forecasting
        contents: 08_forecasting/*.ipynb
      - section: Commands and report
        contents: 09_interface/*.ipynb
      - section: Replication
        contents: 10_replication/*.ipynb
      - section: Display
        contents: 11_display/*.ipynb
