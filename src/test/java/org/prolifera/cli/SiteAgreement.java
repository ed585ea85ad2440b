package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.numbers;
import static org.prolifera.cli.Printed.plain;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;
import static org.prolifera.cli.WrittenSite.count;
import static org.prolifera.cli.WrittenSite.share;
import static org.prolifera.cli.WrittenSite.tally;
import static org.prolifera.cli.WrittenSite.worstStatus;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.select.Elements;
import org.prolifera.Links;
import org.prolifera.text.Digest;

/** Asserts that every place in which a report gives a verdict says what its results.json says. */
record SiteAgreement(WrittenSite site) {
    private static final Map<String, String> SIGNS =
            Map.of("passed", "✓", "failed", "✕", "error", "!", "not-applicable", "–");

    /** In the headline, a # stands for the number of red checks and ## for that of all. */
    static void assertAgrees(WrittenSite site, int exit, String headline) {
        long red = count(site.checks(), "failed") + count(site.checks(), "error");
        site.run().exits(exit);
        assertThat(red == 0).isEqualTo(exit == 0);
        SiteAgreement agreement = new SiteAgreement(site);
        agreement.verdict(
                exit == 0,
                headline.replace("##", String.valueOf(site.checks().size())).replace("#", String.valueOf(red)));
        agreement.junit();
        agreement.failures();
        agreement.matrix();
        agreement.folds();
        agreement.pages();
        assertThat(Links.broken(site.folder())).isEmpty();
    }

    private void verdict(boolean passed, String headline) {
        String tally = tally(site.checks());
        Element banner = site.front().html().expectFirst(".verdict");
        assertThat(text(site.results(), "status")).isEqualTo(passed ? "passed" : "failed");
        assertThat(text(site.results(), "headline")).isEqualTo(headline);
        assertThat(banner.classNames())
                .contains("verdict", passed ? "passed" : "failed")
                .doesNotContain(passed ? "failed" : "passed");
        assertThat(banner.hasClass("not-applicable"))
                .isEqualTo(passed
                        && !site.front()
                                .html()
                                .select("#calibrations .alert:not(.passed)")
                                .isEmpty());
        assertThat(banner.text()).contains(tally);
        String title = site.front().heading().substring("✓ ".length());
        String lead = text(site.results(), "summary");
        assertThat(site.front().heading()).startsWith(passed ? "✓ " : "✕ ");
        assertThat(site.front().html().title()).startsWith(title + " ·");
        assertThat(banner.expectFirst(".shown").text()).isEqualTo(lead);
        assertThat(site.read("summary.md"))
                .startsWith("## " + (passed ? "✅" : "❌") + " Prolifera: " + title + "\n\n**" + lead + "**")
                .contains(tally);
        if (lead.startsWith("Your solver")) {
            cases(passed ? headline : "Failed", title, lead);
        } else {
            claims(title, lead);
        }
        assertThat(site.run().out().lines()).contains(headline + ": " + tally + ".");
        assertThat(site.read("junit.xml")).contains("<property name=\"headline\" value=\"" + headline + "\"");
        list(site.results(), "baselines").stream()
                .collect(Collectors.groupingBy(baseline -> text(baseline, "outcome"), Collectors.counting()))
                .forEach((outcome, count) -> assertThat(List.of(
                                site.run().out(),
                                site.read("summary.md"),
                                site.front().text()))
                        .allMatch(shown -> shown.contains(" " + count + (outcome.startsWith("no-") ? " with " : " ")
                                + outcome.replace('-', ' '))));
    }

    private List<JsonElement> red() {
        return site.checks().stream()
                .filter(check -> text(check, "status").matches("failed|error"))
                .toList();
    }

    private static List<JsonElement> evidence(List<JsonElement> checks) {
        return checks.stream()
                .filter(check -> text(check, "isEvidence").equals("true"))
                .toList();
    }

    private void claims(String title, String lead) {
        long red = red().stream().map(check -> text(check, "claim")).distinct().count();
        long all = evidence(site.checks()).stream()
                .map(check -> text(check, "claim"))
                .distinct()
                .count();
        assertThat(title).matches(red == 0 ? "Passed" : "Failed, on " + red + " of " + all + " claims?");
        long failed = site.checks("status", "failed").stream()
                .map(check -> text(check, "claim"))
                .distinct()
                .count();
        assertThat(lead).startsWith((all - red) + " claim").contains(failed == 0 ? ", on" : " and " + failed + " do");
        assertThat(lead.contains("An error kept " + (red - failed) + " from")).isEqualTo(red > failed);
    }

    private void cases(String start, String title, String lead) {
        long wrong = red().stream()
                .filter(check -> text(check, "page").matches("(scenarios|probes)/.*")
                        && !text(check, "claim").matches("baseline|observations|expected-order"))
                .map(check -> text(check, "page").replaceFirst("#.*", ""))
                .distinct()
                .count();
        assertThat(title).startsWith(wrong == 0 ? start : "Failed, on " + wrong + " of ");
        assertThat(lead.contains(" fails " + wrong)).isEqualTo(wrong > 0);
    }

