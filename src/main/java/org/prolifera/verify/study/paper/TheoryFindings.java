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
        result.expect(id, "The origin is unstable at β = 0 too").atLeast(growth, 1e-9, "dominant root, per h");

        double nudge = 0.01 * capacity;
        Model nudged = model.withHistories(
                History.constant(capacity / 2 + nudge), History.constant(capacity / 2 - 1.1 * nudge));
        Trajectory last = LongRun.settle(inputs.code(), nudged);
        double kept = (last.slow()[0] - capacity / 2) / nudge;
        result.expect(id, "A push along the line never dies away")
                .atLeast(kept, 0.5, "share of the push that is left after a long run");
        result.expect(id, "A push along the line does not grow")
                .atMost(kept, 1.1, "the push, and the free space that came with it, bound the move");
    }

    private static void realRoot(StudyInputs inputs, StudyResult result) {
        List<List<String>> rows = new ArrayList<>();
        for (String id : List.of("figure-3b", "figure-3c", "figure-3d")) {
            ScenarioUnderTest tested = inputs.tested(id);
            List<Root> roots = tested.unstableRoots();
            Root real = tested.dominantRoot();
            double apart =
                    Math.hypot(roots.get(0).real() - real.real(), roots.get(0).imaginary()) / real.real();
            result.expect(id, "The rightmost of all roots is the real one")
                    .atMost(apart, 1e-9, "relative distance between the two");
            long positive = roots.stream().filter(root -> root.imaginary() == 0).count();
            Origin other = Origin.of(tested.model().withSlow(cells -> cells.withSymmetricDivision(0.75)));
            rows.add(List.of(
                    id,
                    String.valueOf(Paper.proofCase(tested.model())),
                    Numbers.rounded(real.real(), 6),
                    String.valueOf(positive),
                    String.valueOf(roots.size()),
                    String.valueOf(other.unstableRootCount())));
        }
        result.table(
                "The three spectra of Figure 3; switching has no part in them",
                rows,
                "Scenario",
                "Case of the proof",
                "Dominant root (per h)",
                "Positive real roots",
                "Unstable roots",
                "The same with α_S = ¾");
    }

    private static void orientation(StudyInputs inputs, StudyResult result) {
        Population fast = new Population(0.1, 1, 0, Kernel.erlang(100, 1.25, 0, 160), History.constant(1));
        Model model = new Model(500, true, fast.withGrowthRate(0.05), fast);
        Origin.Contour image = inputs.code().origin(model).contour();
        int[] clockwise = IntStream.range(1, image.real().length)
                .filter(i -> image.imaginary()[i - 1] > 0 && image.imaginary()[i] <= 0 && image.real()[i] > 0)
                .toArray();
        result.expect("G(Γ) can cross the positive real axis clockwise")
                .atLeast(clockwise.length, 1, "clockwise crossings in the example");
        result.expect("The net winding is still positive").atLeast(image.windingNumber(), 1, "the winding number");
        result.show(SpectrumPlots.contour("G(Γ) in the example", image));
    }

    private static void selfRenewal(StudyInputs inputs, StudyResult result) {
        String id = "negative-density";
        double end = inputs.scenario(id).timeline().end();
        List<List<String>> rows = new ArrayList<>();
        for (double alpha : new double[] {0.1, 0.2, 0.3, 0.4, 0.5}) {
            Model model = inputs.model(id).withSlow(cells -> cells.withSymmetricDivision(alpha));
            Solution run = inputs.code().solve(Solver.adaptive(), model, end);
            double lowest = Arrays.stream(Grid.even(0, run.end(), 4000))
                    .map(run::slow)
                    .min()
                    .orElseThrow();
            rows.add(List.of(Numbers.brief(alpha), Numbers.rounded(lowest, 3)));
            if (alpha == 0.1) {
                result.expect(id, "At α_S = 0.1, S goes far below zero")
                        .by(Measurement.atMost(-lowest, 1, "cells below zero").expectedToBreak());
            } else if (alpha == 0.5) {
                result.expect(id, "At α_S = ½, S stays above zero").atLeast(lowest, 0, "the lowest S, in cells");
            }
        }
        result.table("The lowest density in " + id + " as α_S varies", rows, "α_S", "Lowest S (cells)");
    }
}
