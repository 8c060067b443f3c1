# The site's configuration. `make docs` copies it to _proc/ beside the pages, and gives each
# section a sidebar that lists the notebooks of its folder in nbs/.
project:
  type: website
  output-dir: _docs

execute:
  enabled: false

format:
  html:
    theme: [cosmo, site.scss]
    toc: true
    toc-depth: 4
    code-overflow: wrap
    html-math-method: mathml  # browsers draw it themselves, with no script
    html-table-processing: none
    tbl-colwidths: false
    format-links: false

website:
  title: loadforecast_nb
  search: true
  page-navigation: true
  sidebar:
    style: docked
    collapse-level: 1
    contents:
      - { text: Home, href: index.ipynb }
      - { section: Tutorials, contents: 00_tutorials/ }
      - { section: 1 Data, contents: 01_data/ }
      - { section: 2 Features, contents: 02_features/ }
      - { section: 3 Feature selection (CPFI), contents: 03_cpfi/ }
      - { section: 4 Tuning, contents: 04_tuning/ }
      - { section: 5 Distributional boosting, contents: 05_distributional_gbm/ }
      - { section: 6 Temporal hierarchies, contents: 06_temporal_hierarchies/ }
      - { section: 7 Metrics, contents: 07_metrics/ }
      - { section: 8 Replication, contents: 08_replication/ }
      - { section: 9 The default model, contents: 09_default_model/ }
      - { section: 10 Forecasting, contents: 10_forecasting/ }
      - { section: 11 The studies' recipes, contents: 11_methods/ }
      - { section: 12 Reading and writing, contents: 12_io/ }
      - { section: Weather by location, contents: 12_weather/ }
      - { section: 13 Commands and report, contents: 13_interface/ }
      - { section: Reference, contents: 14_reference/ }
      - { section: Plumbing, contents: 15_plumbing/ }
