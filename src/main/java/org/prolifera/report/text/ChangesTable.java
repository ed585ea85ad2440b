package org.prolifera.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.prolifera.text.Numbers;
import org.prolifera.verify.WorkPrecision;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.baseline.Regression.Outcome;
import org.prolifera.verify.change.Changes;
import org.prolifera.verify.change.ScenarioChange;
import org.prolifera.verify.change.ScenarioChange.Pairing;

/** Each scenario's error and work before and after a change, the worst first. The headers are those of the cells alone. */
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
        List<String> headers = new ArrayList<>(
                List.of("Error before", "Error after", "Error ratio", "Work before", "Work after", "Work ratio"));
        if (hasOrder) {
            headers.add("Order");
        }
        List<Row> rows = scenarios.stream()
                .filter(change -> change.pairing() != Pairing.NOT_SELECTED)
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
        Outcome outcome = changes.after().outcome(scenario);
        return outcome == Outcome.MOVED || outcome == Outcome.NOT_COMPARABLE;
    }

    public static boolean isNews(Changes changes, ScenarioChange change) {
        boolean hasNoPair = change.pairing() != Pairing.SAME_INPUTS && change.pairing() != Pairing.NOT_SELECTED;
        return change.isWorse()
                || change.isBetter()
                || change.hasLostError()
                || change.hasLostWork()
                || hasMoved(changes, change.scenario())
                || changes.reaccepted().contains(change.scenario())
                || (hasNoPair && changes.before().isPresent());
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
        double error = solved.error();
        String sign = error < resolution ? "< " : "";
        return new Cell(solved.hasError() ? sign + Numbers.scientific(Math.max(error, resolution)) : "", error, false);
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
        Pairing pairing = change.pairing();
        if (pairing == Pairing.REMOVED
                || (pairing == Pairing.ADDED && changes.before().isPresent())) {
            notes.add(pairing == Pairing.ADDED ? "new" : "removed");
        }
        if (change.after().isPresent() && !change.now().hasError()) {
            notes.add("not solved");
        }
        Outcome outcome = changes.after().outcome(change.scenario());
        if (outcome == Outcome.NOT_COMPARABLE) {
            changes.after().checks().stream()
                    .filter(check -> check.claim().equals(Regression.CLAIM)
                            && check.about().equals(change.scenario()))
                    .findFirst()
                    .ifPresent(check -> notes.add("baseline " + check.detail()));
        } else if (pairing == Pairing.OTHER_INPUTS) {
            notes.add("inputs changed");
        }
        if (outcome == Outcome.MOVED) {
            notes.add("moved from its baseline");
        }
        if (outcome == Outcome.NO_BASELINE && changes.before().isEmpty()) {
            notes.add("no baseline");
        }
        if (changes.reaccepted().contains(change.scenario())) {
            notes.add("baseline re-accepted");
        }
        return String.join("; ", notes);
    }
}
