package org.prolifera.verify.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.stability.Origin;
import org.prolifera.stability.Root;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Exhibit;
import org.prolifera.verify.Grid;
import org.prolifera.verify.Reading;
import org.prolifera.verify.SpectrumPlots;
import org.prolifera.verify.check.LongRun;
import org.prolifera.verify.check.Paper;
import org.prolifera.verify.check.Trial;

/** Findings about the paper's theorems. */
final class TheoryFindings {
    static final Study BALANCED_SWITCHING = new Study("finding-balanced-switching", TheoryFindings::balancedSwitching);
    static final Study REAL_ROOT = new Study("finding-real-root", TheoryFindings::realRoot);
    static final Study ORIENTATION = new Study("finding-orientation", TheoryFindings::orientation);
    static final Study SELF_RENEWAL = new Study("finding-self-renewal", TheoryFindings::selfRenewal);

    private TheoryFindings() {}

    private static void balancedSwitching(Lab lab, Dossier dossier) {
        String id = "balanced-switching";
        Model model = lab.model(id);
        double capacity = model.carryingCapacity();
        double growth = lab.trial(id).dominantRoot().real();
        dossier.add(id, "The origin is unstable at β = 0 too", Reading.atLeast(growth, 1e-9, "dominant root, per h"));

        double nudge = 0.01 * capacity;
        Model nudged = model.withHistories(
                History.constant(capacity / 2 + nudge), History.constant(capacity / 2 - 1.1 * nudge));
        Trajectory last = LongRun.settle(lab.subject(), nudged);
        double kept = (last.slow()[0] - capacity / 2) / nudge;
        dossier.add(
                id,
                "A push along the line never dies away",
                Reading.atLeast(kept, 0.5, "share of the push that is left after a long run"));
        dossier.add(
                id,
                "A push along the line does not grow",
                Reading.atMost(kept, 1.1, "the push, and the free space that came with it, bound the move"));
    }

    private static void realRoot(Lab lab, Dossier dossier) {
        List<List<String>> rows = new ArrayList<>();
        for (String id : List.of("figure-3b", "figure-3c", "figure-3d")) {
            Trial trial = lab.trial(id);
            List<Root> roots = trial.unstableRoots();
            Root real = trial.dominantRoot();
            double apart =
                    Math.hypot(roots.get(0).real() - real.real(), roots.get(0).imaginary()) / real.real();
            dossier.add(
                    id,
                    "The rightmost of all roots is the real one",
                    Reading.atMost(apart, 1e-9, "relative distance between the two"));
            rows.add(List.of(
                    id,
                    String.valueOf(Paper.proofCase(trial.model())),
                    Numbers.rounded(real.real(), 6),
                    String.valueOf(
                            roots.stream().filter(root -> root.imaginary() == 0).count()),
                    String.valueOf(roots.size()),
                    String.valueOf(Origin.of(trial.model().withSlow(cells -> cells.withSymmetricDivision(0.75)))
                            .unstableRootCount())));
        }
        dossier.show(new Exhibit.Figures(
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

    private static void orientation(Lab lab, Dossier dossier) {
        Population fast = new Population(0.1, 1, 0, Kernel.erlang(100, 1.25, 0, 160), History.constant(1));
        Model model = new Model(500, true, fast.withGrowthRate(0.05), fast);
        Origin.Contour image =
                Origin.of(model, lab.subject().equations().apply(model)).contour();
        int[] clockwise = IntStream.range(1, image.real().length)
                .filter(i -> image.imaginary()[i - 1] > 0 && image.imaginary()[i] <= 0 && image.real()[i] > 0)
                .toArray();
        dossier.add(
                "G(Γ) can cross the positive real axis clockwise",
                Reading.atLeast(clockwise.length, 1, "clockwise crossings in the example"));
        dossier.add(
                "The net winding is still positive", Reading.atLeast(image.windingNumber(), 1, "the winding number"));
        dossier.show(SpectrumPlots.contour("G(Γ) in the example", image));
    }

    private static void selfRenewal(Lab lab, Dossier dossier) {
        String id = "negative-density";
        List<List<String>> rows = new ArrayList<>();
        for (double alpha : new double[] {0.1, 0.2, 0.3, 0.4, 0.5}) {
            Model model = lab.model(id).withSlow(cells -> cells.withSymmetricDivision(alpha));
            Solution run = lab.subject()
                    .solve(Solver.adaptive(), model, lab.scenario(id).timeline().end());
            double lowest = Arrays.stream(Grid.map(Grid.even(0, run.end(), 4000), run::slow))
                    .min()
                    .orElseThrow();
            rows.add(List.of(Numbers.brief(alpha), Numbers.rounded(lowest, 3)));
            if (alpha == 0.1) {
                dossier.add(
                        id,
                        "At α_S = 0.1, S goes far below zero",
                        Reading.atMost(-lowest, 1, "cells below zero").expectedToBreak());
            } else if (alpha == 0.5) {
                dossier.add(id, "At α_S = ½, S stays above zero", Reading.atLeast(lowest, 0, "the lowest S, in cells"));
            }
        }
        dossier.show(new Exhibit.Figures(
                "The lowest density in " + id + " as α_S varies", List.of("α_S", "Lowest S (cells)"), rows));
    }
}
