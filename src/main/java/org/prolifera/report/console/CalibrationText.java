package org.prolifera.report.console;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.report.text.ArmsTable;
import org.prolifera.report.text.CalibrationAnswer;
import org.prolifera.report.text.EstimatesTable;
import org.prolifera.report.text.ModelComparison;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.text.Words;

/** Lays a calibration's result out for a terminal. */
public final class CalibrationText {
    private static final int WIDTH = 120;

    /** Past this many arms, only the worst get a line. */
    private static final int MOST_LISTED = 12;

    private static final int WORST_LISTED = 5;

    private CalibrationText() {}

    public static String of(CalibrationRun run) {
        CalibrationResult result = run.result().orElseThrow();
        List<ArmsTable.Row> all = ArmsTable.of(run.file(), result).rows();
        ArmsTable arms = new ArmsTable(all.size() <= MOST_LISTED ? all : all.subList(0, WORST_LISTED));
        int more = all.size() - arms.rows().size();
        return Stream.of(
                        lines(CalibrationAnswer.headlines(run)),
                        aligned(EstimatesTable.of(run.file(), result)),
                        ModelComparison.preference(run)
                                .map(sentence -> lines(List.of(sentence)) + aligned(ModelComparison.table(run)))
                                .orElse(""),
                        aligned(Stream.concat(
                                                Stream.of(ArmsTable.HEADERS),
                                                arms.rows().stream().map(ArmsTable.Row::cells))
                                        .toList())
                                + (more == 0
                                        ? ""
                                        : "These are the worst. --out and --json give the other " + more + ".\n")
                                + lines(arms.key()),
                        lines(CalibrationAnswer.remarks(run))
                                + lines(List.of(CalibrationAnswer.fit(run.file().calibration(), result))))
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String lines(List<String> sentences) {
        return sentences.stream()
                .map(sentence -> Words.wrapped(sentence, WIDTH) + "\n")
                .collect(Collectors.joining());
    }

    /** A column that is empty below its header is left out. */
    private static String aligned(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column ->
                        rows.stream().skip(1).allMatch(row -> row.get(column).isEmpty())
                                ? 0
                                : rows.stream()
                                        .mapToInt(row -> row.get(column).length())
                                        .max()
                                        .orElseThrow())
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                                .filter(column -> widths[column] > 0)
                                .mapToObj(column -> row.get(column)
                                        + " "
                                                .repeat(widths[column]
                                                        - row.get(column).length()))
                                .collect(Collectors.joining("  "))
                                .stripTrailing()
                        + "\n")
                .collect(Collectors.joining());
    }
}
