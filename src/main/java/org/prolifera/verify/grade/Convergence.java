package org.prolifera.verify.grade;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

/**
 * How the error of a solver from outside falls as its step is halved, and halved again.
 *
 * @param errors one for each of {@link #REFINEMENTS}, as far as there was an answer
 * @param rounding the error that is put down to the truth's own, or to the digits that the solver printed
 * @param obstacle why a refined run gave no error
 */
public record Convergence(double[] errors, double rounding, Optional<Measurement> obstacle) {
    public static final String CLAIM = "expected-order";
    public static final List<Integer> REFINEMENTS = List.of(1, 2, 4);

    /** Half of the way to the next half order. */
    private static final double SHORTFALL = 0.25;

    /** Rounding changes an error of ten times its size by a tenth, and so an order by less than the shortfall. */
    private static final double CLEAR_OF_ROUNDING = 10;

    /** Solves again with finer steps. Empty if the solver cannot be asked for them, or gave no whole answer at first. */
    public static Optional<Convergence> of(Examination first, ResultSource source) {
        if (source.refined(1).isEmpty() || !first.workPrecision().hasError()) {
            return Optional.empty();
        }
        List<Examination> runs = new ArrayList<>(List.of(first));
        Optional<Measurement> obstacle = Optional.empty();
        for (int factor : REFINEMENTS.subList(1, REFINEMENTS.size())) {
            Examination run = Examination.of(
                    first.tested().file(),
                    Optional.empty(),
                    source.refined(factor).orElseThrow(),
                    first.grade().orElseThrow().limits());
            if (!run.workPrecision().hasError()) {
                String cause = Collections.min(run.verdicts(), Verdict.WORST_FIRST)
                        .measurement()
                        .detail();
                obstacle = Optional.of(Measurement.unmeasured(
                        run.isDeclined() ? Status.NOT_APPLICABLE : Status.ERROR,
                        "with {refine} at " + factor + ": " + cause));
                break;
            }
            runs.add(run);
        }
        return Optional.of(new Convergence(
                runs.stream().mapToDouble(run -> run.workPrecision().error()).toArray(),
                Math.max(
                        first.workPrecision().truthError(),
                        printedRounding(first.grade().orElseThrow())),
                obstacle));
    }

    /** Half a unit in the last digit of the largest value, where all have as many digits as the longest. */
    private static double printedRounding(Grade grade) {
        double[] values = DoubleStream.concat(
                        Arrays.stream(grade.theirs().slow()),
                        Arrays.stream(grade.theirs().fast()))
                .map(Math::abs)
                .filter(value -> value > 0)
                .distinct()
                .toArray();
        // A few round numbers, as of a solver that repeats its start, say nothing of how it prints.
        if (values.length < Completeness.LEAST_TIMES) {
            return 0;
        }
        int digits = Arrays.stream(values)
                .mapToInt(value -> new BigDecimal(Numbers.exact(value))
                        .stripTrailingZeros()
                        .precision())
                .max()
                .orElseThrow();
        double largest = Arrays.stream(values).max().orElseThrow();
        return 0.5
                * Math.pow(10, Math.floor(Math.log10(largest)) + 1 - digits)
                / Math.max(largest, grade.scenario().model().carryingCapacity());
    }

    /** The slope of log error against log step, without the finest runs where they are too near rounding. NaN if that leaves one. */
    public double order() {
        int count = errors.length;
        while (count > 0 && errors[count - 1] < CLEAR_OF_ROUNDING * rounding) {
            count--;
        }
        // For evenly spaced logarithms of two or three steps, this is the least-squares slope.
        return count < 2 || obstacle.isPresent()
                ? Double.NaN
                : Math.log(Math.max(rounding, errors[0]) / errors[count - 1]) / Math.log(REFINEMENTS.get(count - 1));
    }

    public Verdict verdict(String scenario, double expected) {
        String found = "the errors are "
                + Words.listed(Arrays.stream(errors)
                        .mapToObj(error -> Numbers.rounded(error, 2))
                        .toList());
        return new Verdict(
                CLAIM,
                scenario,
                "The error falls at the expected order",
                obstacle.orElseGet(() -> Double.isNaN(order())
                        ? Measurement.notApplicable(
                                found + ", too near rounding (" + Numbers.rounded(rounding, 2) + ") to tell an order")
                        : Measurement.atLeast(
                                order(),
                                expected - SHORTFALL,
                                found
                                        + (errors[0] == errors[1]
                                                ? "; does the program divide its step by {refine}?"
                                                : ""))));
    }

    /** An order that no scenario could show has not been met. */
    public static Verdict someMeasured(List<Convergence> all) {
        long measured = all.stream().filter(one -> !Double.isNaN(one.order())).count();
        return new Verdict(
                CLAIM,
                null,
                "Some scenario shows an order",
                Measurement.atLeast(
                        (double) measured, 1, "scenarios whose errors are far enough from rounding, of " + all.size()));
    }
}
