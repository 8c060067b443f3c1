name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  all-checks:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: constraints.txt
      - uses: actions/cache@v4
        with:
          path: ~/.cache/loadforecast_nb
          key: data-${{ hashFiles('loadforecast_nb/data/registry.txt') }}
      - uses: quarto-dev/quarto-actions/setup@v2
        with:
          version: 1.9.38
      - run: .ci/run

  other-versions:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          - { python: "3.11", pandas: "2.2" }
          - { python: "3.13", pandas: "2.2" }
          - { python: "3.13", pandas: "3" }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
          cache: pip
          cache-dependency-path: constraints.txt
      - uses: actions/cache@v4
        with:
          path: ~/.cache/loadforecast_nb
          key: data-${{ hashFiles('loadforecast_nb/data/registry.txt') }}
      - name: Pin pandas
        run: sed -i 's/^pandas==.*/pandas==${{ matrix.pandas }}.*/' constraints.txt
      - run: make test
