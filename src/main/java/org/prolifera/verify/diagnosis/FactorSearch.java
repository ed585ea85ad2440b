package org.prolifera.verify.diagnosis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.Parameter;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.Maximum;

/** Looks for one number that, multiplied by the same factor in every case, gives a solver's results. */
final class FactorSearch {
    /** Logarithms of the factors tried first. They reach past 24, 60 and 1000, the usual slips of unit. */
    private static final double[] GRID = {
        -7.2, -5.5, -4.1, -3.2, -2.3, -1.4, -0.7, -0.25, 0, 0.25, 0.7, 1.4, 2.3, 3.2, 4.1, 5.5, 7.2
    };

    private static final double SEARCH_TOLERANCE = 1e-6;

    /** A factor is refined on all cases only if it removes nine tenths of the squared error on the first. */
    private static final double PROMISING = 0.1;

    /** A factor near the right one removes at least a fifth of the squared error. */
    private static final double HOPELESS = 0.8;

    private static final int MOST_REFINED_CASES = 8;

    private FactorSearch() {}

    static List<Diagnosis.Scaling> candidates(List<GradedCase> cases) {
        List<GradedCase> failing = cases.stream()
                .filter(GradedCase::fails)
                .sorted(Comparator.comparingDouble(graded -> graded.hasBrokenDown() ? 0 : -graded.error()))
                .limit(MOST_REFINED_CASES)
                .toList();
        Set<String> keys = new LinkedHashSet<>();
        failing.forEach(graded -> numbers(graded).forEach(number -> keys.add(number.path())));
        // A slip in code that both populations share changes the number in both.
        List.copyOf(keys).stream()
                .filter(key -> key.startsWith("slow.") && keys.contains(key.replaceFirst("slow", "fast")))
                .forEach(key -> keys.add(key.substring("slow.".length())));
        return keys.parallelStream().flatMap(key -> best(key, failing).stream()).toList();
    }

    private static Stream<Parameter> numbers(GradedCase graded) {
        return Parameter.of(graded.scenario()).stream()
                .filter(number -> number.value() != 0 && !number.key().equals(Key.END));
    }

    private static boolean isNamed(Parameter number, String key) {
        return List.of(key, "slow." + key, "fast." + key).contains(number.path());
    }

    /** The worst case may have another cause, so the second worst gets a try too. */
    private static Optional<Diagnosis.Scaling> best(String key, List<GradedCase> failing) {
        List<GradedCase> concerned = failing.stream()
                .filter(graded -> numbers(graded).anyMatch(number -> isNamed(number, key)))
                .toList();
        for (GradedCase first : concerned.subList(0, Math.min(2, concerned.size()))) {
            DoubleUnaryOperator onFirst = log -> share(first, key, log);
            double[] shares = onGrid(onFirst);
            int lowest = Maximum.rowOf(GRID.length, i -> -shares[i]);
            if (GRID[lowest] == 0 ? !pointsTheWay(first, key) : shares[lowest] > HOPELESS) {
                continue;
            }
            double from = GRID[Math.max(0, lowest - 1)];
            double found = minimum(onFirst, from, GRID[lowest], GRID[Math.min(GRID.length - 1, lowest + 1)], 1e-3);
            if (onFirst.applyAsDouble(found) < PROMISING) {
                DoubleUnaryOperator onAll = log -> concerned.stream()
                        .mapToDouble(graded -> Math.min(1, share(graded, key, log)))
                        .sum();
                double reach = 0.2 * Math.abs(found);
                return Optional.of(new Diagnosis.Scaling(
                        key, Math.exp(minimum(onAll, found - reach, found, found + reach, 1e-7))));
            }
        }
        return Optional.empty();
    }

    /** Outwards from a factor of 1, giving up a direction once it has doubled the error twice running. */
    private static double[] onGrid(DoubleUnaryOperator share) {
        int middle = GRID.length / 2;
        double[] shares = new double[GRID.length];
        Arrays.fill(shares, Double.POSITIVE_INFINITY);
        shares[middle] = 1;
        for (int way : new int[] {-1, 1}) {
            for (int i = middle + way, worse = 0; i >= 0 && i < GRID.length && worse < 2; i += way) {
                shares[i] = share.applyAsDouble(GRID[i]);
                worse = shares[i] > 4 && shares[i] >= shares[i - way] ? worse + 1 : 0;
            }
        }
        return shares;
    }

    /** Whether a small change of the number moves the solution along their error, as it must if the factor is near 1. */
    private static boolean pointsTheWay(GradedCase graded, String key) {
        return solve(graded, new Diagnosis.Scaling(key, 0.99), SEARCH_TOLERANCE)
                .or(() -> solve(graded, new Diagnosis.Scaling(key, 1.01), SEARCH_TOLERANCE))
                .filter(moved -> graded.shareAcross(moved) < HOPELESS)
                .isPresent();
    }

    private static double minimum(
            DoubleUnaryOperator function, double from, double start, double to, double precision) {
        UnivariateObjectiveFunction objective = new UnivariateObjectiveFunction(function::applyAsDouble);
        return new BrentOptimizer(precision, 1e-9)
                .optimize(MaxEval.unlimited(), objective, GoalType.MINIMIZE, new SearchInterval(from, to, start))
                .getPoint();
    }

    /** The share of the squared error that a factor leaves. */
    private static double share(GradedCase graded, String key, double logFactor) {
        return solve(graded, new Diagnosis.Scaling(key, Math.exp(logFactor)), SEARCH_TOLERANCE)
                .map(mistaken -> graded.squaresTo(mistaken) / graded.squaresTo(graded.ours()))
                .filter(Double::isFinite)
                .orElse(1e30);
    }

    static Optional<Trajectory> solve(GradedCase graded, Diagnosis.Scaling scaling, double tolerance) {
        Map<String, Double> changes = numbers(graded)
                .filter(number -> isNamed(number, scaling.key()))
                .collect(Collectors.toMap(Parameter::path, number -> {
                    double value = number.value() * scaling.factor();
                    return number.key().range() == Key.Range.WHOLE ? Math.rint(value) : value;
                }));
        return graded.solve(
                end -> Problem.of(Parameter.replaced(graded.scenario(), changes).model(), end), tolerance);
    }
}
