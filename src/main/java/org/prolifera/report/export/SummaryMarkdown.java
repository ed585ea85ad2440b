package org.prolifera.report.export;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.report.console.Summary;
import org.prolifera.report.text.AcceptAdvice;
import org.prolifera.report.text.ChangesTable;
import org.prolifera.report.text.ChangesText;
import org.prolifera.report.text.RunSummary;
import org.prolifera.run.Provenance;
import org.prolifera.run.RunResult;
import org.prolifera.text.Markup;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.change.Changes;

/** The summary.md of a run, failures first, and what {@code compare} prints. */
public final class SummaryMarkdown {
    private SummaryMarkdown() {}

    public static String of(RunResult result) {
        StringBuilder text = new StringBuilder(
                "## " + (result.passed() ? "✅" : "❌") + " Prolifera: " + RunSummary.title(result) + "\n\n");
        text.append("**" + RunSummary.lead(result) + "** " + RunSummary.checks(result) + " Baselines: "
                + result.baselineTally() + ".\n");

        Summary.findings(result).forEach(line -> text.append(paragraph(line)));
        Changes changes = result.changes();
        List<Verdict> failures = Verdict.withoutRepeatedErrors(result.failures()).stream()
                .filter(verdict -> !ChangesTable.shows(changes, verdict.claim(), verdict.about()))
                .toList();
        table("Failures", failures, text);
        text.append("\n### " + ChangesText.heading(changes) + "\n");
        changes(changes, false, text);
        table("Notices", Summary.notices(result), text);
        AcceptAdvice.of(result)
                .ifPresent(advice -> text.append(paragraph(advice.lead()) + "\n" + Markup.codeBlock(advice.command())));
        Provenance origin = result.provenance();
        return text + "\nSolver: " + Markup.escapeMarkdown(origin.solver())
                + origin.build().digest().map(digest -> ", build " + digest).orElse("") + ". Prolifera "
                + origin.version()
                + origin.commit().map(commit -> ", commit " + commit.describe()).orElse("") + ".\n";
    }

    public static String of(Changes changes, List<Verdict> gates) {
        String mark = gates.isEmpty() ? "" : Status.of(gates) == Status.PASSED ? "✅ " : "❌ ";
        StringBuilder text = new StringBuilder("## " + mark + "Prolifera: what the change did\n");
        changes(changes, true, text);
        table("Limits", gates, text);
        return text.toString();
    }

    private static void changes(Changes changes, boolean withNewFailures, StringBuilder text) {
        text.append("\n**" + ChangesText.sentence(changes.scenarios()) + "**\n");
        ChangesTable table = ChangesTable.of(changes, changes.scenarios());
        List<ChangesTable.Row> news =
                table.rows().stream().filter(ChangesTable.Row::isNews).toList();
        if (!news.isEmpty()) {
            text.append("\n" + row("Scenario", table.headers().stream(), "Note") + "\n|---|"
                    + "--:|".repeat(table.headers().size()) + "---|\n");
            Summary.list(news, SummaryMarkdown::line, text);
            text.append(paragraph(ChangesTable.KEY));
        }
        ChangesText.further(changes).forEach(line -> text.append(paragraph(line)));
        for (ChangesText.Listing listing : ChangesText.listings(changes, withNewFailures)) {
            text.append("\n#### " + listing.title() + "\n\n");
            Summary.list(listing.items(), item -> "- " + Markup.escapeMarkdown(item), text);
        }
    }

    private static String line(ChangesTable.Row row) {
        return row(row.scenario(), row.cells().stream().map(ChangesTable.Cell::text), row.note());
    }

    private static String row(String first, Stream<String> middle, String last) {
        Stream<String> cells = Stream.concat(Stream.concat(Stream.of(first), middle), Stream.of(last));
        return cells.map(Markup::escapeMarkdown).collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static void table(String title, List<Verdict> verdicts, StringBuilder text) {
        if (!verdicts.isEmpty()) {
            text.append("\n### " + title + "\n\n| Status | Scenario or claim | Check | Result |\n|---|---|---|---|\n");
            Summary.list(verdicts, SummaryMarkdown::line, text);
        }
    }

    private static String line(Verdict verdict) {
        String result = verdict.measurement().describe().lines().findFirst().orElse("");
        return row(verdict.status().label(), Stream.of(verdict.about(), verdict.finding()), result);
    }

    private static String paragraph(String sentence) {
        return "\n" + Markup.escapeMarkdown(sentence) + "\n";
    }
}
