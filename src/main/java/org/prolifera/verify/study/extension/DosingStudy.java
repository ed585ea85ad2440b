package org.prolifera.verify.study.extension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.prolifera.model.Scenario;
import org.prolifera.model.Treatment;
import org.prolifera.numeric.Grid;
import org.prolifera.parameter.Parameter;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Response;
import org.prolifera.solve.Solution;
import org.prolifera.text.Numbers;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Evidence;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.check.SweepPoints;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/** A worked study on made-up parameters: one total dose, given without a break or in pulses. */
public final class DosingStudy {
    public static final Study STUDY = new Study("dosing-study", DosingStudy::run);

    private static final String CONTINUOUS = "dose-continuous";
    private static final String PULSED = "dose-pulsed";

    /** The dose is a sum of a few products, and each cell of the map a solve at the precise tolerance. */
    private static final double LIMIT = 1e-9;

    private DosingStudy() {}

    private static void run(StudyInputs inputs, StudyResult result) {
        Scenario continuous = inputs.scenario(CONTINUOUS);
        Scenario pulsed = inputs.scenario(PULSED);
        double dose = dose(continuous);
        result.add(
                "Both schedules give the same total dose",
                Measurement.atMost(
                        Distance.relative(dose(pulsed), dose),
                        LIMIT,
                        "the death rate adds up to " + Numbers.brief(dose) + " over time"));
        List<List<String>> rows = new ArrayList<>();
        for (Scenario scenario : List.of(continuous, pulsed)) {
            double end = scenario.timeline().end();
            Solution solution = inputs.code().solvePrecisely(scenario.model(), end);
            Milestones milestones = Milestones.of(solution, scenario.model());
            Response response = milestones.response().orElseThrow();
            String name =
                    scenario.id().equals(CONTINUOUS) ? "Four weeks without a break" : "Two days in each of four weeks";
            result.show(Plot.densities(
                            name,
                            "The total falls to " + Numbers.brief(response.lowestTotal()) + " cells at "
                                    + scenario.describeTime(response.lowestTime()) + ".",
                            scenario.timeUnit(),
                            solution.at(Grid.even(0, end, 600)))
                    .withY(Plot.Scale.density().within(0, scenario.model().carryingCapacity()))
                    .shaded(scenario.model().treatments()));
            rows.add(List.of(
                    name,
                    Numbers.brief(burden(inputs.code(), scenario)),
                    Numbers.brief(response.lowestTotal()),
                    Numbers.brief(response.lowestTime()),
                    response.regrowthTime().isPresent()
                            ? Numbers.brief(response.regrowthTime().getAsDouble())
                            : "never",
                    Numbers.brief(100 * milestones.endSlowShare())));
        }
        result.show(new Evidence.Figures(
                "The two schedules, on made-up parameters",
                List.of(
                        "Schedule",
                        "Mean total",
                        "Lowest total",
                        "Reached at (h)",
                        "Grown back at (h)",
                        "Slow at the end (%)"),
                rows));
        map(inputs.code(), continuous, pulsed, result);
    }

    private static double dose(Scenario scenario) {
        Treatment drug = scenario.model().treatments().get(0);
        return scenario.model().under(drug).fast().deathRate() * drug.duration() * drug.times();
    }

    /** The total on average, over every hour of the run. */
    private static double burden(CodeUnderTest code, Scenario scenario) {
        double end = scenario.timeline().end();
        return Arrays.stream(Grid.even(0, end, (int) end))
                .map(code.solvePrecisely(scenario.model(), end)::total)
                .average()
                .orElseThrow();
    }

    private static void map(CodeUnderTest code, Scenario continuous, Scenario pulsed, StudyResult result) {
        int pulses = pulsed.model().treatments().get(0).times();
        DoubleBinaryOperator burden = (duration, every) -> burden(
                code,
                Parameter.replaced(
                        pulsed,
                        Map.of(
                                "treatments.drug.duration",
                                duration,
                                "treatments.drug.every",
                                every,
                                "treatments.drug.fast.deathRate",
                                dose(continuous) / (pulses * duration))));
        List<double[]> cells =
                SweepPoints.extended(SweepPoints.extended(List.of(new double[0]), 24, 168, 7), 168, 264, 5);
        double[] values = cells.stream()
                .mapToDouble(cell -> burden.applyAsDouble(cell[0], cell[1]))
                .toArray();
        double[] best = cells.get(Maximum.rowOf(values.length, i -> -values[i]));
        result.show(new Evidence.Surface(
                "The same dose in four pulses",
                "The total on average over the run, by the length and spacing of the pulses. A shorter pulse is stronger. Pulses of 168 h every 168 h are the dose without a break. The lowest of all is at "
                        + Numbers.brief(best[0]) + " h every " + Numbers.brief(best[1]) + " h.",
                Plot.Scale.linear("Duration of a pulse (h)"),
                cells.stream().mapToDouble(cell -> cell[0]).toArray(),
                Plot.Scale.linear("Spacing (h)"),
                cells.stream().mapToDouble(cell -> cell[1]).toArray(),
                Plot.Scale.linear("Mean total (cells)"),
                values));
        result.add(
                "The map's pulses that touch give the dose without a break",
                Measurement.atMost(
                        Distance.relative(burden.applyAsDouble(168, 168), burden(code, continuous)),
                        LIMIT,
                        "in the mean total"));
        result.add(
                "The map's two days in seven give the pulsed scenario",
                Measurement.atMost(
                        Distance.relative(burden.applyAsDouble(48, 168), burden(code, pulsed)),
                        LIMIT,
                        "in the mean total"));
    }
}
