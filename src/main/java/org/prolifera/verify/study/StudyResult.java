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

    public StudyResult(String claim) {
        this.claim = claim;
    }

    public void add(String check, Measurement measurement) {
        add(null, check, measurement);
    }

    public void add(@Nullable String scenario, String check, Measurement measurement) {
        verdicts.add(new Verdict(claim, scenario, check, measurement).startedAt(lastVerdictTime));
        lastVerdictTime = System.nanoTime();
    }

    /** For a check that holds because we chose so. It guards that choice, and is not shown as evidence. */
    public void addByConstruction(@Nullable String scenario, String check, Measurement measurement) {
        verdicts.add(new Verdict(claim, scenario, check, measurement, 0, true));
    }

    public void show(Evidence item) {
        evidence.add(item);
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

    public void show(Plot plot) {
        evidence.add(new Evidence.Chart(plot));
    }
}
