package org.prolifera.verify.grade;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.prolifera.solve.Trajectory;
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
        Grade grade = first.grade().orElseThrow();
        DoubleStream.Builder errors = DoubleStream.builder();
        errors.add(first.workPrecision().error());
        Optional<Measurement> obstacle = Optional.empty();
        for (int factor : REFINEMENTS.subList(1, REFINEMENTS.size())) {
            ResultSource refined = source.refined(factor).orElseThrow();
            Examination run = Examination.of(first.tested().file(), Optional.empty(), refined, grade.limits());
            if (!run.workPrecision().hasError()) {
                String cause = Verdict.worst(run.verdicts()).measurement().detail();
                Status status = run.isDeclined() ? Status.NOT_APPLICABLE : Status.ERROR;
                obstacle = Optional.of(Measurement.unmeasured(status, "with {refine} at " + factor + ": " + cause));
                break;
            }
            errors.add(run.workPrecision().error());
        }
        double rounding = Math.max(first.workPrecision().truthError(), printedRounding(grade));
        return Optional.of(new Convergence(errors.build().toArray(), rounding, obstacle));
    }

    /** Half a unit in the last digit of the largest value, where all have as many digits as the longest. */
    private static double printedRounding(Grade grade) {
        Trajectory rows = grade.theirs();
        double[] values = DoubleStream.concat(Arrays.stream(rows.slow()), Arrays.stream(rows.fast()))
                .map(Math::abs)
                .filter(value -> value > 0)
                .distinct()
                .toArray();
        // A few round numbers, as of a solver that repeats its start, say nothing of how it prints.
        if (values.length < Completeness.LEAST_TIMES) {
            return 0;
        }
        int digits = Arrays.stream(values)
                .mapToObj(value -> new BigDecimal(Numbers.exact(value)).stripTrailingZeros())
                .mapToInt(BigDecimal::precision)
                .max()
                .orElseThrow();
        double largest = Arrays.stream(values).max().orElseThrow();
        double lastDigit = Math.pow(10, Math.floor(Math.log10(largest)) + 1 - digits);
        return 0.5 * lastDigit / Math.max(largest, grade.scenario().model().carryingCapacity());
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
        return new Verdict(
                CLAIM, scenario, "The error falls at the expected order", obstacle.orElseGet(() -> judge(expected)));
    }

    private Measurement judge(double expected) {
        Stream<String> sizes = Arrays.stream(errors).mapToObj(error -> Numbers.rounded(error, 2));
        String found = "the errors are " + Words.listed(sizes.toList());
        if (Double.isNaN(order())) {
            return Measurement.notApplicable(
                    found + ", too near rounding (" + Numbers.rounded(rounding, 2) + ") to tell an order");
        }
        String hint = errors[0] == errors[1] ? "; does the program divide its step by {refine}?" : "";
        return Measurement.atLeast(order(), expected - SHORTFALL, found + hint);
    }

    /** An order that no scenario could show has not been met. */
    public static Verdict someMeasured(List<Convergence> all) {
        long measured = all.stream().filter(one -> !Double.isNaN(one.order())).count();
        String detail = "scenarios whose errors are far enough from rounding, of " + all.size();
        return new Verdict(
                CLAIM, null, "Some scenario shows an order", Measurement.atLeast((double) measured, 1, detail));
    }
}
