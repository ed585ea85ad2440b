package org.prolifera.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.prolifera.text.Numbers;

/** Reads a formula by recursive descent. Each method is one rule of the grammar, the loosest first. */
final class FormulaParser {
    private static final int LONGEST = 1000;
    private static final int DEEPEST = 50;
    private static final char END = '\0';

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
        Expression term = sum();
        if (next() != END || at < text.length()) {
            throw unexpected(next() == ')' ? "it closes no bracket" : "one of + - * / ^ is missing before it");
        }
        return new Formula(text, term, names, "");
    }

    private Expression sum() {
        Expression term = product();
        while (next() == '+' || next() == '-') {
            term = operation(term, at++, product());
        }
        return term;
    }

    private Expression product() {
        Expression term = signed();
        while (next() == '*' || next() == '/') {
            term = operation(term, at++, signed());
        }
        return term;
    }

    /** Every way of nesting passes through here. */
    private Expression signed() {
        if (++depth > DEEPEST) {
            throw error("is past the limit of " + DEEPEST + " levels", at);
        }
        Expression term = next() == '-' || next() == '+' ? operation(Expression.of(0), at++, signed()) : power();
        depth--;
        return term;
    }

    private Expression power() {
        Expression base = operand();
        return next() == '^' ? operation(base, at++, signed()) : base;
    }

    private Expression operand() {
        char first = next();
        int start = at;
        if (first == '(') {
            at++;
            Expression inner = sum();
            close(start);
            return inner;
        }
        if (isDigit(first) || first == '.') {
            return number();
        }
        if (!Character.isLetter(first) && first != '_') {
            boolean isPower = first == '*' && text.startsWith("**", at - 1);
            throw unexpected(isPower ? "write ^ for a power" : "a number, a name or a bracket belongs there");
        }
        while (Character.isLetterOrDigit(charAt(at)) || charAt(at) == '_') {
            at++;
        }
        String name = text.substring(start, at);
        if (next() == '(') {
            return call(name, start);
        }
        names.putIfAbsent(name, start + 1);
        return Expression.of(name);
    }

    private Expression number() {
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
            double value = Double.parseDouble(text.substring(start, at));
            if (Double.isInfinite(value)) {
                throw error("has too large a number", start);
            }
            return Expression.of(value);
        } catch (NumberFormatException e) {
            throw error("has '" + text.substring(start, at) + "', which is no number,", start);
        }
    }

    private Expression call(String name, int start) {
        if (!Operator.functions().contains(name)) {
            String known = "the functions are " + String.join(", ", Operator.functions());
            throw error("has an unknown function '" + name + "'", start, known);
        }
        int bracket = at;
        List<Expression> arguments = new ArrayList<>();
        do {
            at++;
            arguments.add(sum());
        } while (next() == ',');
        close(bracket);
        boolean takesMany = name.equals("min") || name.equals("max");
        int wanted = takesMany ? 2 : name.equals("hill") ? 3 : 1;
        if (takesMany ? arguments.size() < wanted : arguments.size() != wanted) {
            String advice = "it takes " + wanted + (takesMany ? " or more" : "");
            throw error("gives " + name + " " + Numbers.count(arguments.size(), "number"), start, advice);
        }
        Expression call = Expression.of(Operator.of(name), start, arguments.subList(0, wanted));
        for (Expression more : arguments.subList(wanted, arguments.size())) {
            call = Expression.of(Operator.of(name), start, List.of(call, more));
        }
        return call;
    }

    private Expression operation(Expression left, int position, Expression right) {
        return Expression.of(Operator.of(text.substring(position, position + 1)), position, List.of(left, right));
    }

    private void close(int opened) {
        if (next() == END) {
            String advice = "within { } or [ ], a formula with commas needs quotes";
            throw error("has a bracket that is never closed", opened, advice);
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
        return error(text, problem, position);
    }

    static ParameterException error(String text, String problem, int position) {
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
