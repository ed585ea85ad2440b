package org.prolifera.report.console;

import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.prolifera.model.Scenario;
import org.prolifera.run.Equilibria;
import org.prolifera.stability.Equilibrium;
import org.prolifera.stability.Root;
import org.prolifera.stability.SteadyState;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;

/** Equilibria and their spectra, in words. */
public final class StabilityText {
    private StabilityText() {}

    public static String of(Scenario scenario, Equilibria equilibria) {
        String unit = " per " + scenario.timeUnit();
        if (!scenario.model().isExtended()) {
            return states(equilibria, unit);
        }
        StringBuilder text = new StringBuilder(section("Untreated", equilibria, unit));
        equilibria.treated().forEach((names, held) -> {
            String heading = "With " + Words.listed(names) + " held on";
            text.append("\n" + section(heading, held, unit));
        });
        return text.toString();
    }

    private static String section(String heading, Equilibria equilibria, String unit) {
        String omission = equilibria.omission().map(sentence -> sentence + "\n").orElse("");
        return equilibria.dominant().isEmpty()
                ? heading + ":\n" + omission
                : heading + ", a small tumour " + equilibria.fate() + ".\n" + states(equilibria, unit) + omission;
    }

    private static String states(Equilibria equilibria, String unit) {
        Root dominant = equilibria.dominant().orElseThrow();
        StringBuilder text = new StringBuilder(
                "(0, 0): " + Equilibria.kind(dominant.real()) + "\n  dominant root " + root(dominant) + unit);
        if (Double.isFinite(equilibria.dimensionlessRoot().real())) {
            text.append(" (dimensionless " + root(equilibria.dimensionlessRoot()) + ")");
        }
        OptionalInt count = equilibria.unstableRoots();
        text.append("\n  " + (count.isPresent() ? Numbers.count(count.getAsInt(), "root") : "too many roots to count")
                + " in the right half-plane\n");
        for (Equilibrium corner : equilibria.corners()) {
            text.append(name(corner) + ": " + Equilibria.kind(corner.growthRate()) + "\n  eigenvalues "
                    + eigenvalues(corner, plain -> plain) + unit + "\n");
        }
        for (SteadyState state : equilibria.furtherStates()) {
            text.append(name(state) + ": " + Equilibria.kind(state.kind()) + "\n");
        }
        if (equilibria.hasLineAtCapacity()) {
            text.append("Every point of the line S + F = K is an equilibrium too, with one zero eigenvalue.\n");
        } else if (equilibria.hasLine()) {
            text.append("A whole line of states is at rest, of which only an end is listed.\n");
        }
        return text.toString();
    }

    public static String name(SteadyState state) {
        return "(" + Numbers.rounded(state.slow(), 6) + ", " + Numbers.rounded(state.fast(), 6) + ")";
    }

    public static String name(Equilibrium state) {
        return "(" + Numbers.exact(state.slow()) + ", " + Numbers.exact(state.fast()) + ")";
    }

    public static String eigenvalues(Equilibrium state, UnaryOperator<String> figure) {
        return state.jacobian().eigenvalues().stream()
                .map(root -> root(root, figure))
                .collect(Collectors.joining(" and "));
    }

    private static String root(Root root) {
        return root(root, plain -> plain);
    }

    /** Takes the means to set each figure. */
    public static String root(Root root, UnaryOperator<String> figure) {
        String real = figure.apply(Numbers.rounded(root.real(), 6));
        double imaginary = Math.abs(root.imaginary());
        return imaginary == 0 ? real : real + " ± " + figure.apply(Numbers.rounded(imaginary, 6)) + "i";
    }
}
