package org.prolifera.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.prolifera.numeric.Rounding;

/**
 * Formulas compiled to instructions over an array of slots. What several share is done once, and what depends on the time alone
 * comes apart from what depends on the densities.
 */
final class Program {
    /** The slots of t, S, F and P. Those of the drugs follow. */
    static final int TIME = 0;

    static final int SLOW = 1;
    static final int FAST = 2;
    static final int TOTAL = 3;
    static final int DRUGS = 4;

    /** What a slot depends on, as bits. */
    private static final int ON_TIME = 1;

    private static final int ON_DRUGS = 2;
    private static final int ON_STATE = 4;

    /** A landmark is looked for in so many parts of a span. */
    private static final int LOOKS = 4;

    private record Instruction(Operator operator, int a, int b, int c, int result) {}

    private final Map<Expression, Integer> slots = new HashMap<>();
    private final List<Double> constants = new ArrayList<>();
    private final List<Integer> dependence = new ArrayList<>();
    private final List<Instruction> ofTime = new ArrayList<>();
    private final List<Instruction> ofState = new ArrayList<>();
    private final int[] results;
    private final double[] start;
    private final Instruction[] corners;

    /** In a sine's argument, between landmarks. Without a function that could sharpen it to a pulse, only aliasing must be prevented. */
    private final double stride;

    private final boolean usesTime;

    Program(List<Formula> formulas, double capacity, List<Drug> drugs) {
        Model.VARIABLES.forEach(name -> add(Expression.of(name), 0, name.equals("t") ? ON_TIME : ON_STATE));
        drugs.forEach(drug -> add(Expression.of(drug.name()), 0, ON_DRUGS));
        add(Expression.of("K"), capacity, 0);
        add(Expression.of("pi"), Math.PI, 0);
        results = formulas.stream().mapToInt(formula -> slot(formula.tree)).toArray();
        corners = Stream.concat(ofTime.stream(), ofState.stream())
                .filter(one -> (one.operator == Operator.MIN || one.operator == Operator.MAX)
                        && dependence.get(one.result) != ON_TIME)
                .toArray(Instruction[]::new);
        Set<Operator> mild = Set.of(Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, Operator.SIN, Operator.COS);
        stride = Stream.concat(ofTime.stream(), ofState.stream())
                        .allMatch(one -> mild.contains(one.operator)
                                || (dependence.get(one.result) & ON_TIME) == 0
                                || (one.operator == Operator.DIVIDE && dependence.get(one.b) == 0))
                ? 2 * Math.PI
                : Math.PI / 2;
        usesTime = ofTime.stream().anyMatch(one -> dependence.get(one.result) == ON_TIME);
        start = constants.stream().mapToDouble(value -> value).toArray();
    }

    private int add(Expression node, double value, int dependsOn) {
        slots.put(node, constants.size());
        constants.add(value);
        dependence.add(dependsOn);
        return constants.size() - 1;
    }

    private int slot(Expression node) {
        Integer known = slots.get(node);
        if (node.operator() == Operator.NAME && known == null) {
            throw new ParameterException("formula", "has the name '" + node.name() + "', which is no drug");
        }
        if (known != null || node.operands().isEmpty()) {
            return known != null ? known : add(node, node.number(), 0);
        }
        int[] x = new int[3];
        int dependsOn = 0;
        for (int i = 0; i < x.length; i++) {
            x[i] = i < node.operands().size() ? slot(node.operands().get(i)) : x[0];
            dependsOn |= dependence.get(x[i]);
        }
        int result = add(
                node, node.operator().apply(constants.get(x[0]), constants.get(x[1]), constants.get(x[2])), dependsOn);
        if (dependsOn != 0) {
            (dependsOn >= ON_STATE ? ofState : ofTime).add(new Instruction(node.operator(), x[0], x[1], x[2], result));
        }
        return result;
    }

    /** The slot of a formula, by its place among those given. */
    int result(int formula) {
        return results[formula];
    }

    /** What some slots hold for each formula. */
    double[] results(double[] values) {
        double[] each = new double[results.length];
        Arrays.setAll(each, formula -> values[results[formula]]);
        return each;
    }

