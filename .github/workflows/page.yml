# Publishes the page in web/ to GitHub Pages. In the repository's settings, choose "GitHub Actions" as Pages' source.
name: Page
on:
  push:
    branches: [main]
  workflow_dispatch:
concurrency: page
permissions: {contents: read, pages: write, id-token: write}
jobs:
  publish:
    runs-on: ubuntu-latest
    environment: github-pages
    steps:
      - uses: actions/checkout@v7
      - run: rustup update stable && web/build
      - uses: actions/upload-pages-artifact@v5
        with: {path: web/dist}
      - uses: actions/deploy-pages@v5
