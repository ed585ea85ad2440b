package org.prolifera.verify.study.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.check.SweepPoints;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** What {@code sweep} prints, against the file edited by hand. */
public final class SweepOutput {
    public static final Study STUDY = ScratchFolder.study("sweep", SweepOutput::run);

    private static final String COLUMNS = ",S,F,P,slowShare,timeToCapacity,takeoverTime,";
    private static final String RESPONSE_COLUMNS = "lowestTotal,lowestTime,regrowthTime,";

    /** Between them, these have every number that a scenario can have. */
    static final Map<String, String> KEYS = Map.of(
            ScratchFolder.SCENARIO,
            "carryingCapacity=450 time.end=120 slow.growthRate=0.02 slow.symmetricDivision=0.7 slow.switchingRate=0.03"
                    + " fast.growthRate=0.1 fast.symmetricDivision=0.6 fast.switchingRate=0.01 slow.kernel.mu=3.3"
                    + " slow.kernel.sigma=0.5 slow.kernel.min=30 slow.kernel.max=50 slow.history.value=100"
                    + " fast.kernel.shape=9 fast.kernel.rate=0.4 fast.kernel.min=14 fast.kernel.max=20"
                    + " fast.history.value=5 fast.history.rate=0",
            withKernels("hypoexponential, rates: [0.05, 0.1], max: 90", "uniform, min: 10, max: 25"),
            "slow.kernel.rates.1=0.2 slow.kernel.rates.2=0.05 slow.kernel.min=5 fast.kernel.min=3 fast.kernel.max=30",
            withKernels("erlang, shape: 8, rate: 0.2, max: 120", "discrete, delay: 15"),
            "slow.kernel.shape=5 slow.kernel.min=30 fast.kernel.delay=21",
            ScratchFolder.TREATED,
            "slow.deathRate=0.004 fast.deathRate=0 slow.spontaneousSwitchingRate=0.01 fast.spontaneousSwitchingRate=0.005"
                    + " treatments.drug.start=50 treatments.drug.duration=5 treatments.drug.every=45 treatments.drug.times=3 treatments.drug.fast.deathRate=0.3 treatments.drug.slow.deathRate=0");

    private SweepOutput() {}

    private static String withKernels(String slow, String fast) {
        return ScratchFolder.SCENARIO.replaceFirst("lognormal, .*}", slow + "}").replaceFirst("gamma, .*}", fast + "}");
    }

    private static void run(ScratchFolder folder, StudyResult result) {
        List<Verdict> each = new ArrayList<>();
        new TreeMap<>(KEYS).forEach((text, changes) -> {
            ScenarioUnderTest tested = folder.scenario(text);
            for (String change : changes.split(" ", -1)) {
                String[] parts = change.split("=", -1);
                Measurement measurement = compare(
                        folder, tested, change + ":" + parts[1] + ":1", 0, List.of(parts[0]), List.of(new double[] {
                            Double.parseDouble(parts[1])
                        }));
                each.add(new Verdict("sweep", null, parts[0], measurement));
            }
        });
        Verdict worst = Collections.min(each, Verdict.WORST_FIRST);
        result.add(
                "sweep varies each number as editing the file does",
                worst.measurement()
                        .withDetail("worst of " + each.size() + " keys is " + worst.check() + ": "
                                + worst.measurement().detail()));

        // More points than one batch, falling and rising axes, and some that mean nothing.
        List<double[]> grid = SweepPoints.extended(
                SweepPoints.extended(SweepPoints.extended(List.of(new double[0]), 1.1, 0.7, 3), 0, 0.03, 7), 10, 40, 2);
        result.add(
                "sweep prints the whole grid in order, and marks the points that fail",
                compare(
                        folder,
                        folder.scenario(ScratchFolder.SCENARIO),
                        "fast.symmetricDivision=1.1:0.7:3 slow.switchingRate=0:0.03:7 fast.history.value=10:40:2",
                        1,
                        List.of("fast.symmetricDivision", "slow.switchingRate", "fast.history.value"),
                        grid));
    }

    private static Measurement compare(
            ScratchFolder folder,
            ScenarioUnderTest tested,
            String ranges,
            int exit,
            List<String> keys,
            List<double[]> grid) {
        return folder.judge("sweep @s.yaml --threads 2 --vary " + ranges, exit, csv -> {
            String columns = COLUMNS + (tested.model().treatments().isEmpty() ? "" : RESPONSE_COLUMNS);
            List<double[]> rows = ScratchFolder.rows(
                    csv,
                    String.join(",", keys) + columns + "status\n",
                    keys.size() + columns.split(",", -1).length - 2);
            List<String> lines = csv.lines().skip(1).toList();
            if (!SweepPoints.isGrid(rows, grid)) {
                return Measurement.unmeasured(Status.FAILED, "its rows are not the whole grid in order");
            }
            Maximum worst = new Maximum();
            for (int i = 0; i < rows.size(); i++) {
                double[] row = rows.get(i);
                Optional<ScenarioUnderTest> edited = SweepPoints.solved(tested, keys, row);
                worst.see(SweepPoints.mismatch(Arrays.copyOfRange(row, keys.size(), row.length), edited), i + 1);
                worst.see(lines.get(i).endsWith(",ok") == edited.isPresent() ? 0 : 1, i + 1);
            }
            return Measurement.atMost(
                    worst.value(), SweepPoints.LIMIT, "worst in row " + (int) worst.place() + " of " + rows.size());
        });
    }
}
