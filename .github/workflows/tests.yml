name: Tests

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    # A new Home Assistant can break us without any commit.
    - cron: "17 4 * * 4"
  workflow_call:

permissions:
  contents: read

jobs:
  tests:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: astral-sh/setup-uv@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: .ci/run

  installs:
    name: installs (${{ matrix.home-assistant || 'pinned' }})
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        home-assistant: ["", latest]
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # The git install clones this checkout.
          persist-credentials: false
      - uses: astral-sh/setup-uv@v7
      - run: scripts/check-installs "$VERSION"
        env:
          VERSION: ${{ matrix.home-assistant }}
