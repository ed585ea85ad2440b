package org.prolifera.report.page;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.prolifera.input.scenario.Units;
import org.prolifera.plot.Plot.Ink;
import org.prolifera.plot.Plot.Mark;
import org.prolifera.plot.Plot.Series;
import org.prolifera.run.calibration.ArmColumns;

/** Colours arms along a ramp by their dose, or else each in turn, and names one arm of each colour in the legend. */
final class ArmColours {
    private static final int MOST_NAMED = 12;

    private final List<String> labels;
    private final List<String> ramp;
    private final Optional<String> column;

    /** Takes each arm's values, and its name. */
    ArmColours(List<Map<String, String>> arms, List<String> names, Units units) {
        column = ArmColumns.numeric(arms).stream().findFirst();
        labels = column.map(dose -> arms.stream()
                        .map(arm -> units.pairs(Map.of(dose, arm.getOrDefault(dose, ""))))
                        .toList())
                .orElse(names);
        ramp = IntStream.range(0, arms.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i ->
                        column.map(dose -> ArmColumns.number(arms.get(i), dose)).orElse(0.0)))
                .map(labels::get)
                .distinct()
                .toList();
    }

    /** To follow "coloured by". */
    String meaning() {
        return column.orElse("arm");
    }

    /** The arms in the order of their colours, which is then that of the legend. */
    List<Integer> order() {
        return IntStream.range(0, labels.size())
                .boxed()
                .sorted(Comparator.comparingInt(arm -> ramp.indexOf(labels.get(arm))))
                .toList();
    }

    Series line(int arm, double[] x, double[] y) {
        int rank = ramp.indexOf(labels.get(arm));
        boolean isNamed =
                labels.indexOf(labels.get(arm)) == arm && (rank % ((ramp.size() + MOST_NAMED - 1) / MOST_NAMED) == 0);
        Mark mark = labels.size() > 2 * MOST_NAMED ? Mark.THREAD : Mark.LINE;
        return coloured(arm, new Series(isNamed ? labels.get(arm) : "", Ink.FIRST, mark, x, y));
    }

    Series coloured(int arm, Series series) {
        return series.shaded(ramp.indexOf(labels.get(arm)) / Math.max(1.0, ramp.size() - 1));
    }
}
