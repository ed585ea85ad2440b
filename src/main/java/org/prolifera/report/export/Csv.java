package org.prolifera.report.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.Cells;
import org.prolifera.input.observations.Measurements;
import org.prolifera.input.observations.Reading;
import org.prolifera.model.Observations;
import org.prolifera.output.Json;
import org.prolifera.run.calibration.WhatIf;
import org.prolifera.solve.Trajectory;
import org.prolifera.sweep.Axis;
import org.prolifera.sweep.Measure;
import org.prolifera.sweep.Sweep;
import org.prolifera.text.Numbers;

/** CSV output. A cell is a number, or text that starts with a word of ours, so no spreadsheet can take it for a formula. */
public final class Csv {
    private Csv() {}

    /** With the ends of the band of S, F and P as further columns. */
    public static void write(Trajectory trajectory, Optional<WhatIf.Band> band, Appendable out) throws IOException {
        int rows = trajectory.size();
        out.append("t,S,F,P" + (band.isPresent() ? bandHeader(Stream.of("S", "F", "P")) : "") + "\n");
        for (int i = 0; i < rows; i++) {
            double slow = trajectory.slow()[i];
            double fast = trajectory.fast()[i];
            out.append(cell(trajectory.times()[i]) + "," + cell(slow) + "," + cell(fast) + "," + cell(slow + fast));
            out.append((band.isPresent() ? bandCells(band, IntStream.of(i, rows + i, 2 * rows + i)) : "") + "\n");
        }
    }

    public static void write(Measurements measured, Appendable out) throws IOException {
        out.append("arm,well,time,quantity,value,cell\n");
        for (Map.Entry<Map<String, String>, List<Reading>> arm : measured.rows().entrySet()) {
            String name = arm.getKey().entrySet().stream()
                    .map(column -> column.getKey() + "=" + column.getValue())
                    .collect(Collectors.joining(" "));
            for (Reading one : arm.getValue()) {
                Observations.Point point = one.point();
                out.append(plain(name) + "," + plain(one.well()) + "," + cell(point.time()) + ",");
                String value = Numbers.rounded(point.value(), 15);
                out.append(Json.word(point.quantity()) + "," + value + "," + one.source() + "\n");
            }
        }
    }

    private static String plain(String text) {
        return text.matches("(\\p{L}[\\p{L}\\d_.=/#: -]*)?") ? text : label(text);
    }

    private static String bandHeader(Stream<String> names) {
        return names.map(name -> "," + name + "_low," + name + "_high").collect(Collectors.joining());
    }

    private static String bandCells(Optional<WhatIf.Band> band, IntStream outputs) {
        return outputs.mapToObj(
                        i -> band.map(ends -> "," + cellOrBlank(ends.low()[i]) + "," + cellOrBlank(ends.high()[i]))
                                .orElse(",,"))
                .collect(Collectors.joining());
    }

    public static String of(Trajectory trajectory) {
        StringBuilder text = new StringBuilder();
        try {
            write(trajectory, Optional.empty(), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static String sweepHeader(List<Axis> axes, List<Measure> measures, boolean hasBand) {
        Stream<String> keys = axes.stream().map(Axis::key).map(key -> key.matches("[\\w.-]+") ? key : quoted(key));
        String band = hasBand ? bandHeader(measures.stream().map(Measure::key)) : "";
        return keys.collect(Collectors.joining(",")) + aroundStatus(measures, Measure::key, "status") + band + "\n";
    }

    /** An event that never happens leaves its cell empty, and so does a point that failed. */
    public static String row(Sweep.Point point, List<Measure> measures) {
        String status = point.milestones().isPresent() ? "ok" : quoted("failed: " + point.failure());
        return Arrays.stream(point.values()).mapToObj(Csv::cell).collect(Collectors.joining(","))
                + aroundStatus(measures, measure -> cellOrBlank(point.measure(measure)), status) + "\n";
    }

    public static String row(Sweep.Point point, List<Measure> measures, Optional<WhatIf.Band> band) {
        return row(point, measures).stripTrailing() + bandCells(band, IntStream.range(0, measures.size())) + "\n";
    }

    private static String aroundStatus(List<Measure> measures, Function<Measure, String> cell, String status) {
        StringBuilder before = new StringBuilder();
        StringBuilder after = new StringBuilder();
        measures.forEach(measure ->
                (measure.followsStatus() ? after : before).append(',').append(cell.apply(measure)));
        return before + "," + status + after;
    }

    /** A user's text. The space, which the table reader trims, keeps a spreadsheet from taking it for a formula. */
    static String label(String text) {
        return Cells.plainNumber(text).isPresent() || text.matches("[\\p{L}][\\p{L}\\d_.-]*")
                ? text
                : quoted((text.matches("(?s)[-=+@].*") ? " " : "") + text);
    }

    private static String cellOrBlank(double value) {
        return Double.isNaN(value) ? "" : cell(value);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"").replace('\n', ' ') + '"';
    }

    private static String cell(double value) {
        return Numbers.forData(value);
    }
}