    /** Fresh slots, with all that follows from the time and the drugs' levels. */
    double[] at(double time, double[] levels) {
        double[] values = start.clone();
        values[TIME] = time;
        System.arraycopy(levels, 0, values, DRUGS, levels.length);
        run(ofTime, values);
        return values;
    }

    void enter(double slow, double fast, double[] values) {
        values[SLOW] = slow;
        values[FAST] = fast;
        values[TOTAL] = slow + fast;
        run(ofState, values);
    }

    private static void run(List<Instruction> code, double[] values) {
        for (int i = 0; i < code.size(); i++) {
            Instruction one = code.get(i);
            values[one.result] = one.operator.apply(values[one.a], values[one.b], values[one.c]);
        }
    }

    /** Fills in the error of each result from those of the variables, and a rounding at each step: a running error analysis. */
    void propagate(double[] values, double[] errors) {
        for (List<Instruction> code : List.of(ofTime, ofState)) {
            for (Instruction one : code) {
                double error = Rounding.EPSILON * Math.abs(values[one.result]);
                if (one.operator == Operator.ADD || one.operator == Operator.SUBTRACT) {
                    error = Math.min(error, Math.min(Math.abs(values[one.a]), Math.abs(values[one.b])));
                }
                for (int operand = 0; operand < 3; operand++) {
                    int slot = operand == 0 ? one.a : operand == 1 ? one.b : one.c;
                    if (errors[slot] > 0 && (operand == 0 || slot != one.a)) {
                        double kept = values[slot];
                        values[slot] += errors[slot];
                        double change = Math.abs(
                                one.operator.apply(values[one.a], values[one.b], values[one.c]) - values[one.result]);
                        values[slot] = kept;
                        error += Double.isFinite(change) ? change : 0;
                    }
                }
                errors[one.result] = error;
            }
        }
    }

    /** Whether a min or a max depends on a density or a level, and so has corners that are no landmarks. */
    boolean hasCorners() {
        return corners.length > 0;
    }

    /** For each of those, its first operand less its second, or 0 if their errors would explain that. */
    double[] cornerGaps(double[] values, double[] errors) {
        return Arrays.stream(corners)
                .mapToDouble(one -> Math.abs(values[one.a] - values[one.b]) > errors[one.a] + errors[one.b]
                        ? values[one.a] - values[one.b]
                        : 0)
                .toArray();
    }

    /**
     * However narrow a pulse in t is, it lies where some smoother part of its formula changes sign, or a sine passes a quarter of its
     * period. A step that ends there has a node on the pulse.
     */
    double nextLandmark(double from, double to) {
        if (!usesTime) {
            return to;
        }
        double low = from + 1e-12 * to;
        long before = sides(low);
        for (int look = LOOKS - 1; look >= 0 && low < to; look--) {
            double high = low + (to - low) / (look + 1);
            if (sides(high) != before) {
                for (double middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
                    boolean isPast = sides(middle) != before;
                    low = isPast ? low : middle;
                    high = isPast ? middle : high;
                }
                return high;
            }
            low = high;
        }
        return to;
    }

    /** A hash that changes at each landmark. */
    private long sides(double time) {
        double[] values = at(time, new double[0]);
        long hash = 0;
        for (Instruction one : ofTime) {
            double a = values[one.a];
            double b = values[one.b];
            double side = dependence.get(one.result) != ON_TIME
                    ? 0
                    : switch (one.operator) {
                        case SIN, COS -> Math.floor(a / stride);
                        case MIN, MAX, HILL -> a > b ? 1 : 0;
                        case MULTIPLY ->
                            (dependence.get(one.a) == 0 || dependence.get(one.b) == 0)
                                    ? 0
                                    : (a > 0 ? 1 : 0) + (b > 0 ? 2 : 0);
                        case POWER, EXP -> a > 0 ? 1 : 0;
                        default -> 0;
                    };
            hash = 1_000_003 * hash + (int) side;
        }
        return hash;
    }
}