    private void junit() {
        Element suite = Jsoup.parse(site.read("junit.xml"), Parser.xmlParser()).expectFirst("testsuite");
        Map<String, String> tags =
                Map.of("passed", "", "failed", "failure", "error", "error", "not-applicable", "skipped");
        assertThat(Stream.of("tests", "failures", "errors", "skipped").map(name -> Long.valueOf(suite.attr(name))))
                .containsExactly(
                        (long) site.checks().size(),
                        count(site.checks(), "failed"),
                        count(site.checks(), "error"),
                        count(site.checks(), "not-applicable"));
        assertThat(suite.select("testcase")).zipSatisfy(site.checks(), (test, check) -> {
            assertThat(test.attr("classname")).isEqualTo(text(check, "claim"));
            assertThat(test.attr("name")).startsWith(text(check, "scenario")).endsWith(text(check, "check"));
            assertThat(test.children().isEmpty() ? "" : test.child(0).tagName())
                    .isEqualTo(tags.get(text(check, "status")));
            test.children()
                    .forEach(outcome -> assertThat(outcome.attr("message")).endsWith(firstLine(check)));
            test.select("failure, error").forEach(outcome -> {
                assertThat(outcome.attr("message")).startsWith(text(check, "finding"));
                assertThat(outcome.attr("type")).isEqualTo(text(check, "status"));
                assertThat(outcome.wholeText()).endsWith(text(check, "detail"));
            });
        });
        assertThat(suite.attr("name")).isEqualTo("prolifera");
        assertThat(suite.select("testsuite, testcase"))
                .allMatch(one -> one.attr("time").equals("0"));
    }

    /** One crash stands for all the errors that it causes in a scenario. */
    private void failures() {
        for (JsonElement check : site.checks("status", "failed")) {
            assertThat(site.run().out()).contains("FAILED " + about(check) + ": " + text(check, "check"));
            assertThat(site.read("summary.md"))
                    .contains(
                            hasMoved(check)
                                    ? "\n| " + about(check) + " | "
                                    : "| failed | " + about(check) + " | " + text(check, "finding"));
            assertThat(text(check, "finding")).isNotEqualTo(text(check, "check"));
        }
        for (JsonElement check : site.checks("status", "error")) {
            assertThat(site.run().out()).contains("ERROR " + about(check) + ": ");
            assertThat(site.read("summary.md")).contains("| error | " + about(check) + " | ");
        }
        List<JsonElement> red = site.checks().stream()
                .filter(check -> text(check, "status").matches("failed|error") && !hasMoved(check))
                .toList();
        assertThat(site.front().html().select("tr.failed, tr.error")).hasSameSizeAs(red);
        assertThat(site.front().html().select("h2").eachText().contains("What failed"))
                .isEqualTo(!red.isEmpty());
        if (!red.isEmpty()) {
            Element excerpt = site.front().section("What failed");
            double more = excerpt.text().endsWith(" more") ? numbers(excerpt.text(), "and # more")[0] : 0;
            assertThat(excerpt.select(".sign.failed, .sign.error").size() + more)
                    .isEqualTo((double) red.size());
        }
    }

    /** The table of what moved tells of such a check, and no list repeats it. */
    private boolean hasMoved(JsonElement check) {
        return text(check, "claim").equals("baseline")
                && text(check, "page").startsWith("scenarios/")
                && text(check, "detail").matches("(?s)(moved|not comparable).*");
    }

    private void matrix() {
        Elements matrix = site.front().html().select("table.matrix");
        List<String> claims =
                matrix.select("thead a").stream().map(SiteAgreement::idOf).toList();
        for (Element row : matrix.select("tbody tr")) {
            List<JsonElement> checks = ofScenario(idOf(row.expectFirst("th a")));
            assertThat(row.attr("data-status")).isEqualTo(worstStatus(checks));
            assertThat(row.select("td")).zipSatisfy(claims, (cell, claim) -> {
                List<JsonElement> own = checks.stream()
                        .filter(check -> text(check, "claim").equals(claim))
                        .toList();
                assertThat(cell.text()).isEqualTo(own.isEmpty() ? "" : SIGNS.get(worstStatus(own)));
                assertThat(cell.select("a:not(." + worstStatus(own) + ")")).isEmpty();
            });
        }
        site.front().html().select(".gallery a").forEach(card -> assertBadge(card, ofScenario(idOf(card))));
    }

    /** What is red is never folded away, and a group's badge is that of its worst member. */
    private void folds() {
        for (Element group : site.front().html().select("details.group:has(summary .badge)")) {
            boolean isRed = !group.select(".gallery, tbody")
                    .select(".badge.failed, .badge.error")
                    .isEmpty();
            assertThat(group.expectFirst("summary .badge").is(".failed, .error"))
                    .isEqualTo(isRed);
            assertThat(group.hasAttr("open") || !isRed).isTrue();
        }
        for (Element card : site.front().html().select("#theorems figure, #theorems .theorem")) {
            boolean isRed = card.expectFirst(".badge").is(".failed, .error");
            String claim = idOf(card.expectFirst("a"));
            // These two claims are shared by two cards.
            assertThat(worstStatus(site.checks("claim", claim)).matches("failed|error"))
                    .isIn(isRed, isRed || claim.matches("probes|linear-rates"));
        }
    }

