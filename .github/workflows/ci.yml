# The steps of .ci/run, side by side.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  # A test that needs Perl fails without it, where it would otherwise skip.
  REQUIRE_PERL: 1

jobs:
  run:
    name: ${{ matrix.command }} on Node ${{ matrix.node }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - { node: 20, command: npm run check }
          - { node: 20, command: bash .ci/install-check "$RUNNER_TEMP" }
          - { node: 20, command: npm test }
          - { node: 24, command: npm test }
          - { node: 24, command: npm run test:prove }
          - { node: 20, command: npm run test:slow }
          - { node: 24, command: npm run test:runners }
          - { node: 20, command: npm run test:mended-bugs }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: sudo apt-get update -q && sudo apt-get install -qy perl tmux
      - run: npm ci
      - run: npm run build
      - run: ${{ matrix.command }}
