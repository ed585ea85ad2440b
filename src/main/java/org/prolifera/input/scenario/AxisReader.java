package org.prolifera.input.scenario;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.sweep.Axis;
import org.prolifera.text.Numbers;

/** Reads the ranges of a sweep. Its errors name no file: callers add it. */
public final class AxisReader {
    private static final Pattern RANGE =
            Pattern.compile("(.*?)\\s*[=:]\\s*([^=:]*?)\\s*[=:]\\s*([^=:]*?)\\s*[=:]\\s*(0*[1-9]\\d{0,8})");

    private AxisReader() {}

    /** Reads {@code KEY=FROM:TO:COUNT} texts, and refuses a grid past a limit. */
    public static List<Axis> read(List<String> texts, WrittenScenario scenario, long mostPoints) {
        List<String> paths = List.copyOf(scenario.formulas().keySet());
        List<Axis> axes = texts.stream().map(text -> read(text, paths)).toList();
        if (axes.stream().map(Axis::key).distinct().count() < axes.size()) {
            throw new InputException("names one key twice");
        }
        double points = axes.stream().mapToDouble(Axis::count).reduce(1, (a, b) -> a * b);
        if (points > (double) mostPoints) {
            throw new InputException("asks for " + Numbers.exact(points) + " points, past the limit of " + mostPoints);
        }
        return axes;
    }

    private static Axis read(String text, List<String> paths) {
        Matcher parts = RANGE.matcher(text);
        if (text.length() > 1000 || !parts.matches() || !isFinite(parts.group(2)) || !isFinite(parts.group(3))) {
            throw new InputException(
                    "must have the form KEY=FROM:TO:COUNT, with decimal points and a count from 1 to 999999999, but is "
                            + InputException.quote(text));
        }
        String name = parts.group(1);
        String unknown = "names " + InputException.quote(name) + ", which is no number of this scenario; ";
        String key = Spelling.require(name, paths, advice -> new InputException(unknown + advice));
        Axis axis = new Axis(key, decimal(parts.group(2)), decimal(parts.group(3)), Integer.parseInt(parts.group(4)));
        if (axis.count() == 1 && axis.from().compareTo(axis.to()) != 0) {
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
}
