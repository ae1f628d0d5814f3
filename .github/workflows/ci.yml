name: CI

# The release workflow calls this one for each push to main.
on: [pull_request, workflow_call]

permissions:
  contents: read

jobs:
  test:
    # compat/ installs runtimes for Linux on x64.
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      # The newest Node, for compat/. The runner has a Chromium.
      - uses: actions/setup-node@v4
        with:
          node-version: 26
      - run: echo "NEWEST_NODE=$(command -v node)" >> "$GITHUB_ENV"
      # The oldest Node that the packages support.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
          cache-dependency-path: |
            package-lock.json
            compat/package-lock.json
      - run: npm install --global "$(node --print 'require("./package.json").packageManager')"
      - run: bash .ci/run
