package org.prolifera.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.prolifera.text.Numbers;

/** Arithmetic on numbers and names: + − * / ^, {@code exp}, {@code log}, {@code sqrt}, {@code sin}, {@code cos}, {@code min}, {@code max} and {@code hill}. It can do nothing else, and gives the same digits on every machine. Immutable. */
public final class Formula {
    /** Names that stand for formulas which use others twice could otherwise grow without bound. */
    private static final int MOST_NODES = 1000;

    final Expression tree;

    /** The key that an error in a run should blame; empty for a population's own. */
    final String source;

    private final String text;
    private final Map<String, Integer> names;

    Formula(String text, Expression tree, Map<String, Integer> names, String source) {
        this.text = text;
        this.tree = tree;
        this.names = Collections.unmodifiableMap(names);
        this.source = source;
    }

    /** Refuses what is no formula, over 1,000 characters or 50 levels deep, with a {@link ParameterException}. */
    public static Formula parse(String text) {
        return new FormulaParser(text).formula();
    }

    /** A plain number. */
    public static Formula of(double value) {
        return new Formula("", Expression.of(value), Map.of(), "");
    }

    /** Whether it was given as a plain number. */
    public boolean isNumber() {
        return text.isEmpty() && tree.operator() == Operator.NUMBER;
    }

    /** The names that it uses, each with the position, from 1, at which it first stands. */
    public Map<String, Integer> names() {
        return names;
    }

    /** Throws a {@link ParameterException} that gives the position if any part of it has no finite value. */
    public double value(ToDoubleFunction<String> named) {
        return folded(tree, name -> Expression.of(named.applyAsDouble(name))).number();
    }

    /** As a solver takes it: a part may be infinite, as in {@code exp(-1 / 0)}, and nothing is thrown. */
    public double valueOrNaN(ToDoubleFunction<String> named) {
        return unchecked(tree, named);
    }

    private static double unchecked(Expression node, ToDoubleFunction<String> named) {
        double[] x = {node.operator() == Operator.NAME ? named.applyAsDouble(node.name()) : node.number(), 0, 0};
        for (int i = 0; i < node.operands().size(); i++) {
            x[i] = unchecked(node.operands().get(i), named);
        }
        return node.operator().applyStrictly(x[0], x[1], x[2]);
    }

    /** With some names replaced by formulas, and whatever is then constant worked out as by {@link #value}. */
    public Formula with(Map<String, Formula> replacements) {
        Map<String, Integer> left = new LinkedHashMap<>();
        names.forEach((name, position) -> {
            Formula other = replacements.get(name);
            (other == null ? Set.of(name) : other.names.keySet()).forEach(one -> left.putIfAbsent(one, position));
        });
        Expression whole = folded(
                tree, name -> replacements.containsKey(name) ? replacements.get(name).tree : Expression.of(name));
        if (whole.size() > MOST_NODES) {
            throw new ParameterException(
                    "formula",
                    "is past the limit of " + MOST_NODES + " terms, with the parameters that vary written out");
        }
        return new Formula("", whole, left, source);
    }

    Formula from(String key) {
        return new Formula(text, tree, names, key);
    }

    private Expression folded(Expression node, Function<String, Expression> named) {
        if (node.operands().isEmpty()) {
            return node.operator() == Operator.NAME ? named.apply(node.name()) : node;
        }
        List<Expression> operands = new ArrayList<>();
        double[] x = new double[3];
        boolean isConstant = true;
        for (Expression operand : node.operands()) {
            Expression done = folded(operand, named);
            isConstant &= done.operator() == Operator.NUMBER;
            x[operands.size()] = done.number();
            operands.add(done);
        }
        if (!isConstant) {
            return Expression.of(node.operator(), node.position(), operands);
        }
        double value = node.operator().applyStrictly(x[0], x[1], x[2]);
        if (!Double.isFinite(value)) {
            throw FormulaParser.error(toString(), problem(node, x), node.position());
        }
        return Expression.of(value);
    }

    private static String problem(Expression node, double[] x) {
        Operator operator = node.operator();
        if (operator.isFunction()) {
            return "has no finite value for " + operator.word()
                    + Arrays.stream(x, 0, node.operands().size())
                            .mapToObj(Numbers::brief)
                            .collect(Collectors.joining(", ", "(", ")"));
        }
        boolean isPower = operator == Operator.POWER;
        return (isPower ? (x[0] == 0 && x[1] < 0) : (operator == Operator.DIVIDE && x[1] == 0))
                ? "divides by zero"
                : (isPower && x[0] < 0) ? "takes a power of a negative number" : "overflows";
    }

    /** Whether it does the same arithmetic, however it is spaced. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula that && tree.equals(that.tree);
    }

    @Override
    public int hashCode() {
        return tree.hashCode();
    }

    /** As it was written, if it was. */
    @Override
    public String toString() {
        return text.isEmpty() ? tree.toString() : text;
    }
}
