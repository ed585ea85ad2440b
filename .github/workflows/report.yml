name: Report

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    outputs:
      built: ${{ steps.pages.outcome == 'success' }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Build the report
        run: mvn -B -q verify -DskipTests
      - name: Pass the tests
        run: bash .ci/run
      - name: Show the summary
        if: ${{ !cancelled() && hashFiles('target/site/summary.md') != '' }}
        run: cat target/site/summary.md >> "$GITHUB_STEP_SUMMARY"
      - name: Keep the report, red or green
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: report
          path: target/site
      - name: Hand the report to Pages
        id: pages
        if: ${{ !cancelled() && github.event_name == 'push' && hashFiles('target/site/index.html') != '' }}
        uses: actions/upload-pages-artifact@v3
        with:
          path: target/site

  publish:
    needs: verify
    if: ${{ !cancelled() && needs.verify.outputs.built == 'true' }}
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
