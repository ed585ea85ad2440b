package org.prolifera.verify.study.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.prolifera.calibrate.Calibration;
import org.prolifera.calibrate.Estimate;
import org.prolifera.calibrate.Experiment;
import org.prolifera.calibrate.Noise;
import org.prolifera.calibrate.Unknown;
import org.prolifera.model.Scenario;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Solver;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** How often a 95% interval holds the truth, over made-up experiments. */
public final class Coverage {
    private static final int REPLICATES = 40;

    public static final Study STUDY = new Study(
            "calibration-coverage",
            (inputs, result) -> run(inputs.code().with(Solver.adaptive()).solver(), REPLICATES, result));

    /** A right method falls outside each limit this rarely. */
    private static final double CHANCE = 1e-3;

    private Coverage() {}

    public static void run(Solver solver, int replicates, StudyResult result) {
        List<Unknown> unknowns = List.of(
                Unknown.shared(LogisticFit.KEYS.get(0), 50, 200), Unknown.shared(LogisticFit.KEYS.get(1), 0.03, 0.3));
        // So few points that an interval which forgot Student's correction would show.
        double[] times = Grid.even(10, 70, 5);
        Scenario scenario =
                LogisticFit.madeUp(times, 0, 0).experiment("replicate").scenario();
        List<List<Estimate>> found = IntStream.range(0, replicates)
                .parallel()
                .mapToObj(seed -> new Calibration(
                                List.of(new Experiment(
                                        scenario,
                                        LogisticFit.madeUp(times, 3, ScenarioUnderTest.SEED + seed)
                                                .observations())),
                                List.of(),
                                unknowns,
                                Noise.NORMAL,
                                1)
                        .run(solver, share -> {})
                        .estimates())
                .toList();
        BinomialDistribution covered = new BinomialDistribution(replicates, 0.95);
        for (int i = 0; i < unknowns.size(); i++) {
            int index = i;
            double truth = LogisticFit.truth()[i];
            List<Estimate> each =
                    found.stream().map(estimates -> estimates.get(index)).toList();
            long hits = each.stream()
                    .filter(one -> one.isDetermined()
                            && one.lower().getAsDouble() <= truth
                            && truth <= one.upper().getAsDouble())
                    .count();
            String detail = hits + " of " + replicates + " intervals hold it";
            result.add(
                    "The intervals of " + unknowns.get(i).key() + " hold the truth often enough",
                    Measurement.atLeast((double) hits, covered.inverseCumulativeProbability(CHANCE), detail));
            // Forty intervals may well all hold the truth, so a small study looks at their widths too.
            long near = each.stream()
                    .filter(one -> one.isDetermined()
                            && Math.abs(one.value() - truth)
                                    < (one.upper().getAsDouble() - one.lower().getAsDouble()) / 8)
                    .count();
            double share = 2
                            * new TDistribution(times.length - unknowns.size())
                                    .cumulativeProbability(new TDistribution(times.length - unknowns.size())
                                                    .inverseCumulativeProbability(0.975)
                                            / 4)
                    - 1;
            result.add(
                    "The intervals of " + unknowns.get(i).key() + " are not too wide",
                    Measurement.atMost(
                            (double) near,
                            new BinomialDistribution(replicates, share).inverseCumulativeProbability(1 - CHANCE),
                            near + " of " + replicates + " hold it in their middle quarter, where "
                                    + Math.round(share * replicates) + " are expected"));
            result.show(intervals(each, truth));
        }
    }

    private static Plot intervals(List<Estimate> each, double truth) {
        List<Plot.Series> series = new ArrayList<>(List.of(Plot.Series.level("Truth", 0, each.size() + 1, truth)));
        for (Estimate one : each) {
            double[] ends = {
                one.lower().orElse(one.unknown().from()),
                one.upper().orElse(one.unknown().to())
            };
            boolean holds = ends[0] <= truth && truth <= ends[1];
            series.add(new Plot.Series(
                    "",
                    holds ? Plot.Ink.FIRST : Plot.Ink.FAST,
                    holds ? Plot.Mark.THREAD : Plot.Mark.JOINED,
                    new double[] {series.size(), series.size()},
                    ends));
        }
        return new Plot(
                each.get(0).name(),
                "The 95% interval from each made-up experiment. One with marked ends misses the truth.",
                Plot.Scale.linear("Experiment"),
                Plot.Scale.linear("Value"),
                series);
    }
}
