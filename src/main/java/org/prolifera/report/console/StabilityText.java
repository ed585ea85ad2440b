package org.prolifera.report.console;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.model.Scenario;
import org.prolifera.run.Equilibria;
import org.prolifera.stability.Equilibrium;
import org.prolifera.stability.Root;
import org.prolifera.stability.SteadyState;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;

/** Equilibria and their spectra, in words. */
public final class StabilityText {
    /** A steady state in words. Only a corner has eigenvalues. */
    public record State(String name, String kind, String eigenvalues) {}

    private StabilityText() {}

    public static String of(Scenario scenario, Equilibria equilibria) {
        String unit = " per " + scenario.timeUnit();
        if (!scenario.model().isExtended()) {
            return states(equilibria, unit);
        }
        StringBuilder text = new StringBuilder(section(List.of(), equilibria, unit));
        equilibria.treated().forEach((names, held) -> text.append("\n" + section(names, held, unit)));
        return text.toString();
    }

    private static String section(List<String> treatments, Equilibria equilibria, String unit) {
        String omission = equilibria.omission().map(sentence -> sentence + "\n").orElse("");
        String rest = equilibria.dominant().isEmpty() ? ":\n" : ".\n" + states(equilibria, unit);
        return heading(treatments, equilibria) + rest + omission;
    }

    /** The treatments that are held on, and what then becomes of a small tumour if that is known. */
    public static String heading(List<String> treatments, Equilibria equilibria) {
        String fate = equilibria.dominant().isPresent() ? ", a small tumour " + equilibria.fate() : "";
        return (treatments.isEmpty() ? "Untreated" : "With " + Words.listed(treatments) + " held on") + fate;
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
        for (State state : withCells(equilibria, plain -> plain)) {
            text.append(state.name + ": " + state.kind + "\n");
            text.append(state.eigenvalues.isEmpty() ? "" : "  eigenvalues " + state.eigenvalues + unit + "\n");
        }
        if (equilibria.hasLineAtCapacity()) {
            text.append("Every point of the line S + F = K is an equilibrium too, with one zero eigenvalue.\n");
        } else if (equilibria.hasLine()) {
            text.append("A whole line of states is at rest, of which only an end is listed.\n");
        }
        return text.toString();
    }

    /** All but the origin, the corners first. */
    public static List<State> withCells(Equilibria equilibria, UnaryOperator<String> figure) {
        List<State> states = new ArrayList<>();
        for (Equilibrium corner : equilibria.corners()) {
            String name = "(" + Numbers.exact(corner.slow()) + ", " + Numbers.exact(corner.fast()) + ")";
            Stream<String> roots = corner.jacobian().eigenvalues().stream().map(root -> root(root, figure));
            String eigenvalues = roots.collect(Collectors.joining(" and "));
            states.add(new State(name, Equilibria.kind(corner.growthRate()), eigenvalues));
        }
        for (SteadyState state : equilibria.furtherStates()) {
            String name = "(" + Numbers.rounded(state.slow(), 6) + ", " + Numbers.rounded(state.fast(), 6) + ")";
            states.add(new State(name, Equilibria.kind(state.kind()), ""));
        }
        return states;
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
