package org.prolifera.verify.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Step;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Reading;
import org.prolifera.verify.Worst;

/** The paper's equation for P, integrated over some of the solver's steps by a quadrature of the computed solution. */
final class TotalEquation {
    static final Check CHECK = Check.of("total", "The total obeys its own equation", TotalEquation::measure);

    private static final int STEPS_CHECKED = 6;

    /** Only the paper's scheme takes more steps within one kernel, and its corners are far below its error. */
    private static final int MOST_CORNERS = 400;

    private TotalEquation() {}

    private static Reading measure(Trial trial) {
        Solution solution = trial.solution();
        List<Step> steps = solution.steps();
        double[] ends = steps.stream().mapToDouble(Step::end).toArray();
        double birthRate =
                trial.model().slow().growthRate() + trial.model().fast().growthRate();
        Worst worst = new Worst();
        int count = Math.min(STEPS_CHECKED, steps.size());
        for (int i = 0; i < count; i++) {
            Step step = steps.get((2 * i + 1) * steps.size() / (2 * count));
            double half = (step.end() - step.start()) / 2;
            double gain = half * KernelRule.GAUSS.integrate(u -> totalRate(trial, ends, step.start() + half * (1 + u)));
            double change = solution.total(step.end()) - solution.total(step.start());
            // Errors in S and F enter at both ends, and through the integrand over the step's length.
            double sensitivity = 4 + 4 * half * birthRate;
            double scale = Distance.scale(step.slow(step.end()), step.fast(step.end()), trial.capacity());
            worst.see(Math.abs(change - gain) / (scale * sensitivity), step.end());
        }
        return worst.atMost(trial.errorBound(), trial.scenario());
    }

    private static double totalRate(Trial trial, double[] ends, double time) {
        Model model = trial.model();
        Solution solution = trial.solution();
        double room = model.contactInhibition() ? 1 - solution.total(time) / trial.capacity() : 1;
        return (births(model.slow(), solution::slow, ends, time) + births(model.fast(), solution::fast, ends, time))
                * room;
    }

    private static double births(Population cells, DoubleUnaryOperator computed, double[] ends, double time) {
        Kernel kernel = cells.kernel();
        int first = insertionPoint(ends, time - kernel.quadrature().to());
        int last = insertionPoint(ends, time - kernel.quadrature().from());
        int stride = 1 + (last - first) / MOST_CORNERS;
        DoubleStream corners = DoubleStream.concat(
                Arrays.stream(cells.history().cuts(kernel.max())),
                IntStream.iterate(first, i -> i < last, i -> i + stride).mapToDouble(i -> ends[i]));
        return cells.growthRate()
                * KernelRule.of(kernel, corners.map(corner -> time - corner))
                        .mean(z -> z > time ? cells.history().at(time - z) : computed.applyAsDouble(time - z));
    }

    private static int insertionPoint(double[] sorted, double value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 1;
    }
}
