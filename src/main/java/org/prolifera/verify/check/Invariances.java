package org.prolifera.verify.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.prolifera.model.Formula;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.model.Rate;
import org.prolifera.model.Treatment;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.ErrorScale;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.independent.Rates;
import org.prolifera.verify.independent.WrittenModel;

/** Changes to a model that must leave its solution alone. */
final class Invariances {
    static final Check SWITCHING_DIFFERENCE = Check.of(
            "switching-difference", "Raising both switching rates changes nothing", Invariances::raisedSwitching);

    static final Check DIMENSIONLESS = Check.of(
                    "dimensionless", "The dimensionless form gives the same solution", Invariances::dimensionless)
            .assuming(Hypothesis.POSITIVE_RATES);

    static final Check RATIOS =
            Check.of("dimensionless", "r, β and the mean cycles are those of the file", Invariances::ratios);

    /** The means come from two quadratures that are each good to 1e-13 of the mass, times the kernel's reach. */
    private static final double RATIO_LIMIT = 1e-10;

    private static final double MOST_ROUNDING = 1e-9;

    private Invariances() {}

    private static Measurement raisedSwitching(ScenarioUnderTest tested) {
        double rise = Math.max(Paper.largestRate(tested.model()), 1 / tested.end());
        List<Treatment> treatments = tested.model().treatments().stream()
                .map(treatment -> raised(treatment, rise))
                .toList();
        Model raised = tested.model()
                .withBoth(cells -> cells.withSwitchingRate(cells.switchingRate() + rise)
                        .withFormulas(raised(cells.formulas(), rise)))
                .withTreatments(treatments);
        PreciseSolution other = tested.solvePrecisely(raised, tested.end());
        PreciseSolution own = tested.precise();
        double[] times = own.times();
        return Distance.between(own.solution().at(times), other.solution().at(times), ErrorScale.ofBoth(tested.model()))
                .atMost(own.tolerance() + other.tolerance(), tested.scenario());
    }

    private static Map<String, Formula> raised(Map<String, Formula> formulas, double rise) {
        Map<String, Formula> raised = new HashMap<>(formulas);
        raised.replaceAll((key, formula) -> key.endsWith(Rate.SWITCHING.key())
                ? Formula.parse("rate + rise").with(Map.of("rate", formula, "rise", Formula.of(rise)))
                : formula);
        return raised;
    }

    private static Treatment raised(Treatment treatment, double rise) {
        Double slow = treatment.slow().get(Rate.SWITCHING);
        Double fast = treatment.fast().get(Rate.SWITCHING);
        Treatment half = slow == null ? treatment : treatment.withSlow(Rate.SWITCHING, slow + rise);
        Treatment whole = fast == null ? half : half.withFast(Rate.SWITCHING, fast + rise);
        return whole.withFormulas(raised(treatment.formulas(), rise));
    }

    private static Measurement dimensionless(ScenarioUnderTest tested) {
        Model model = tested.model();
        double unit = model.fast().growthRate();
        double leader =
                Math.max(model.slow().history().at(0), model.fast().history().at(0));
        // Rescaling rounds the histories, which counts for much where one of them all but fills the capacity.
        double rounding = Math.min(MOST_ROUNDING, 4 * Math.ulp(1.0) / Math.abs(1 - leader / tested.capacity()));
        rounding += movedByEdges(tested);
        double[] times = tested.precise().times();
        PreciseSolution other = tested.solvePrecisely(model.dimensionless(), tested.end() * unit);
        Trajectory scaled = other.solution().at(Grid.map(times, time -> time * unit));
        DoubleUnaryOperator toCells = density -> density * tested.capacity();
        Trajectory inCells = new Trajectory(times, Grid.map(scaled.slow(), toCells), Grid.map(scaled.fast(), toCells));
        return beyondRoundedTimes(tested, inCells)
                .atMost(tested.precise().tolerance() + other.tolerance() + rounding, tested.scenario());
    }

    /** Rescaling rounds the edges of each window too, which moves a solution by that time at the window's rates. */
    private static double movedByEdges(ScenarioUnderTest tested) {
        Model model = tested.model();
        double rounding = 4 * Math.ulp(tested.end());
        return model.treatments().stream()
                .mapToDouble(treatment -> rounding * treatment.times() * Paper.largestRate(model.under(treatment)))
                .sum();
    }

    /** The distance, less what the solution moves in a rounding of the time, which shows where densities plunge. */
    private static Maximum beyondRoundedTimes(ScenarioUnderTest tested, Trajectory other) {
        Solution own = tested.precise().solution();
        ErrorScale scale = ErrorScale.ofBoth(tested.model());
        double[] times = other.times();
        Trajectory now = own.at(times);
        Trajectory before = own.at(Grid.map(times, time -> Math.max(0, time - 4 * Math.ulp(time))));
        return Maximum.ofRows(
                times, row -> Math.max(0, Distance.at(row, now, other, scale) - Distance.at(row, before, now, scale)));
    }

    private static Measurement ratios(ScenarioUnderTest tested) {
        Model model = tested.model();
        WrittenModel written = tested.written();
        Rates slow = written.untreated().slow();
        Rates fast = written.untreated().fast();
        DoubleStream misses = DoubleStream.of(
                Distance.relative(model.r(), slow.growth() / fast.growth()),
                Distance.relative(model.beta(), (slow.induced() - fast.induced()) / fast.growth()),
                Distance.relative(model.slow().kernel().mean(), written.meanCycle(0)),
                Distance.relative(model.fast().kernel().mean(), written.meanCycle(1)));
        String ratios = "r = " + Numbers.brief(model.r()) + ", β = " + Numbers.brief(model.beta());
        return Measurement.atMost(misses.reduce(0, Math::max), RATIO_LIMIT, ratios);
    }
}
