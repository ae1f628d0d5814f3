name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/ci.yml

  release:
    needs: test
    # A fork on GitHub has no right to the packages' names.
    if: ${{ !github.event.repository.fork }}
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: write
      pull-requests: write
      # For trusted publishing and provenance.
      id-token: write
    steps:
      - uses: actions/checkout@v7
      # Trusted publishing needs Node 22.14 and npm 11.5.1.
      - uses: actions/setup-node@v7
        with:
          node-version: 26
          package-manager-cache: false
      - run: npm install --global "$(node --print 'require("./package.json").packageManager')"
      - run: npm ci
      - run: node scripts/drop-empty-changesets.js
      # With changesets, it opens a pull request that raises the versions. With none, it publishes
      # the versions that the registry lacks. v2 needs Changesets 3, which does not run on Node 20.
      - uses: changesets/action@v1
        with:
          version: npm run release:version
          publish: npm run release:publish
          title: Release the packages
          commit: Release the packages
        env:
          # Left to itself, npm goes without provenance where it cannot give it.
          NPM_CONFIG_PROVENANCE: "true"
