package org.prolifera.verify.study;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.prolifera.plot.Plot;
import org.prolifera.verify.Evidence;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Verdict;

/** The verdicts and evidence that one study gathers for its claim. */
public final class StudyResult {
    private final String claim;
    private final List<Verdict> verdicts = new ArrayList<>();
    private final List<Evidence> evidence = new ArrayList<>();
    private long lastVerdictTime = System.nanoTime();

    /** A check that has its name, and becomes a verdict when it is given its measurement. */
    public interface Expectation {
        void by(Measurement measurement);

        default void atMost(double measured, double limit, String where) {
            by(Measurement.atMost(measured, limit, where));
        }

        default void atLeast(double measured, double limit, String where) {
            by(Measurement.atLeast(measured, limit, where));
        }
    }

    public StudyResult(String claim) {
        this.claim = claim;
    }

    public Expectation expect(String check) {
        return expect(null, check);
    }

    public Expectation expect(@Nullable String scenario, String check) {
        return measurement -> {
            verdicts.add(new Verdict(claim, scenario, check, measurement).startedAt(lastVerdictTime));
            lastVerdictTime = System.nanoTime();
        };
    }

    /** For a check that holds because we chose so. It guards that choice, and is not shown as evidence. */
    public Expectation expectByConstruction(@Nullable String scenario, String check) {
        return measurement -> verdicts.add(new Verdict(claim, scenario, check, measurement, 0, true));
    }

    public void show(Evidence item) {
        evidence.add(item);
    }

    public void show(Plot plot) {
        show(new Evidence.Chart(plot));
    }

    public void plot(String title, String caption, Plot.Scale x, Plot.Scale y, Plot.Series... series) {
        show(new Plot(title, caption, x, y, List.of(series)));
    }

    public void table(String caption, List<List<String>> rows, String... headers) {
        show(new Evidence.Figures(caption, List.of(headers), rows));
    }

    public String claim() {
        return claim;
    }

    public List<Verdict> verdicts() {
        return List.copyOf(verdicts);
    }

    public List<Evidence> evidence() {
        return List.copyOf(evidence);
    }
}
