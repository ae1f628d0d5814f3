name: CI

# The release workflow calls this one for each push to main.
on: [pull_request, workflow_call]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        # The oldest Node that the packages run on, and each release that Node still supports.
        node: [20, 22, 24, 26]
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # compat/ installs Debian's browsers and databases, as root, for Linux on x64. The image has the
    # compiler and Python that native add-ons need.
    container:
      image: node:${{ matrix.node }}-bookworm
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v7
        with:
          # The tests of version skew build the earlier releases from the history.
          fetch-depth: 0
          persist-credentials: false
      # The checkout belongs to the runner's user, and the tests ask git for its files.
      - run: git config --system --add safe.directory "$GITHUB_WORKSPACE"
      # For the programs from conda-forge.
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - uses: actions/setup-node@v7
        with:
          cache: npm
          cache-dependency-path: |
            package-lock.json
            bench/package-lock.json
            compat/package-lock.json
      - run: npm install --global "$(node --print 'require("./package.json").packageManager')"
      - run: bash .ci/run
