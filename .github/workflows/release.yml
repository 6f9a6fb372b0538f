# Pushing a tag such as v1.2.3 checks that commit, and then moves v1 to it.
name: Release

on:
  push:
    tags: ['v1.[0-9]+.[0-9]+']

permissions: {}

concurrency: release

jobs:
  check:
    name: Check the tag and dist/
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          persist-credentials: false
      - uses: actions/setup-node@249970729cb0ef3589644e2896645e5dc5ba9c38 # v6.5.0
        with:
          node-version: 20
          package-manager-cache: false
      - run: test "v$(node -p 'require("./package.json").version')" = "$GITHUB_REF_NAME"
      - run: npm ci
      - run: npm run bundle && git add dist && git diff --cached --exit-code --stat
      - run: npm test
      - run: npm run test:long

  move:
    name: Move v1
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write # to move the tag; none of the repository's code runs in this job
    steps:
      - env:
          GH_TOKEN: ${{ github.token }}
        run: |
          refs="repos/$GITHUB_REPOSITORY/git/refs"
          gh api --method PATCH "$refs/tags/v1" -f sha="$GITHUB_SHA" -F force=true ||
            gh api --method POST "$refs" -f ref=refs/tags/v1 -f sha="$GITHUB_SHA" || {
            echo "::error::GitHub refused to move v1; see Releasing in CONTRIBUTING.md. In a clone: git push --force origin $GITHUB_SHA:refs/tags/v1"
            exit 1
          }
