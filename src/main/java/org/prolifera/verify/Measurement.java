package org.prolifera.verify;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.prolifera.output.Failures;
import org.prolifera.solve.SolverException;
import org.prolifera.stability.SpectrumException;
import org.prolifera.text.Numbers;
import org.prolifera.verify.independent.UnsettledException;

/**
 * A measured value set against its limit. NaN never passes.
 *
 * @param detail where the value was worst, or why there is none
 */
public record Measurement(Status status, double measured, Sense sense, double limit, String detail) {
    /** The side of the limit that passes. */
    public enum Sense {
        AT_MOST("at-most", "≤"),
        AT_LEAST("at-least", "≥"),
        /** A counter-example, which passes by breaking the limit. */
        VIOLATION("above", ">");

        private final String key;
        private final String symbol;

        Sense(String key, String symbol) {
            this.key = key;
            this.symbol = symbol;
        }

        /** The name in results.json. */
        public String key() {
            return key;
        }
    }

    public static Measurement atMost(double measured, double limit, String where) {
        return judged(measured <= limit, measured, Sense.AT_MOST, limit, where);
    }

    public static Measurement atLeast(double measured, double limit, String where) {
        return judged(measured >= limit, measured, Sense.AT_LEAST, limit, where);
    }

    public static Measurement notApplicable(String reason) {
        return unmeasured(Status.NOT_APPLICABLE, reason);
    }

    public static Measurement failed(String reason) {
        return unmeasured(Status.FAILED, reason);
    }

    public static Measurement unmeasured(Status status, String reason) {
        return new Measurement(status, Double.NaN, Sense.AT_MOST, Double.NaN, reason);
    }

    /** A crash. Only the numerics' own exceptions have a message that stands alone. */
    public static Measurement error(RuntimeException cause) {
        boolean expected = cause instanceof SolverException
                || cause instanceof SpectrumException
                || cause instanceof UnsettledException;
        return unmeasured(Status.ERROR, expected ? String.valueOf(cause.getMessage()) : Failures.describe(cause));
    }

    /** Never throws: a crash is a measurement too. */
    public static Measurement orError(Supplier<Measurement> measure) {
        try {
            return measure.get();
        } catch (RuntimeException e) {
            return error(e);
        }
    }

    private static Measurement judged(boolean holds, double measured, Sense sense, double limit, String where) {
        boolean passed = holds && Double.isFinite(measured) && Double.isFinite(limit);
        return new Measurement(passed ? Status.PASSED : Status.FAILED, measured, sense, limit, where);
    }

    /** This upper limit as a counter-example: passing now means breaking it. */
    public Measurement expectedToBreak() {
        return judged(measured > limit, measured, Sense.VIOLATION, limit, detail);
    }

    /** This one, unless it passes and another that must pass too does not. */
    public Measurement and(Measurement other) {
        return status == Status.PASSED && other.status.isRed() ? other : this;
    }

    /** With words before its detail. */
    public Measurement prefixed(String words) {
        return new Measurement(status, measured, sense, limit, words + detail);
    }

    /** With words after its detail. */
    public Measurement suffixed(String words) {
        return new Measurement(status, measured, sense, limit, detail + words);
    }

    /** The share of an upper limit that was used; NaN where there is no such share. */
    public double share() {
        return sense == Sense.AT_MOST && limit > 0 ? Math.max(0, measured) / limit : Double.NaN;
    }

    /** The figures and the detail, in one phrase. */
    public String describe() {
        return describe(figure -> figure);
    }

    public String describe(UnaryOperator<String> figure) {
        return Double.isNaN(limit)
                ? detail
                : "measured " + figure.apply(measuredText()) + ", limit " + figure.apply(limitText()) + "; " + detail;
    }

    /** Three digits, or as many as it takes to tell a failure from its limit. Counts are given whole. */
    public String measuredText() {
        boolean looksLikeLimit =
                status == Status.FAILED && Numbers.rounded(measured, 3).equals(Numbers.rounded(limit, 3));
        return Numbers.rounded(measured, looksLikeLimit || (measured == Math.rint(measured) && measured < 1e7) ? 9 : 3);
    }

    public String limitText() {
        return sense.symbol + " " + Numbers.brief(limit);
    }
}
