package org.prolifera.verify.study.extension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Scenario;
import org.prolifera.numeric.Grid;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Response;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/** A worked study on made-up parameters: one drug without a break, in pulses, or by the size of the tumour. */
public final class DosingStudy {
    public static final Study STUDY = new Study("dosing-study", DosingStudy::run);

    private static final String CONTINUOUS = "dosing-continuous";
    private static final String PULSED = "dosing-pulsed";
    private static final String DOSE = "parameters.dose";

    /** The dose is a sum of a few products, and each mean a solve at the precise tolerance. */
    private static final double LIMIT = 1e-9;

    private DosingStudy() {}

    private static void run(StudyInputs inputs, StudyResult result) {
        List<List<String>> rows = new ArrayList<>();
        List<Double> totalDoses = new ArrayList<>();
        for (String id : List.of(CONTINUOUS, PULSED, "dosing-adaptive")) {
            ScenarioFile file = inputs.file(id);
            Scenario scenario = file.scenario();
            Solution solution = inputs.solvePrecisely(id);
            Milestones milestones = Milestones.of(solution, scenario.model());
            Response response = milestones.response().orElseThrow();
            double totalDose = Objects.requireNonNull(file.written().numbers().get(DOSE)) * response.timeOnDrug();
            totalDoses.add(totalDose);
            String caption = "The total falls to " + Numbers.brief(response.lowestTotal()) + " cells at "
                    + scenario.describeTime(response.lowestTime()) + ".";
            Trajectory drawn = solution.at(Grid.even(0, solution.end(), 600));
            result.show(Plot.densities(file.title(), caption, scenario.timeUnit(), drawn)
                    .withY(Plot.Scale.density().within(0, scenario.model().carryingCapacity()))
                    .shaded(scenario.model().treatments()));
            rows.add(List.of(
                    file.title(),
                    Numbers.brief(totalDose),
                    Numbers.brief(response.timeOnDrug()),
                    Numbers.brief(meanTotal(solution)),
                    response.timeToProgression().isPresent()
                            ? Numbers.brief(response.timeToProgression().getAsDouble())
                            : "never",
                    Numbers.brief(100 * milestones.endSlowShare())));
        }
        result.table(
                "The three schedules, on made-up parameters",
                rows,
                "Schedule",
                "Dose × time",
                "On drug (h)",
                "Mean total",
                "To progression (h)",
                "Slow at the end (%)");
        double apart = Distance.relative(totalDoses.get(1), totalDoses.get(0));
        result.expectByConstruction(null, "Both schedules give the same total dose")
                .atMost(apart, LIMIT, "without a break, and in pulses");
        double unbroken = meanTotal(inputs.solvePrecisely(CONTINUOUS, Map.of()));
        Solution touching = inputs.solvePrecisely(PULSED, Map.of(DOSE, 1.0, "treatments.drug.duration", 168.0));
        result.expect("Pulses that touch give the dose without a break")
                .atMost(Distance.relative(meanTotal(touching), unbroken), LIMIT, "in the mean total");
        ToDoubleFunction<Map<String, Double>> gap =
                changes -> meanTotal(inputs.solvePrecisely(PULSED, changes)) - unbroken;
        double[] byPush = ranking(
                gap,
                "pushPower",
                "How the push into the slow state grows with the dose",
                "At 1 it grows as the kill does, and at 0 not at all.",
                result);
        ranking(
                gap,
                "saturation",
                "How the drug saturates",
                "At 0 its effect is in proportion to the dose, and at 1 a higher dose does no more.",
                result);
        double first = byPush[0];
        double last = byPush[byPush.length - 1];
        String range = "goes from " + Numbers.brief(first) + " to " + Numbers.brief(last);
        result.expect("Which schedule wins depends on how the push grows with the dose")
                .atMost(first < 0 && last > 0 ? 0 : 1, 0, "the pulses' mean total less the other's " + range);
    }

    /** The pulses' mean total less that without a break, as one parameter goes from 0 to 1. At a dose of 1 it has no effect. */
    private static double[] ranking(
            ToDoubleFunction<Map<String, Double>> gap, String name, String title, String meaning, StudyResult result) {
        double[] values = Grid.even(0, 1, 8);
        double[] gaps = Grid.map(values, value -> gap.applyAsDouble(Map.of(WrittenScenario.PARAMETERS + name, value)));
        result.plot(
                title,
                meaning + " Below the dashed line the pulses win.",
                Plot.Scale.linear(name),
                Plot.Scale.linear("Mean total: pulses less unbroken"),
                Plot.Series.level("", 0, 1, 0),
                new Plot.Series("", Plot.Ink.FIRST, Plot.Mark.JOINED, values, gaps));
        return gaps;
    }

    /** Over every hour of the run. */
    private static double meanTotal(Solution solution) {
        return Arrays.stream(Grid.even(0, solution.end(), (int) solution.end()))
                .map(solution::total)
                .average()
                .orElseThrow();
    }
}
