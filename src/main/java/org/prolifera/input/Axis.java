package org.prolifera.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import org.prolifera.text.Numbers;

/** Evenly spaced values of one key of a scenario. */
public record Axis(String key, BigDecimal from, BigDecimal to, int count) {
    /** Reads {@code KEY=FROM:TO:COUNT} texts, and refuses a grid past a limit. Errors name no file: callers add it. */
    public static List<Axis> parseAll(List<String> texts, ScenarioTemplate template, long mostPoints) {
        List<Axis> axes =
                texts.stream().map(text -> parse(text, template.numericKeys())).toList();
        if (axes.stream().map(Axis::key).distinct().count() < axes.size()) {
            throw new InputException("names one key twice");
        }
        double points = axes.stream().mapToDouble(Axis::count).reduce(1, (a, b) -> a * b);
        if (points > (double) mostPoints) {
            throw new InputException("asks for " + Numbers.exact(points) + " points, past the limit of " + mostPoints);
        }
        return axes;
    }

    private static Axis parse(String text, Set<String> keys) {
        String[] parts = text.split("\\s*[=:]\\s*", -1);
        if (parts.length != 4 || !isFinite(parts[1]) || !isFinite(parts[2]) || !parts[3].matches("0*[1-9]\\d{0,8}")) {
            throw new InputException(
                    "must have the form KEY=FROM:TO:COUNT, with decimal points and a count from 1 to 999999999, but is "
                            + InputException.quote(text));
        }
        String key = Spelling.match(parts[0], keys)
                .orElseThrow(() -> new InputException("names " + InputException.quote(parts[0])
                        + ", which is no number of this scenario; " + Spelling.advice(parts[0], keys)));
        Axis axis = new Axis(key, decimal(parts[1]), decimal(parts[2]), Integer.parseInt(parts[3]));
        if (axis.count == 1 && axis.from.compareTo(axis.to) != 0) {
            throw new InputException("has a count of 1, so FROM and TO must be equal in " + InputException.quote(text));
        }
        return axis;
    }

    private static boolean isFinite(String text) {
        return Double.isFinite(Cells.plainNumber(text).orElse(Double.NaN));
    }

    private static BigDecimal decimal(String text) {
        return new BigDecimal(Numbers.exact(Cells.plainNumber(text).orElseThrow()));
    }

    /** Computed in decimal, so that a grid from 0 to 1 holds 0.3 and not 0.30000000000000004. */
    public double value(int index) {
        return index == 0
                ? from.doubleValue()
                : to.subtract(from)
                        .multiply(BigDecimal.valueOf(index))
                        .divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL64)
                        .add(from)
                        .doubleValue();
    }
}
