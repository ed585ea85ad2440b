package org.prolifera.model;

import java.util.List;

/** What a node of a formula does. A function goes by its name in lower case. */
enum Operator {
    NUMBER,
    NAME,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    EXP,
    LOG,
    SQRT,
    SIN,
    COS,
    MIN,
    MAX,
    HILL;

    static final String SIGNS = "+-*/^";

    static final List<String> FUNCTIONS = List.of("exp", "log", "sqrt", "sin", "cos", "min", "max", "hill");

    static Operator of(char sign) {
        return values()[ADD.ordinal() + SIGNS.indexOf(sign)];
    }

    static Operator of(String function) {
        return values()[EXP.ordinal() + FUNCTIONS.indexOf(function)];
    }

    boolean isFunction() {
        return compareTo(EXP) >= 0;
    }

    String word() {
        return isFunction()
                ? FUNCTIONS.get(ordinal() - EXP.ordinal())
                : " " + SIGNS.charAt(ordinal() - ADD.ordinal()) + " ";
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
