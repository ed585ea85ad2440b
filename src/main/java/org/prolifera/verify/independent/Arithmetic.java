package org.prolifera.verify.independent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Works out a formula by splitting its text at the operator that binds least. It is slow, and shares nothing with the parser. */
final class Arithmetic {
    private final Map<?, ?> parameters;
    private final Map<String, Double> known = new HashMap<>();

    /** Takes the named numbers and formulas, of a file that the scenario reader has accepted. */
    Arithmetic(Map<?, ?> parameters) {
        this.parameters = parameters;
    }

    double value(Object formula) {
        return of(String.valueOf(formula).replace('−', '-').replaceAll("[\\s\\p{Z}\\u200b]", ""));
    }

    private double of(String text) {
        if (text.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?") && !text.startsWith("-")) {
            return Double.parseDouble(text);
        }
        for (String operators : List.of("+-", "*/")) {
            List<Integer> found = outsideBrackets(text, operators);
            if (!found.isEmpty()) {
                int at = found.get(found.size() - 1);
                double left = of(text.substring(0, at));
                double right = of(text.substring(at + 1));
                return text.charAt(at) == '+'
                        ? left + right
                        : text.charAt(at) == '-' ? left - right : text.charAt(at) == '*' ? left * right : left / right;
            }
        }
        if (text.startsWith("-") || text.startsWith("+")) {
            return (text.startsWith("-") ? -1 : 1) * of(text.substring(1));
        }
        List<Integer> powers = outsideBrackets(text, "^");
        if (!powers.isEmpty()) {
            return Math.pow(of(text.substring(0, powers.get(0))), of(text.substring(powers.get(0) + 1)));
        }
        if (text.endsWith(")")) {
            return call(text.substring(0, text.indexOf('(')), text.substring(text.indexOf('(') + 1, text.length() - 1));
        }
        if (!known.containsKey(text)) {
            known.put(text, value(Objects.requireNonNull(parameters.get(text), text)));
        }
        return Objects.requireNonNull(known.get(text));
    }

    private double call(String function, String inside) {
        List<Double> x = new ArrayList<>();
        int from = 0;
        for (int comma : outsideBrackets(inside + ",", ",")) {
            x.add(of(inside.substring(from, comma)));
            from = comma + 1;
        }
        return switch (function) {
            case "" -> x.get(0);
            case "exp" -> Math.exp(x.get(0));
            case "log" -> Math.log(x.get(0));
            case "sqrt" -> Math.sqrt(x.get(0));
            case "min" -> Collections.min(x);
            case "max" -> Collections.max(x);
            case "hill" -> hill(x.get(0), x.get(1), x.get(2));
            default -> throw new UnsettledException("no second account of the function " + function + " exists");
        };
    }

    /** In units of the larger concentration, so that no power overflows. */
    private static double hill(double dose, double half, double steepness) {
        double unit = Math.max(dose, half);
        double bound = Math.pow(dose / unit, steepness);
        return Double.isInfinite(bound) ? 1 : bound / (Math.pow(half / unit, steepness) + bound);
    }

    /** Where some operators stand between two operands. A sign, and the sign of an exponent, do not. */
    private static List<Integer> outsideBrackets(String text, String operators) {
        List<Integer> found = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0
                    && i > 0
                    && operators.indexOf(c) >= 0
                    && "+-*/^".indexOf(text.charAt(i - 1)) < 0
                    && !(operators.equals("+-") && text.substring(0, i).matches("(.*[-+*/^])?[\\d.]+[eE]"))) {
                found.add(i);
            }
        }
        return found;
    }
}
