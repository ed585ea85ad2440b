package org.prolifera.report.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.model.Model;
import org.prolifera.solve.Trajectory;
import org.prolifera.sweep.Axis;
import org.prolifera.sweep.Measure;
import org.prolifera.sweep.Sweep;
import org.prolifera.text.Numbers;

/** CSV output. A cell is a number, or text that starts with a word of ours, so no spreadsheet can take it for a formula. */
public final class Csv {
    private Csv() {}

    public static void write(Trajectory trajectory, Appendable out) throws IOException {
        out.append("t,S,F,P\n");
        for (int i = 0; i < trajectory.size(); i++) {
            double slow = trajectory.slow()[i];
            double fast = trajectory.fast()[i];
            out.append(
                    cell(trajectory.times()[i]) + "," + cell(slow) + "," + cell(fast) + "," + cell(slow + fast) + "\n");
        }
    }

    public static String of(Trajectory trajectory) {
        StringBuilder text = new StringBuilder();
        try {
            write(trajectory, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static String sweepHeader(List<Axis> axes, Model model) {
        return Stream.concat(
                        axes.stream().map(axis -> axis.key().matches("[\\w.-]+") ? axis.key() : quoted(axis.key())),
                        Measure.of(model).stream().map(Measure::key))
                .collect(Collectors.joining(",", "", ",status\n"));
    }

    /** An event that never happens leaves its cell empty, and so does a point that failed. */
    public static String row(Sweep.Point point, Model model) {
        StringJoiner row = new StringJoiner(",", "", "\n");
        for (double value : point.values()) {
            row.add(cell(value));
        }
        for (Measure measure : Measure.of(model)) {
            double value = point.measure(measure);
            row.add(Double.isNaN(value) ? "" : cell(value));
        }
        return row.add(point.milestones().isPresent() ? "ok" : quoted("failed: " + point.failure()))
                .toString();
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"").replace('\n', ' ') + '"';
    }

    private static String cell(double value) {
        return Numbers.forData(value);
    }
}
