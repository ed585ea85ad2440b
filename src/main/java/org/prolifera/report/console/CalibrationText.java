package org.prolifera.report.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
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
        List<List<String>> armRows = new ArrayList<>(List.of(ArmsTable.HEADERS));
        arms.rows().forEach(row -> armRows.add(row.cells()));
        String others = more == 0 ? "" : "These are the worst. --out and --json give the other " + more + ".\n";
        String models = ModelComparison.preference(run)
                .map(sentence -> lines(List.of(sentence)) + aligned(ModelComparison.table(run)) + "\n")
                .orElse("");
        return lines(CalibrationAnswer.headlines(run)) + "\n"
                + aligned(EstimatesTable.of(run.file(), result)) + "\n"
                + models
                + aligned(armRows) + others + lines(arms.key()) + "\n"
                + lines(CalibrationAnswer.remarks(run))
                + lines(List.of(CalibrationAnswer.fit(run.file().calibration(), result)));
    }

    private static String lines(List<String> sentences) {
        return sentences.stream()
                .map(sentence -> Words.wrapped(sentence, WIDTH) + "\n")
                .collect(Collectors.joining());
    }

    /** A column that is empty below its header is left out. */
    private static String aligned(List<List<String>> rows) {
        StringBuilder format = new StringBuilder();
        for (int column = 0; column < rows.get(0).size(); column++) {
            int width = 0;
            for (List<String> row : rows.subList(1, rows.size())) {
                width = Math.max(width, row.get(column).length());
            }
            if (width > 0) {
                format.append("%" + (column + 1) + "$-"
                        + Math.max(width, rows.get(0).get(column).length()) + "s  ");
            }
        }
        return rows.stream()
                .map(row -> format.toString().formatted(row.toArray()).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
