package org.prolifera.input.observations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.Cells;
import org.prolifera.input.table.Label;
import org.prolifera.input.table.Place;
import org.prolifera.input.table.Rows;
import org.prolifera.input.table.Timing;
import org.prolifera.model.Observations.Point;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;

/** Makes a measurement of each sum of columns in each row of a table. */
final class Readings {
    /**
     * How the rows are to be taken.
     *
     * @param series the columns that name a row's well
     * @param blanks the columns that hold the background
     * @param background what is taken off if there are none
     */
    record Rules(
            Timing timing,
            double end,
            List<String> series,
            List<String> by,
            List<String> blanks,
            double background,
            double scale) {
        List<String> labels() {
            return Stream.concat(series.stream(), by.stream()).toList();
        }
    }

    final ArmGrouping arms;
    final BitSet usedRows = new BitSet();

    /** Whether the times of a well's column do, which makes each run a well of its own. */
    boolean startsAgain;

    private final Rows rows;
    private final Rules rules;

    private final Set<Place> gaps =
            new TreeSet<>(Comparator.comparingInt(Place::line).thenComparingInt(Place::column));
    private final double[] backgrounds;
    private final List<List<Place>> blanks = new ArrayList<>();

    /** The columns of numbers are the time, those of each sum in turn, and the blanks. It warns of any gaps in them. */
    Readings(Rows rows, List<ColumnSum> sums, Rules rules) {
        this.rows = rows;
        this.rules = rules;
        arms = new ArmGrouping(rules.by);
        int firstBlank = 1 + sums.stream().mapToInt(sum -> sum.columns().size()).sum();
        backgrounds = IntStream.range(0, rows.size())
                .mapToDouble(row -> background(row, firstBlank))
                .toArray();
        int next = 1;
        for (ColumnSum sum : sums) {
            add(sum, IntStream.range(next, next + sum.columns().size()).toArray());
            next += sum.columns().size();
        }
        if (!gaps.isEmpty()) {
            rows.warn("skipped " + Numbers.count(gaps.size(), "cell") + (gaps.size() == 1 ? " that is" : " that are")
                    + " empty, NA, NaN or infinite, with any measurement that needs "
                    + (gaps.size() == 1 ? "it" : "them") + " ("
                    + Words.some(gaps.stream().map(Place::address).toList()) + ")");
        }
    }

    /** NaN where every blank is missing. */
    private double background(int row, int first) {
        int[] present = IntStream.range(first, first + rules.blanks.size())
                .filter(column -> isPresent(row, column))
                .toArray();
        blanks.add(places(row, present));
        DoubleStream values = Arrays.stream(present).mapToDouble(column -> rows.column(column)[row]);
        return rules.blanks.isEmpty() ? rules.background : values.average().orElse(Double.NaN);
    }

    private boolean isPresent(int row, int column) {
        boolean isPresent = Double.isFinite(rows.column(column)[row]);
        if (!isPresent) {
            rows.place(row, column).ifPresent(gaps::add);
        }
        return isPresent;
    }

    private List<Place> places(int row, int[] columns) {
        return List.copyOf(Arrays.stream(columns)
                .mapToObj(column -> rows.place(row, column))
                .flatMap(Optional::stream)
                .toList());
    }

    private boolean isWhole(int row, int[] columns, int cells) {
        if (cells > 0 && cells < columns.length) {
            String advice = "; sum only blocks that were read at the same times";
            throw rows.error(row, "has a time that is not in every block of a sum" + advice);
        }
        boolean hasTime = isPresent(row, 0);
        return Arrays.stream(columns).filter(column -> isPresent(row, column)).count() == columns.length
                && hasTime
                && !Double.isNaN(backgrounds[row]);
    }

    private void add(ColumnSum sum, int[] columns) {
        double[] times = rows.column(0);
        boolean mayRestart = !sum.well().isEmpty()
                && rules.series.isEmpty()
                && (rules.by.isEmpty() || !sum.arm().isEmpty());
        Set<Double> seen = new HashSet<>();
        double last = 0;
        int run = 1;
        for (int row = 0; row < rows.size(); row++) {
            List<Place> cells = places(row, columns);
            if (!isWhole(row, columns, cells.size())) {
                continue;
            }
            requireInRun(row);
            // No culture can go back in time.
            run += !seen.add(times[row]) && times[row] < last && mayRestart ? 1 : 0;
            last = times[row];
            List<Label> labels = rows.labelsOf(row);
            List<Label> series = labels.subList(0, rules.series.size());
            double total = 0;
            for (int column : columns) {
                total += rows.column(column)[row];
            }
            double time = Math.min(rules.end, last * rules.timing.scale());
            double value = rules.scale * (total - backgrounds[row]);
            Point point = new Point(sum.quantity(), time, value, well(series, sum.well(), run));
            Reading reading = new Reading(point, well(series, sum.wellName(), run), cells, blanks.get(row));
            arms.add(sum.arm().isEmpty() ? arm(row, labels) : sum.arm(), reading);
            usedRows.set(row);
        }
        startsAgain |= run > 1;
    }

    private void requireInRun(int row) {
        double time = rows.column(0)[row];
        if (time < 0 || rules.timing.isAfter(time, rules.end)) {
            throw rows.error(
                    row,
                    "a time" + (rules.timing.scale() == 1 ? "" : ", times timeScale,")
                            + " must be from 0 to the scenario's end, " + Numbers.exact(rules.end)
                            + ", unless until passes it over, but this one is " + Numbers.exact(time));
        }
    }

    private List<Label> arm(int row, List<Label> all) {
        rows.requireLabels(row, rules.series.size(), rules.by, ", so it belongs to no arm");
        return all.subList(rules.series.size(), all.size());
    }

    private static String well(List<Label> series, String replicate, int run) {
        if (series.isEmpty()) {
            return run == 1 ? replicate : replicate + "#" + run;
        }
        return series.stream().allMatch(label -> Cells.isMissing(label.text()))
                ? ""
                : series.stream().map(Label::text).collect(Collectors.joining("/"))
                        + (replicate.isEmpty() ? "" : "/" + replicate);
    }
}
