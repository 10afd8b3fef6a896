name: Release
on:
  push:
    tags: ["v*"]
permissions: {contents: read}
jobs:
  archive:
    strategy:
      matrix:
        # The oldest Ubuntu on offer, so that the program runs with an older C library.
        os: [ubuntu-24.04, macos-latest, macos-15-intel, windows-latest]
    runs-on: ${{ matrix.os }}
    defaults: {run: {shell: bash}}
    steps:
      - uses: actions/checkout@v7
      - run: rustup update stable --no-self-update
      - run: rustup component add llvm-tools
      - run: .ci/package dist
      - uses: actions/upload-artifact@v7
        with: {name: "${{ matrix.os }}", path: dist/*}
  release:
    needs: archive
    runs-on: ubuntu-latest
    permissions: {contents: write}
    steps:
      - uses: actions/download-artifact@v8
        with: {merge-multiple: true}
      - run: sha256sum eigensheet-* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes eigensheet-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
