package org.prolifera.verify.study.extension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Scenario;
import org.prolifera.numeric.Grid;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Response;
import org.prolifera.solve.Solution;
import org.prolifera.text.Numbers;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Evidence;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/** A worked study on made-up parameters: one drug without a break, in pulses, or by the size of the tumour. */
public final class DosingStudy {
    public static final Study STUDY = new Study("dosing-study", DosingStudy::run);

    private static final String DOSE = "parameters.dose";

    /** The dose is a sum of a few products, and each mean a solve at the precise tolerance. */
    private static final double LIMIT = 1e-9;

    private DosingStudy() {}

    private static void run(StudyInputs inputs, StudyResult result) {
        CodeUnderTest code = inputs.code();
        ScenarioFile continuous = inputs.file("dosing-continuous");
        ScenarioFile pulsed = inputs.file("dosing-pulsed");
        List<List<String>> rows = new ArrayList<>();
        Map<String, Double> totalDoses = new HashMap<>();
        for (ScenarioFile file : List.of(continuous, pulsed, inputs.file("dosing-adaptive"))) {
            Scenario scenario = file.scenario();
            Solution solution = inputs.solvePrecisely(file.id());
            Milestones milestones = Milestones.of(solution, scenario.model());
            Response response = milestones.response().orElseThrow();
            double totalDose = Objects.requireNonNull(file.written().numbers().get(DOSE)) * response.timeOnDrug();
            totalDoses.put(file.id(), totalDose);
            result.show(Plot.densities(
                            file.title(),
                            "The total falls to " + Numbers.brief(response.lowestTotal()) + " cells at "
                                    + scenario.describeTime(response.lowestTime()) + ".",
                            scenario.timeUnit(),
                            solution.at(Grid.even(0, solution.end(), 600)))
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
        result.show(new Evidence.Figures(
                "The three schedules, on made-up parameters",
                List.of(
                        "Schedule",
                        "Dose × time",
                        "On drug (h)",
                        "Mean total",
                        "To progression (h)",
                        "Slow at the end (%)"),
                rows));
        result.addByConstruction(
                null,
                "Both schedules give the same total dose",
                Measurement.atMost(
                        Distance.relative(
                                Objects.requireNonNull(totalDoses.get(pulsed.id())),
                                Objects.requireNonNull(totalDoses.get(continuous.id()))),
                        LIMIT,
                        "without a break, and in pulses"));
        result.add(
                "Pulses that touch give the dose without a break",
                Measurement.atMost(
                        Distance.relative(
                                meanTotal(code, pulsed, Map.of(DOSE, 1.0, "treatments.drug.duration", 168.0)),
                                meanTotal(code, continuous, Map.of())),
                        LIMIT,
                        "in the mean total"));
        double[] byPush = ranking(
                code,
                continuous,
                pulsed,
                "pushPower",
                "How the push into the slow state grows with the dose",
                "At 1 it grows as the kill does, and at 0 not at all.",
                result);
        ranking(
                code,
                continuous,
                pulsed,
                "saturation",
                "How the drug saturates",
                "At 0 its effect is in proportion to the dose, and at 1 a higher dose does no more.",
                result);
        result.add(
                "Which schedule wins depends on how the push grows with the dose",
                Measurement.atMost(
                        byPush[0] < 0 && byPush[byPush.length - 1] > 0 ? 0 : 1,
                        0,
                        "the pulses' mean total less the other's goes from " + Numbers.brief(byPush[0]) + " to "
                                + Numbers.brief(byPush[byPush.length - 1])));
    }

    /** The pulses' mean total less that without a break, as one parameter goes from 0 to 1. At a dose of 1 it has no effect. */
    private static double[] ranking(
            CodeUnderTest code,
            ScenarioFile continuous,
            ScenarioFile pulsed,
            String name,
            String title,
            String meaning,
            StudyResult result) {
        double[] values = Grid.even(0, 1, 8);
        double unbroken = meanTotal(code, continuous, Map.of());
        double[] gaps = Grid.map(
                values, value -> meanTotal(code, pulsed, Map.of(WrittenScenario.PARAMETERS + name, value)) - unbroken);
        result.show(new Plot(
                title,
                meaning + " Below the dashed line the pulses win.",
                Plot.Scale.linear(name),
                Plot.Scale.linear("Mean total: pulses less unbroken"),
                List.of(
                        Plot.Series.level("", 0, 1, 0),
                        new Plot.Series("", Plot.Ink.FIRST, Plot.Mark.JOINED, values, gaps))));
        return gaps;
    }

    private static double meanTotal(CodeUnderTest code, ScenarioFile file, Map<String, Double> changes) {
        Scenario scenario = file.written().resolve(changes);
        return meanTotal(
                code.solvePrecisely(scenario.model(), scenario.timeline().end()));
    }

    /** Over every hour of the run. */
    private static double meanTotal(Solution solution) {
        return Arrays.stream(Grid.even(0, solution.end(), (int) solution.end()))
                .map(solution::total)
                .average()
                .orElseThrow();
    }
}
