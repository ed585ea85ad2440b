package org.prolifera.verify.study.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.SpectrumPlots;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.stability.Origin;
import org.prolifera.stability.Root;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Evidence;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.check.LongRun;
import org.prolifera.verify.check.Paper;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/** Findings about the paper's theorems. */
public final class TheoryFindings {
    public static final Study BALANCED_SWITCHING =
            new Study("finding-balanced-switching", TheoryFindings::balancedSwitching);
    public static final Study REAL_ROOT = new Study("finding-real-root", TheoryFindings::realRoot);
    public static final Study ORIENTATION = new Study("finding-orientation", TheoryFindings::orientation);
    public static final Study SELF_RENEWAL = new Study("finding-self-renewal", TheoryFindings::selfRenewal);

    private TheoryFindings() {}

    private static void balancedSwitching(StudyInputs inputs, StudyResult result) {
        String id = "balanced-switching";
        Model model = inputs.model(id);
        double capacity = model.carryingCapacity();
        double growth = inputs.tested(id).dominantRoot().real();
        result.add(
                id, "The origin is unstable at β = 0 too", Measurement.atLeast(growth, 1e-9, "dominant root, per h"));

        double nudge = 0.01 * capacity;
        Model nudged = model.withHistories(
                History.constant(capacity / 2 + nudge), History.constant(capacity / 2 - 1.1 * nudge));
        Trajectory last = LongRun.settle(inputs.code(), nudged);
        double kept = (last.slow()[0] - capacity / 2) / nudge;
        result.add(
                id,
                "A push along the line never dies away",
                Measurement.atLeast(kept, 0.5, "share of the push that is left after a long run"));
        result.add(
                id,
                "A push along the line does not grow",
                Measurement.atMost(kept, 1.1, "the push, and the free space that came with it, bound the move"));
    }

    private static void realRoot(StudyInputs inputs, StudyResult result) {
        List<List<String>> rows = new ArrayList<>();
        for (String id : List.of("figure-3b", "figure-3c", "figure-3d")) {
            ScenarioUnderTest tested = inputs.tested(id);
            List<Root> roots = tested.unstableRoots();
            Root real = tested.dominantRoot();
            double apart =
                    Math.hypot(roots.get(0).real() - real.real(), roots.get(0).imaginary()) / real.real();
            result.add(
                    id,
                    "The rightmost of all roots is the real one",
                    Measurement.atMost(apart, 1e-9, "relative distance between the two"));
            rows.add(List.of(
                    id,
                    String.valueOf(Paper.proofCase(tested.model())),
                    Numbers.rounded(real.real(), 6),
                    String.valueOf(
                            roots.stream().filter(root -> root.imaginary() == 0).count()),
                    String.valueOf(roots.size()),
                    String.valueOf(Origin.of(tested.model().withSlow(cells -> cells.withSymmetricDivision(0.75)))
                            .unstableRootCount())));
        }
        result.show(new Evidence.Figures(
                "The three spectra of Figure 3; switching has no part in them",
                List.of(
                        "Scenario",
                        "Case of the proof",
                        "Dominant root (per h)",
                        "Positive real roots",
                        "Unstable roots",
                        "The same with α_S = ¾"),
                rows));
    }

    private static void orientation(StudyInputs inputs, StudyResult result) {
        Population fast = new Population(0.1, 1, 0, Kernel.erlang(100, 1.25, 0, 160), History.constant(1));
        Model model = new Model(500, true, fast.withGrowthRate(0.05), fast);
        Origin.Contour image =
                Origin.of(model, inputs.code().equations().apply(model)).contour();
        int[] clockwise = IntStream.range(1, image.real().length)
                .filter(i -> image.imaginary()[i - 1] > 0 && image.imaginary()[i] <= 0 && image.real()[i] > 0)
                .toArray();
        result.add(
                "G(Γ) can cross the positive real axis clockwise",
                Measurement.atLeast(clockwise.length, 1, "clockwise crossings in the example"));
        result.add(
                "The net winding is still positive",
                Measurement.atLeast(image.windingNumber(), 1, "the winding number"));
        result.show(SpectrumPlots.contour("G(Γ) in the example", image));
    }

    private static void selfRenewal(StudyInputs inputs, StudyResult result) {
        String id = "negative-density";
        List<List<String>> rows = new ArrayList<>();
        for (double alpha : new double[] {0.1, 0.2, 0.3, 0.4, 0.5}) {
            Model model = inputs.model(id).withSlow(cells -> cells.withSymmetricDivision(alpha));
            Solution run = inputs.code()
                    .solve(
                            Solver.adaptive(),
                            model,
                            inputs.scenario(id).timeline().end());
            double lowest = Arrays.stream(Grid.map(Grid.even(0, run.end(), 4000), run::slow))
                    .min()
                    .orElseThrow();
            rows.add(List.of(Numbers.brief(alpha), Numbers.rounded(lowest, 3)));
            if (alpha == 0.1) {
                result.add(
                        id,
                        "At α_S = 0.1, S goes far below zero",
                        Measurement.atMost(-lowest, 1, "cells below zero").expectedToBreak());
            } else if (alpha == 0.5) {
                result.add(
                        id, "At α_S = ½, S stays above zero", Measurement.atLeast(lowest, 0, "the lowest S, in cells"));
            }
        }
        result.show(new Evidence.Figures(
                "The lowest density in " + id + " as α_S varies", List.of("α_S", "Lowest S (cells)"), rows));
    }
}
