name: Report

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read
  pages: read

jobs:
  verify:
    runs-on: ubuntu-latest
    env:
      PREVIOUS_REPORT: target/previous
      # Artifacts outlive a re-run, and Pages refuses two of one name.
      PAGES_ARTIFACT: github-pages-${{ github.run_attempt }}
    outputs:
      built: ${{ steps.pages.outcome == 'success' }}
      artifact: ${{ env.PAGES_ARTIFACT }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Fetch the published results, for the trend
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          site=$(gh api "repos/$GITHUB_REPOSITORY/pages" --jq .html_url) &&
            curl -fsSL --create-dirs -o "$PREVIOUS_REPORT/results.json" "${site%/}/results.json" &&
            jq -e .formatVersion "$PREVIOUS_REPORT/results.json" ||
            { rm -rf "$PREVIOUS_REPORT"; echo "::notice::No published report could be read, so this one has no trend."; }
      - name: Build the report, and hold error and work to the baselines
        id: gates
        run: mvn -B -q verify -DskipTests
      - name: Pass the tests
        run: bash .ci/run
      - name: Show what failed against the baselines
        if: ${{ !cancelled() && steps.gates.outcome == 'failure' && hashFiles('target/site/summary.md') != '' }}
        run: cat target/site/summary.md >> "$GITHUB_STEP_SUMMARY"
      # A change may bring its own baselines, so the reviewer also sees it beside the published report.
      - name: Compare with the published report
        if: ${{ !cancelled() && hashFiles('target/prolifera.jar') != '' }}
        run: sh target/prolifera report --strict --quiet --previous "$PREVIOUS_REPORT"
      - name: Show the summary
        if: ${{ !cancelled() && hashFiles('target/site/summary.md') != '' }}
        run: cat target/site/summary.md >> "$GITHUB_STEP_SUMMARY"
      - name: Keep the report, red or green
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v6
        with:
          name: report-${{ github.run_attempt }}
          path: target/site
      - name: Hand the report to Pages
        id: pages
        if: ${{ !cancelled() && github.event_name == 'push' && hashFiles('target/site/index.html') != '' }}
        uses: actions/upload-pages-artifact@v5
        with:
          name: ${{ env.PAGES_ARTIFACT }}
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
        uses: actions/deploy-pages@v5
        with:
          # From the job that uploaded it, so that re-running this job alone finds it too.
          artifact_name: ${{ needs.verify.outputs.artifact }}
