package org.prolifera.model;

import java.util.Arrays;
import java.util.List;

/** What a node of a formula does. Those from {@link #EXP} on are written as functions. */
enum Operator {
    NUMBER(""),
    NAME(""),
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    POWER("^"),
    EXP("exp"),
    LOG("log"),
    SQRT("sqrt"),
    SIN("sin"),
    COS("cos"),
    MIN("min"),
    MAX("max"),
    HILL("hill");

    private final String word;

    Operator(String word) {
        this.word = word;
    }

    static Operator of(String word) {
        return Arrays.stream(values())
                .filter(operator -> operator.word.equals(word))
                .findFirst()
                .orElseThrow();
    }

    static List<String> functions() {
        return Arrays.stream(values())
                .filter(Operator::isFunction)
                .map(Operator::word)
                .toList();
    }

    boolean isFunction() {
        return compareTo(EXP) >= 0;
    }

    String word() {
        return isFunction() ? word : " " + word + " ";
    }

    /** Good to a rounding or two. Operands that it does not take are ignored. */
    double apply(double a, double b, double c) {
        return switch (this) {
            case NUMBER, NAME -> a;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> power(a, b);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case SQRT -> Math.sqrt(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            // In this form neither power can overflow or underflow by itself.
            case HILL -> (a < 0 || b < 0) ? Double.NaN : 1 / (1 + power(Math.abs(b / a), c));
        };
    }

    private static double power(double base, double exponent) {
        return exponent == 1 ? base : exponent == 2 ? base * base : Math.pow(base, exponent);
    }

    /** Slower, but with the same digits on every machine, as a fingerprint needs. */
    double applyStrictly(double a, double b, double c) {
        return switch (this) {
            case POWER -> StrictMath.pow(a, b);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case HILL -> (a < 0 || b < 0) ? Double.NaN : 1 / (1 + StrictMath.pow(Math.abs(b / a), c));
            default -> apply(a, b, c);
        };
    }
}
