package org.prolifera.verify.independent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A formula in reverse Polish order, by Dijkstra's shunting yard. It shares nothing with the parser, and never recurses. */
final class Postfix {
    private static final Pattern TOKEN =
            Pattern.compile("([\\d.]+(?:[eE][-+]?\\d+)?)|([\\p{L}_][\\p{L}\\p{Nd}_]*)(\\()?|.");
    private static final Pattern BLANK = Pattern.compile("[\\s\\p{Z}\\u200b]");
    private static final String NEGATION = "~";

    /** A number, a name, or an operator or a function that takes so many values. */
    private record Item(String word, double number, int operands) {}

    private final List<Item> items = new ArrayList<>();
    private final Set<String> names = new LinkedHashSet<>();

    /** Takes a formula that the scenario reader has accepted. */
    Postfix(Object formula) {
        String text = String.valueOf(formula).replace('−', '-');
        Matcher token = TOKEN.matcher(BLANK.matcher(text).replaceAll(""));
        Deque<Item> waiting = new ArrayDeque<>();
        boolean wantsOperand = true;
        while (token.find()) {
            String word = token.group();
            if (token.group(1) != null) {
                items.add(new Item("", Double.parseDouble(word), 0));
            } else if (word.endsWith("(")) {
                waiting.push(new Item(word, 0, 1));
            } else if (token.group(2) != null) {
                items.add(new Item(word, 0, 0));
                names.add(word);
            } else if (word.equals(",") || word.equals(")")) {
                release(waiting, 1);
                Item call = waiting.pop();
                if (word.equals(",")) {
                    waiting.push(new Item(call.word, 0, call.operands + 1));
                } else {
                    items.add(call);
                }
            } else if (!wantsOperand) {
                // A power groups from the right, so it lets an earlier one wait.
                release(waiting, rank(word) + (word.equals("^") ? 1 : 0));
                waiting.push(new Item(word, 0, 2));
            } else if (word.equals("-")) {
                waiting.push(new Item(NEGATION, 0, 1));
            }
            wantsOperand = "(,+-*/^".contains(word) || word.endsWith("(");
        }
        release(waiting, 1);
    }

    private static int rank(String word) {
        return switch (word) {
            case "+", "-" -> 1;
            case "*", "/" -> 2;
            case NEGATION -> 3;
            case "^" -> 4;
            default -> 0;
        };
    }

    private void release(Deque<Item> waiting, int leastRank) {
        while (!waiting.isEmpty() && rank(waiting.element().word) >= leastRank) {
            items.add(waiting.pop());
        }
    }

    Set<String> names() {
        return names;
    }

    double value(ToDoubleFunction<String> named) {
        double[] stack = new double[items.size()];
        int size = 0;
        for (Item item : items) {
            size -= item.operands;
            stack[size] = item.word.isEmpty()
                    ? item.number
                    : item.operands == 0
                            ? named.applyAsDouble(item.word)
                            : apply(item.word, Arrays.copyOfRange(stack, size, size + item.operands));
            size++;
        }
        return stack[0];
    }

    private static double apply(String word, double[] x) {
        return switch (word) {
            case "(" -> x[0];
            case NEGATION -> -x[0];
            case "+" -> x[0] + x[1];
            case "-" -> x[0] - x[1];
            case "*" -> x[0] * x[1];
            case "/" -> x[0] / x[1];
            case "^" -> Math.pow(x[0], x[1]);
            case "exp(" -> Math.exp(x[0]);
            case "log(" -> Math.log(x[0]);
            case "sqrt(" -> Math.sqrt(x[0]);
            case "sin(" -> Math.sin(x[0]);
            case "cos(" -> Math.cos(x[0]);
            case "min(" -> Arrays.stream(x).min().orElseThrow();
            case "max(" -> Arrays.stream(x).max().orElseThrow();
            case "hill(" -> hill(x[0], x[1], x[2]);
            default -> throw new UnsettledException("no second account of the function " + word + ") exists");
        };
    }

    /** In units of the larger concentration, so that no power overflows. */
    private static double hill(double dose, double half, double steepness) {
        double unit = Math.max(dose, half);
        double bound = Math.pow(dose / unit, steepness);
        return Double.isInfinite(bound) ? 1 : bound / (Math.pow(half / unit, steepness) + bound);
    }
}
