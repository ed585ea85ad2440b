package org.prolifera.verify.study.paper;

import java.util.Map;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.check.Bounds;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/** Cases in which non-negativity really fails, so that its check is seen to bite. */
public final class CounterExamples {
    public static final Study STUDY = new Study("counter-examples", (inputs, result) -> {
        asymmetry(inputs, result);
        stiffness(inputs, result);
    });

    /** The paper's scheme overflows soon after it goes negative, so only its first steps are taken. */
    private static final double FIRST_STEPS = 0.3;

    private CounterExamples() {}

    private static void asymmetry(StudyInputs inputs, StudyResult result) {
        ScenarioUnderTest tested = inputs.tested("negative-density");
        result.expect(tested.scenario().id(), "With α below ½ the density goes negative")
                .by(Bounds.dipBelowZero(tested).expectedToBreak());
        result.show(Plot.densities(
                "The model, with α below ½",
                "S falls below zero, because each division removes more slow cells than it makes.",
                "h",
                tested.solution().at(Grid.even(0, tested.end(), 1000))));
    }

    private static void stiffness(StudyInputs inputs, StudyResult result) {
        String id = "stiff-switching";
        CodeUnderTest paper = inputs.code().with(Solver.paper());
        ScenarioUnderTest tested = ScenarioUnderTest.of(inputs.file(id).edited(Map.of("time.end", FIRST_STEPS)), paper);
        result.expect(id, "The paper's scheme goes negative on stiff switching")
                .by(Bounds.dipBelowZero(tested).expectedToBreak());
        double[] times = Grid.even(0, FIRST_STEPS, 90);
        Trajectory theirs = tested.solution().at(times);
        Trajectory ours = tested.precise().solution().at(times);
        result.show(Plot.overlay("The paper's scheme on " + id, "h", theirs, "paper", ours, "adaptive"));
    }
}
