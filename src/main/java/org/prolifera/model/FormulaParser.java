package org.prolifera.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.prolifera.text.Numbers;

/** Reads a formula by recursive descent. Each method is one rule of the grammar, the loosest first. */
final class FormulaParser {
    private static final int LONGEST = 1000;
    private static final int DEEPEST = 50;
    private static final char END = '\0';
    private static final List<String> FUNCTIONS = List.of("exp", "log", "sqrt", "min", "max", "hill");

    private final String text;
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private int at;
    private int depth;

    FormulaParser(String text) {
        this.text = text.replace('−', '-');
    }

    Formula formula() {
        if (text.length() > LONGEST) {
            throw new ParameterException("formula", "is past the limit of " + LONGEST + " characters");
        }
        Formula.Term term = sum();
        if (next() != END || at < text.length()) {
            throw unexpected(next() == ')' ? "it closes no bracket" : "one of + - * / ^ is missing before it");
        }
        return new Formula(text, term, names);
    }

    private Formula.Term sum() {
        Formula.Term term = product();
        while (next() == '+' || next() == '-') {
            term = operation(term, at++, product());
        }
        return term;
    }

    private Formula.Term product() {
        Formula.Term term = signed();
        while (next() == '*' || next() == '/') {
            term = operation(term, at++, signed());
        }
        return term;
    }

    /** Every way of nesting passes through here. */
    private Formula.Term signed() {
        if (++depth > DEEPEST) {
            throw error("is past the limit of " + DEEPEST + " levels", at);
        }
        Formula.Term term = next() == '-' || next() == '+' ? operation(named -> 0, at++, signed()) : power();
        depth--;
        return term;
    }

    private Formula.Term power() {
        Formula.Term base = operand();
        return next() == '^' ? operation(base, at++, signed()) : base;
    }

    private Formula.Term operand() {
        char first = next();
        int start = at;
        if (first == '(') {
            at++;
            Formula.Term inner = sum();
            close(start);
            return inner;
        }
        if (isDigit(first) || first == '.') {
            return number();
        }
        if (!Character.isLetter(first) && first != '_') {
            throw unexpected(
                    first == '*' && text.startsWith("**", at - 1)
                            ? "write ^ for a power"
                            : "a number, a name or a bracket belongs there");
        }
        while (Character.isLetterOrDigit(charAt(at)) || charAt(at) == '_') {
            at++;
        }
        String name = text.substring(start, at);
        if (next() == '(') {
            return call(name, start);
        }
        names.putIfAbsent(name, start + 1);
        return named -> named.applyAsDouble(name);
    }

    private Formula.Term number() {
        int start = at;
        while (isDigit(charAt(at)) || charAt(at) == '.') {
            at++;
        }
        int exponent = at + (charAt(at + 1) == '-' || charAt(at + 1) == '+' ? 2 : 1);
        if ((charAt(at) == 'e' || charAt(at) == 'E') && isDigit(charAt(exponent))) {
            at = exponent;
            while (isDigit(charAt(at))) {
                at++;
            }
        }
        try {
            double value = finite(Double.parseDouble(text.substring(start, at)), "has too large a number", start);
            return named -> value;
        } catch (NumberFormatException e) {
            throw error("has '" + text.substring(start, at) + "', which is no number,", start);
        }
    }

    private Formula.Term call(String name, int start) {
        if (!FUNCTIONS.contains(name)) {
            throw error(
                    "has an unknown function '" + name + "'",
                    start,
                    "the functions are " + String.join(", ", FUNCTIONS));
        }
        int bracket = at;
        List<Formula.Term> arguments = new ArrayList<>();
        do {
            at++;
            arguments.add(sum());
        } while (next() == ',');
        close(bracket);
        boolean takesMany = name.equals("min") || name.equals("max");
        int wanted = takesMany ? 2 : name.equals("hill") ? 3 : 1;
        if (takesMany ? arguments.size() < wanted : arguments.size() != wanted) {
            throw error(
                    "gives " + name + " " + Numbers.count(arguments.size(), "number"),
                    start,
                    "it takes " + wanted + (takesMany ? " or more" : ""));
        }
        return named -> {
            double[] values = new double[arguments.size()];
            Arrays.setAll(values, i -> arguments.get(i).value(named));
            double value = apply(name, values);
            if (Double.isFinite(value)) {
                return value;
            }
            throw error(
                    "has no finite value for " + name
                            + Arrays.stream(values)
                                    .mapToObj(Numbers::brief)
                                    .collect(Collectors.joining(", ", "(", ")")),
                    start);
        };
    }

    private static double apply(String function, double[] x) {
        return switch (function) {
            case "exp" -> StrictMath.exp(x[0]);
            case "log" -> StrictMath.log(x[0]);
            case "sqrt" -> Math.sqrt(x[0]);
            case "min" -> Arrays.stream(x).reduce(x[0], Math::min);
            case "max" -> Arrays.stream(x).reduce(x[0], Math::max);
            // In this form neither power can overflow or underflow by itself.
            default -> x[0] < 0 || x[1] < 0 ? Double.NaN : 1 / (1 + StrictMath.pow(Math.abs(x[1] / x[0]), x[2]));
        };
    }

    private Formula.Term operation(Formula.Term left, int position, Formula.Term right) {
        char operator = text.charAt(position);
        return named -> {
            double a = left.value(named);
            double b = right.value(named);
            if (operator == '/' ? b == 0 : operator == '^' && a == 0 && b < 0) {
                throw error("divides by zero", position);
            }
            return finite(
                    switch (operator) {
                        case '+' -> a + b;
                        case '-' -> a - b;
                        case '*' -> a * b;
                        case '/' -> a / b;
                        default -> StrictMath.pow(a, b);
                    },
                    operator == '^' && a < 0 ? "takes a power of a negative number" : "overflows",
                    position);
        };
    }

    private double finite(double value, String problem, int position) {
        if (!Double.isFinite(value)) {
            throw error(problem, position);
        }
        return value;
    }

    private void close(int opened) {
        if (next() == END) {
            throw error(
                    "has a bracket that is never closed",
                    opened,
                    "within { } or [ ], a formula with commas needs quotes");
        }
        if (next() != ')') {
            throw unexpected("an operator or a closing bracket belongs there");
        }
        at++;
    }

    /** Moves past any spaces. */
    private char next() {
        while (Character.isWhitespace(charAt(at))) {
            at++;
        }
        return charAt(at);
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : END;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private ParameterException unexpected(String advice) {
        boolean isDecimalComma = next() == ',' && at > 0 && isDigit(charAt(at - 1)) && isDigit(charAt(at + 1));
        return error(
                at == text.length() ? "ends too soon" : "has '" + printable(text.substring(at, at + 1)) + "'",
                at,
                isDecimalComma ? "write a point, not a decimal comma, and no thousands separator" : advice);
    }

    private ParameterException error(String problem, int position, String advice) {
        return new ParameterException("formula", error(problem, position).reason() + "; " + advice);
    }

    private ParameterException error(String problem, int position) {
        String shown = text.length() > 80 ? text.substring(0, 80) + "…" : text;
        return new ParameterException(
                "formula", problem + " at position " + (position + 1) + " of '" + printable(shown) + "'");
    }

    private static String printable(String part) {
        StringBuilder shown = new StringBuilder();
        part.chars().forEach(c -> shown.append(Character.isISOControl(c) ? ' ' : (char) c));
        return shown.toString();
    }
}
