package org.prolifera.verify.check;

import java.util.stream.IntStream;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.Distance;
import org.prolifera.verify.ErrorScale;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.independent.WrittenModel;

/** The rows that {@code solve} prints, by the path that it takes, against the solution that the other checks judge. */
final class SampledOutput {
    static final Check CHECK =
            Check.of("output", "The output rows are the solution, at the times asked for", SampledOutput::measure);

    /** The same steps are read at the same times, so only the rounding of a time can differ. */
    private static final double LIMIT = 1e-14;

    private SampledOutput() {}

    private static Measurement measure(ScenarioUnderTest tested) {
        double[] times = tested.scenario().timeline().outputTimes();
        Solution solution = tested.solution();
        Trajectory sampled = tested.code().solver().sample(tested.problem(), times);
        if (!areOutputTimes(sampled.times(), tested.written())) {
            return Measurement.failed("the times are not the multiples of outputStep, and then the end");
        }
        ErrorScale scale = ErrorScale.ofTumour(tested.model());
        Maximum worst = new Maximum();
        double[] totals = sampled.total();
        Trajectory whole = solution.at(times);
        for (int i = 0; i < times.length; i++) {
            double slow = solution.slow(times[i]);
            double fast = solution.fast(times[i]);
            double gap = Math.abs(sampled.slow()[i] - slow)
                    + Math.abs(sampled.fast()[i] - fast)
                    + Math.abs(totals[i] - solution.total(times[i]));
            worst.see(gap / scale.of(slow, fast) + Distance.at(i, sampled, whole, scale), times[i]);
        }
        return worst.atMost(LIMIT, tested.scenario());
    }

    private static boolean areOutputTimes(double[] times, WrittenModel written) {
        int last = times.length - 1;
        double step = written.outputStep();
        // A multiple within a billionth of a step of the end is the end.
        return last > 0
                && times[last] == written.end()
                && times[last - 1] < times[last]
                && times[last] - times[last - 1] <= step * (1 + 2e-9)
                && IntStream.range(0, last).allMatch(i -> Distance.relative(times[i], i * step) <= LIMIT);
    }
}
