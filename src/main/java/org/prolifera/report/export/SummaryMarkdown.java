package org.prolifera.report.export;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.report.console.Summary;
import org.prolifera.run.Provenance;
import org.prolifera.run.RunResult;
import org.prolifera.text.Markup;
import org.prolifera.verify.Verdict;

/** The summary.md of a run, failures first. */
public final class SummaryMarkdown {
    private SummaryMarkdown() {}

    public static String of(RunResult result) {
        StringBuilder text =
                new StringBuilder("## " + (result.passed() ? "✅" : "❌") + " Prolifera: " + result.headline() + "\n\n");
        text.append(result.tally() + ". Baselines: " + result.baselineTally() + ".\n");
        result.trend().ifPresent(trend -> text.append("\n" + Summary.change(trend) + "\n"));
        Summary.findings(result).forEach(line -> text.append("\n" + Markup.escapeMarkdown(line) + "\n"));
        table("Failures", Verdict.withoutRepeatedErrors(result.failures()), text);
        table("Notices", Summary.notices(result), text);
        result.trend().ifPresent(trend -> table("Newly fixed", trend.newlyFixed(), text));
        Provenance origin = result.provenance();
        return text + "\nSolver: " + Markup.escapeMarkdown(origin.solver()) + ". Prolifera " + origin.version()
                + origin.commit().map(commit -> ", commit " + commit.describe()).orElse("") + ".\n";
    }

    private static void table(String title, List<Verdict> verdicts, StringBuilder text) {
        if (!verdicts.isEmpty()) {
            text.append("\n### " + title + "\n\n| Status | Scenario or claim | Check | Result |\n|---|---|---|---|\n");
            Summary.list(
                    verdicts,
                    verdict -> Stream.of(
                                    verdict.status().label(),
                                    verdict.about(),
                                    verdict.check(),
                                    verdict.measurement()
                                            .describe()
                                            .lines()
                                            .findFirst()
                                            .orElse(""))
                            .map(Markup::escapeMarkdown)
                            .collect(Collectors.joining(" | ", "| ", " |")),
                    text);
        }
    }
}
