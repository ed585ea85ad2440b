package org.prolifera.verify.study;

import java.util.Map;
import org.prolifera.solve.Solver;
import org.prolifera.verify.Grid;
import org.prolifera.verify.Plot;
import org.prolifera.verify.Subject;
import org.prolifera.verify.check.Bounds;
import org.prolifera.verify.check.Trial;

/** Cases in which non-negativity really fails, so that its check is seen to bite. */
final class CounterExamples {
    static final Study STUDY = new Study("counter-examples", (lab, dossier) -> {
        asymmetry(lab, dossier);
        stiffness(lab, dossier);
    });

    /** The paper's scheme overflows soon after it goes negative, so only its first steps are taken. */
    private static final double FIRST_STEPS = 0.3;

    private CounterExamples() {}

    private static void asymmetry(Lab lab, Dossier dossier) {
        Trial trial = lab.trial("negative-density");
        dossier.add(
                trial.scenario().id(),
                "With α below ½ the density goes negative",
                Bounds.dipBelowZero(trial).expectedToBreak());
        dossier.show(Plot.densities(
                "The model, with α below ½",
                "S falls below zero, because each division removes more slow cells than it makes.",
                "h",
                trial.solution().at(Grid.even(0, trial.end(), 1000))));
    }

    private static void stiffness(Lab lab, Dossier dossier) {
        String id = "stiff-switching";
        Subject paper = lab.subject().with(Solver.paper());
        Trial trial = Trial.of(lab.file(id).edited(Map.of("time.end", FIRST_STEPS)), paper);
        dossier.add(
                id,
                "The paper's scheme goes negative on stiff switching",
                Bounds.dipBelowZero(trial).expectedToBreak());
        double[] times = Grid.even(0, FIRST_STEPS, 90);
        dossier.show(Plot.overlay(
                "The paper's scheme on " + id,
                "h",
                trial.solution().at(times),
                "paper",
                trial.precise().solution().at(times),
                "adaptive"));
    }
}
