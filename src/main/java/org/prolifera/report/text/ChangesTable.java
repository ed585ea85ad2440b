package org.prolifera.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.prolifera.text.Numbers;
import org.prolifera.verify.WorkPrecision;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.change.Changes;
import org.prolifera.verify.change.ScenarioChange;

/** Each scenario's error and work before and after a change, the worst first. */
public record ChangesTable(List<String> headers, List<Row> rows) {
    public static final String KEY =
            "Error is the largest distance from the true solution, as a share of the capacity; “<” marks one too small to measure, which counts as that bound. Work is the solver's count of operations. A ratio is after over before, so above 1 is worse.";

    /** Its text, and the number to sort it by. */
    public record Cell(String text, double value, boolean isRatio) {}

    /** The cells are those between the scenario and the note. */
    public record Row(String scenario, List<Cell> cells, String note, boolean isNews) {}

    public static ChangesTable of(Changes changes, List<ScenarioChange> scenarios) {
        boolean hasOrder = scenarios.stream()
                .anyMatch(change -> !Double.isNaN(change.order()) || !Double.isNaN(change.oldOrder()));
        List<String> headers = new ArrayList<>(List.of(
                "Scenario", "Error before", "Error after", "Error ratio", "Work before", "Work after", "Work ratio"));
        if (hasOrder) {
            headers.add("Order");
        }
        headers.add("Note");
        List<Row> rows = scenarios.stream()
                .filter(change -> change.pairing() != ScenarioChange.Pairing.NOT_SELECTED)
                .map(change -> new Row(
                        change.scenario(), cells(change, hasOrder), note(changes, change), isNews(changes, change)))
                .toList();
        return new ChangesTable(headers, rows);
    }

    /** Whether a failed check is one that the table tells of, so that no list need repeat it. */
    public static boolean shows(Changes changes, String claim, String about) {
        return claim.equals(Regression.CLAIM)
                && changes.after().solves().containsKey(about)
                && hasMoved(changes, about);
    }

    private static boolean hasMoved(Changes changes, String scenario) {
        return changes.outcome(scenario)
                .filter(outcome -> outcome == Regression.Outcome.MOVED || outcome == Regression.Outcome.NOT_COMPARABLE)
                .isPresent();
    }

    public static boolean isNews(Changes changes, ScenarioChange change) {
        return change.isWorse()
                || change.isBetter()
                || change.hasLostError()
                || change.hasLostWork()
                || hasMoved(changes, change.scenario())
                || changes.reaccepted().contains(change.scenario())
                || (changes.before().isPresent()
                        && change.pairing() != ScenarioChange.Pairing.SAME_INPUTS
                        && change.pairing() != ScenarioChange.Pairing.NOT_SELECTED);
    }

    private static List<Cell> cells(ScenarioChange change, boolean hasOrder) {
        double resolution = change.now().resolution(change.old());
        List<Cell> cells = new ArrayList<>(List.of(
                error(change.old(), resolution),
                error(change.now(), resolution),
                ratio(change.errorRatio()),
                work(change.old()),
                work(change.now()),
                ratio(change.workRatio())));
        if (hasOrder) {
            String old = Double.isNaN(change.oldOrder()) ? "" : ChangesText.order(change.oldOrder()) + " → ";
            cells.add(new Cell(old + ChangesText.order(change.order()), change.order(), false));
        }
        return cells;
    }

    private static Cell error(WorkPrecision solved, double resolution) {
        if (!solved.hasError()) {
            return new Cell("", solved.error(), false);
        }
        String text = solved.error() < resolution
                ? "< " + Numbers.scientific(resolution)
                : Numbers.scientific(solved.error());
        return new Cell(text, solved.error(), false);
    }

    private static Cell work(WorkPrecision solved) {
        OptionalLong work = solved.work();
        return work.isEmpty()
                ? new Cell("", Double.NaN, false)
                : new Cell(Numbers.grouped(work.getAsLong()), (double) work.getAsLong(), false);
    }

    private static Cell ratio(double value) {
        return new Cell(ChangesText.ratio(value), value, true);
    }

    private static String note(Changes changes, ScenarioChange change) {
        List<String> notes = new ArrayList<>();
        if (change.pairing() == ScenarioChange.Pairing.REMOVED
                || (change.pairing() == ScenarioChange.Pairing.ADDED
                        && changes.before().isPresent())) {
            notes.add(change.after().isPresent() ? "new" : "removed");
        }
        if (change.after().isPresent() && !change.now().hasError()) {
            notes.add("not solved");
        }
        Regression.Outcome outcome = changes.outcome(change.scenario()).orElse(Regression.Outcome.UNCHANGED);
        if (outcome == Regression.Outcome.NOT_COMPARABLE) {
            changes.after().checks().stream()
                    .filter(check -> check.claim().equals(Regression.CLAIM)
                            && check.about().equals(change.scenario()))
                    .findFirst()
                    .ifPresent(check -> notes.add("baseline " + check.detail()));
        } else if (change.pairing() == ScenarioChange.Pairing.OTHER_INPUTS) {
            notes.add("inputs changed");
        }
        if (outcome == Regression.Outcome.MOVED) {
            notes.add("moved from its baseline");
        }
        if (outcome == Regression.Outcome.NO_BASELINE && changes.before().isEmpty()) {
            notes.add("no baseline");
        }
        if (changes.reaccepted().contains(change.scenario())) {
            notes.add("baseline re-accepted");
        }
        return String.join("; ", notes);
    }
}
