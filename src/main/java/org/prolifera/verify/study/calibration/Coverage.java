package org.prolifera.verify.study.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.prolifera.calibrate.Calibration;
import org.prolifera.calibrate.Estimate;
import org.prolifera.calibrate.Noise;
import org.prolifera.calibrate.Unknown;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Solver;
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
                Unknown.shared(LogisticCounts.KEYS.get(0), 50, 200),
                Unknown.shared(LogisticCounts.KEYS.get(1), 0.03, 0.3));
        // So few points that an interval which forgot Student's correction would show.
        double[] times = Grid.even(10, 70, 5);
        List<List<Estimate>> found = IntStream.range(0, replicates)
                .parallel()
                .mapToObj(seed -> LogisticCounts.madeUp(times, 3, ScenarioUnderTest.SEED + seed))
                .map(counts -> List.of(counts.experiment("replicate")))
                .map(fitted -> new Calibration(fitted, List.of(), unknowns, Noise.NORMAL, 1))
                .map(calibration -> calibration.run(solver, share -> {}).estimates())
                .toList();
        int leastHits = new BinomialDistribution(replicates, 0.95).inverseCumulativeProbability(CHANCE);
        TDistribution student = new TDistribution(times.length - unknowns.size());
        double nearShare = 2 * student.cumulativeProbability(student.inverseCumulativeProbability(0.975) / 4) - 1;
        int mostNear = new BinomialDistribution(replicates, nearShare).inverseCumulativeProbability(1 - CHANCE);
        for (int i = 0; i < unknowns.size(); i++) {
            int index = i;
            double truth = LogisticCounts.truth()[i];
            List<Estimate> each =
                    found.stream().map(estimates -> estimates.get(index)).toList();
            int hits = 0;
            int near = 0;
            for (Estimate one : each.stream().filter(Estimate::isDetermined).toList()) {
                double lower = one.lower().getAsDouble();
                double upper = one.upper().getAsDouble();
                hits += lower <= truth && truth <= upper ? 1 : 0;
                near += Math.abs(one.value() - truth) < (upper - lower) / 8 ? 1 : 0;
            }
            String intervals = "The intervals of " + unknowns.get(i).key();
            result.expect(intervals + " hold the truth often enough")
                    .atLeast(hits, leastHits, hits + " of " + replicates + " intervals hold it");
            // Forty intervals may well all hold the truth, so a small study looks at their widths too.
            String inMiddle = near + " of " + replicates + " hold it in their middle quarter, where "
                    + Math.round(nearShare * replicates) + " are expected";
            result.expect(intervals + " are not too wide").atMost(near, mostNear, inMiddle);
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
            Plot.Ink ink = holds ? Plot.Ink.FIRST : Plot.Ink.FAST;
            Plot.Mark mark = holds ? Plot.Mark.THREAD : Plot.Mark.JOINED;
            series.add(new Plot.Series("", ink, mark, new double[] {series.size(), series.size()}, ends));
        }
        return new Plot(
                each.get(0).name(),
                "The 95% interval from each made-up experiment. One with marked ends misses the truth.",
                Plot.Scale.linear("Experiment"),
                Plot.Scale.linear("Value"),
                series);
    }
}
