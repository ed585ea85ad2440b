package org.prolifera.report.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.prolifera.output.Groups;
import org.prolifera.report.text.AcceptAdvice;
import org.prolifera.report.text.CalibrationAnswer;
import org.prolifera.report.text.ChangesText;
import org.prolifera.report.text.RunSummary;
import org.prolifera.run.RunResult;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.baseline.Regression.Outcome;
import org.prolifera.verify.change.Changes;

/** A run in brief, failures first. */
public final class Summary {
    /** Keeps a summary readable, and well within the length of a pull request comment. */
    private static final int MOST_LISTED = 25;

    private Summary() {}

    public static String console(RunResult result, Path frontPage) {
        StringBuilder text = new StringBuilder();
        List<Verdict> failures = Verdict.withoutRepeatedErrors(result.failures());
        list(failures, verdict -> verdict.status().name() + " " + verdict.describe(), text);
        // The arms of a study share a notice.
        Function<Verdict, String> gist =
                verdict -> withoutArm(verdict) + verdict.measurement().detail();
        list(Groups.of(notices(result).stream(), gist).values(), Summary::notice, text);
        AcceptAdvice.of(result).ifPresent(advice -> text.append(advice.lead() + "\n  " + advice.command() + "\n"));
        Changes changes = result.changes();
        if (ChangesText.hasRatios(changes.scenarios())) {
            text.append(ChangesText.sentence(changes.scenarios()) + "\n");
        }
        ChangesText.further(changes).forEach(line -> text.append(line + "\n"));
        findings(result).forEach(line -> text.append(line + "\n"));
        return text + RunSummary.lead(result) + "\n" + result.headline() + ": " + result.tally() + ".\nBaselines: "
                + result.baselineTally() + ".\nOpen " + frontPage + "\n";
    }

    private static String notice(List<Verdict> alike) {
        Verdict first = alike.get(0);
        String about = alike.size() == 1 ? first.scenario() : withoutArm(first) + " (" + alike.size() + " arms)";
        return "NOTICE " + about + ": " + first.measurement().detail();
    }

    private static String withoutArm(Verdict verdict) {
        return verdict.about().replaceFirst("@[^@/]*=[^@/]*$", "");
    }

    /** What is said in sentences: of a solver from outside, and of calibrations that are not shown to meet their data. */
    public static List<String> findings(RunResult result) {
        List<String> lines = new ArrayList<>();
        result.outside().ifPresent(outside -> {
            List<String> declined = outside.declined();
            String named = declined.stream()
                    .limit(MOST_LISTED)
                    .collect(Collectors.joining(", ", ": ", declined.size() > MOST_LISTED ? ", …" : "."));
            lines.addAll(outside.findings());
            lines.add(outside.tally() + (declined.isEmpty() ? "." : named));
            lines.add(outside.uncheckedSentence());
        });
        for (CalibrationRun run : result.calibrations()) {
            if (run.result().isPresent() && CalibrationAnswer.tone(run) != Status.PASSED) {
                lines.add(run.name() + ": " + CalibrationAnswer.headline(run));
            }
        }
        return lines;
    }

    public static List<Verdict> notices(RunResult result) {
        // A solver from outside often has no baselines at all, which the count of outcomes says once.
        return result.regressions().stream()
                .filter(regression -> result.outside().isEmpty() || regression.outcome() != Outcome.NO_BASELINE)
                .map(Regression::verdict)
                .filter(verdict -> verdict.status() == Status.NOT_APPLICABLE)
                .toList();
    }

    public static <T> void list(Collection<T> items, Function<T, String> line, StringBuilder text) {
        items.stream().limit(MOST_LISTED).forEach(item -> text.append(line.apply(item) + "\n"));
        if (items.size() > MOST_LISTED) {
            text.append("\n… and " + (items.size() - MOST_LISTED) + " more in the report.\n");
        }
    }
}
