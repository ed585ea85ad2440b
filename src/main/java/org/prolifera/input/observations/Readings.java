package org.prolifera.input.observations;

import java.nio.file.Path;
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
import java.util.stream.IntStream;
import org.prolifera.input.Cells;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.table.Label;
import org.prolifera.input.table.Place;
import org.prolifera.input.table.Rows;
import org.prolifera.input.table.Timing;
import org.prolifera.model.Observations;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;

/** Makes a measurement of each sum of columns in each row of a table. */
final class Readings {
    /**
     * How the rows are to be taken.
     *
     * @param series how many of a row's labels name its well; the others are its cells under {@code by}
     * @param blanks how many of the last columns of numbers hold the background
     */
    record Rules(Timing timing, double end, int series, List<String> by, double background, int blanks, double scale) {}

    private final Path file;
    private final Rows rows;
    private final Rules rules;
    private final ArmGrouping arms;
    private final BitSet used = new BitSet();
    private final Set<Place> gaps =
            new TreeSet<>(Comparator.comparingInt(Place::line).thenComparingInt(Place::column));
    private final double[] backgrounds;
    private final List<List<Place>> blanks = new ArrayList<>();
    private boolean startsAgain;

    /** The columns of numbers are the time, those of each sum in turn, and the blanks. */
    Readings(Path file, Rows rows, List<ColumnSum> sums, Rules rules) {
        this.file = file;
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
    }

    ArmGrouping arms() {
        return arms;
    }

    int usedRows() {
        return used.cardinality();
    }

    /** Whether the times of a well's column do, which makes each run a well of its own. */
    boolean startsAgain() {
        return startsAgain;
    }

    void warnOfGaps(Notices notices) {
        if (!gaps.isEmpty()) {
            notices.warn(FileNames.shown(file) + ": skipped " + Numbers.count(gaps.size(), "cell")
                    + (gaps.size() == 1 ? " that is" : " that are")
                    + " empty, NA, NaN or infinite, with any measurement that needs "
                    + (gaps.size() == 1 ? "it" : "them") + " ("
                    + Words.some(gaps.stream().map(Place::address).toList()) + ")");
        }
    }

    /** NaN where every blank is missing. */
    private double background(int row, int first) {
        int[] present = IntStream.range(first, first + rules.blanks)
                .filter(column -> isPresent(row, column))
                .toArray();
        blanks.add(places(row, present));
        return rules.blanks == 0
                ? rules.background
                : Arrays.stream(present)
                        .mapToDouble(column -> rows.column(column)[row])
                        .average()
                        .orElse(Double.NaN);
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

    private boolean isWhole(int row, int[] columns) {
        int cells = places(row, columns).size();
        if (cells > 0 && cells < columns.length) {
            throw rows.error(
                    row,
                    "has a time that is not in every block of a sum; sum only blocks that were read at the same times");
        }
        boolean hasTime = isPresent(row, 0);
        return Arrays.stream(columns).filter(column -> isPresent(row, column)).count() == columns.length
                && hasTime
                && !Double.isNaN(backgrounds[row]);
    }

    private void add(ColumnSum sum, int[] columns) {
        double[] times = rows.column(0);
        boolean mayRestart = !sum.well().isEmpty()
                && rules.series == 0
                && (rules.by.isEmpty() || !sum.arm().isEmpty());
        Set<Double> seen = new HashSet<>();
        double last = 0;
        int run = 1;
        for (int row = 0; row < rows.size(); row++) {
            if (!isWhole(row, columns)) {
                continue;
            }
            requireInRun(row);
            // No culture can go back in time.
            run += !seen.add(times[row]) && times[row] < last && mayRestart ? 1 : 0;
            last = times[row];
            List<Label> labels = rows.labelsOf(row);
            List<Label> series = labels.subList(0, rules.series);
            double total = 0;
            for (int column : columns) {
                total += rows.column(column)[row];
            }
            arms.add(
                    sum.arm().isEmpty() ? arm(row, labels.subList(rules.series, labels.size())) : sum.arm(),
                    new Reading(
                            new Observations.Point(
                                    sum.quantity(),
                                    Math.min(rules.end, last * rules.timing.scale()),
                                    rules.scale * (total - backgrounds[row]),
                                    well(series, sum.well(), run)),
                            well(series, sum.wellName(), run),
                            places(row, columns),
                            blanks.get(row)));
            used.set(row);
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

    private List<Label> arm(int row, List<Label> labels) {
        for (int i = 0; i < labels.size(); i++) {
            if (labels.get(i).text().isEmpty()) {
                throw rows.error(
                        row,
                        "has nothing in column " + InputException.quote(rules.by.get(i)) + ", so it belongs to no arm");
            }
        }
        return labels;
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