    private void pages() {
        for (Element row : site.front().html().select("table.claims tbody tr")) {
            List<JsonElement> checks = site.checks("claim", idOf(row.expectFirst("a")));
            assertBadge(row, checks);
            assertThat(row.expectFirst("[data-label=Results]").text())
                    .isEqualTo(String.valueOf(evidence(checks).size()));
            assertShare(
                    row.expectFirst("[data-label=Most used]").text(),
                    evidence(checks).stream()
                            .mapToDouble(WrittenSite::share)
                            .filter(share -> share >= 0)
                            .max()
                            .orElse(Double.NaN));
        }
        site.checks().stream()
                .collect(Collectors.groupingBy(check -> text(check, "claim")))
                .forEach((claim, checks) -> {
                    Page page = site.page("claims/" + claim + ".html");
                    assertThat(page.html().expectFirst(".outcome").text()).endsWith(tally(checks));
                    assertRows(page, checks);
                });
        site.front()
                .html()
                .select("table.matrix tbody th a")
                .forEach(link -> assertRows(site.page(link.attr("href")), ofScenario(idOf(link))));
    }

    /** Studies may name a scenario too, but their checks stand on the pages of their claims. */
    private List<JsonElement> ofScenario(String id) {
        return site.checks("scenario", id).stream()
                .filter(check -> text(check, "page").startsWith("scenarios/"))
                .toList();
    }

    private static void assertRows(Page page, List<JsonElement> checks) {
        assertBadge(page.html().expectFirst(".outcome"), checks);
        assertThat(page.html().select("table.checks:not(.changes) tbody tr")).hasSameSizeAs(checks);
        for (JsonElement check : checks) {
            Element row = page.html()
                    .getElementById(text(check, "claim") + "-"
                            + Digest.of(text(check, "id")).substring(0, 8));
            boolean isExpected = text(check, "passesWhen").equals("above")
                    && text(check, "status").equals("passed");
            boolean isEvidence = text(check, "isEvidence").equals("true");
            assertThat(row.className())
                    .isEqualTo(isExpected ? "expected" : isEvidence ? text(check, "status") : "not-applicable");
            assertThat(row.expectFirst("th a").text())
                    .isEqualTo(text(check, "finding").replaceAll("([αβr])_([SF])", "$1$2"));
            assertThat(plain(row.expectFirst(".detail").text()))
                    .isEqualTo(plain(firstLine(check)).replaceAll("([αβr])_([SF])", "$1$2"));
            if (Double.isFinite(number(check, "measured"))) {
                String sense =
                        Map.of("at-most", "≤", "at-least", "≥", "above", ">").get(text(check, "passesWhen"));
                says(
                        row.select("[data-label=Measured], [data-label=Limit]").text(),
                        "# " + sense + " #",
                        3,
                        number(check, "measured"),
                        number(check, "limit"));
                assertShare(row.expectFirst("[data-label=Used]").text(), isEvidence ? share(check) : Double.NaN);
                says(row.expectFirst("[data-label=Measured]").attr("data-order"), "#", 4, number(check, "measured"));
                row.select(".bar span")
                        .forEach(bar -> assertThat(numbers(bar.attr("style"), "width:#%")[0])
                                .isCloseTo(Math.min(100, 100 * share(check)), within(0.51)));
            }
        }
    }

    private static void assertShare(String shown, double share) {
        if (share > 10) {
            says(shown, "# ×", 2, share);
        } else if (share >= 1e-3) {
            says(shown, "#%", 2, 100 * share);
        } else {
            assertThat(plain(shown)).isEqualTo(Double.isNaN(share) ? "" : "< 0.1%");
        }
    }

    private static void assertBadge(Element within, List<JsonElement> checks) {
        String status = worstStatus(checks);
        if (status.equals("passed") && evidence(checks).isEmpty()) {
            assertThat(within.expectFirst(".badge.not-applicable").text()).isEqualTo("= by construction");
            return;
        }
        assertThat(within.expectFirst(".badge").hasClass(status))
                .as("%s is %s", within.text(), status)
                .isTrue();
        assertThat(within.expectFirst(".badge").text()).isEqualTo(SIGNS.get(status) + " " + status.replace('-', ' '));
    }

    private static String idOf(Element link) {
        return link.attr("href").replaceAll(".*/|\\.html", "");
    }

    private static String about(JsonElement check) {
        return text(check, text(check, "scenario").isEmpty() ? "claim" : "scenario");
    }

    private static String firstLine(JsonElement check) {
        return text(check, "detail").lines().findFirst().orElse("");
    }
}
