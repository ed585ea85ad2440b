package org.prolifera.verify.baseline;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.prolifera.input.InputException;
import org.prolifera.input.yaml.Fields;
import org.prolifera.input.yaml.YamlTree;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.WorkPrecision;

/** The text of a baseline: YAML, a line for each value and each time. */
public final class BaselineFile {
    private static final int FORMAT_VERSION = 1;

    private BaselineFile() {}

    public static String write(Baseline baseline) {
        StringBuilder text = new StringBuilder("# Written by prolifera accept. Do not edit.\n");
        text.append("formatVersion: " + FORMAT_VERSION + "\n");
        text.append("reason: " + YamlTree.quoted(baseline.reason()) + "\n");
        WorkPrecision solved = baseline.workPrecision();
        if (solved.hasError()) {
            text.append("error: " + Numbers.exact(solved.error()) + "\n");
        }
        solved.work().ifPresent(work -> text.append("work: " + work + "\n"));
        text.append("solver: " + YamlTree.quoted(baseline.solver()) + "\n");
        text.append("fingerprint: " + YamlTree.quoted(baseline.fingerprint()) + "\ninputs:\n");
        baseline.inputs()
                .forEach((key, value) -> text.append("  " + (key.matches("[\\w.]+") ? key : YamlTree.quoted(key)) + ": "
                        + YamlTree.quoted(value) + "\n"));
        text.append("figures:\n");
        baseline.figures()
                .forEach((figure, value) -> text.append("  " + figure.key() + ": " + Numbers.exact(value) + "\n"));
        text.append("trajectory: # t S F\n");
        Trajectory rows = baseline.trajectory();
        for (int i = 0; i < rows.size(); i++) {
            text.append("  - " + Numbers.exact(rows.times()[i]) + " " + Numbers.exact(rows.slow()[i]) + " "
                    + Numbers.exact(rows.fast()[i]) + "\n");
        }
        return text.toString();
    }

    public static Baseline read(Path file) {
        try {
            return read(Fields.read(file));
        } catch (InputException e) {
            throw new InputException(e.getMessage() + "\nRestore that baseline, or delete it and accept again.");
        }
    }

    private static Baseline read(Fields fields) {
        if (fields.number("formatVersion") != FORMAT_VERSION) {
            String cause = "is " + fields.text("formatVersion") + ", but this release reads " + FORMAT_VERSION;
            throw fields.error("formatVersion", cause + "; use a newer Prolifera");
        }
        fields.allow(
                "formatVersion", "reason", "error", "work", "solver", "fingerprint", "inputs", "figures", "trajectory");
        Fields stored = fields.nested("inputs");
        Map<String, String> inputs = new LinkedHashMap<>();
        stored.keys().forEach(key -> inputs.put(key, stored.text(key)));
        Fields numbers = fields.nested("figures")
                .allow(Arrays.stream(KeyFigure.values()).map(KeyFigure::key).toArray(String[]::new));
        Map<KeyFigure, Double> figures = new EnumMap<>(KeyFigure.class);
        Arrays.stream(KeyFigure.values())
                .filter(figure -> numbers.has(figure.key()))
                .forEach(figure -> figures.put(figure, numbers.number(figure.key())));
        String solver = fields.text("solver");
        String reason = fields.text("reason");
        Baseline baseline =
                new Baseline(inputs, solver, reason, workPrecision(fields), figures, trajectory(fields, stored));
        boolean isIntact = baseline.fingerprint().equals(fields.text("fingerprint"));
        fields.require(isIntact, "fingerprint", "does not match the inputs below it");
        return baseline;
    }

    private static WorkPrecision workPrecision(Fields fields) {
        double error = fields.number("error", Double.NaN);
        fields.require(!(error < 0), "error", "must be zero or more");
        fields.require(fields.number("work", 1) >= 1, "work", "must be 1 or more");
        OptionalLong work = fields.has("work") ? OptionalLong.of((long) fields.number("work")) : OptionalLong.empty();
        return new WorkPrecision(error, Double.NaN, work);
    }

    private static Trajectory trajectory(Fields fields, Fields inputs) {
        double end = inputs.number("time.end");
        List<double[]> rows = fields.rows("trajectory", 3);
        IntFunction<double[]> column =
                index -> rows.stream().mapToDouble(row -> row[index]).toArray();
        double[] times = column.apply(0);
        fields.require(Arrays.equals(times, Baseline.times(end)), "trajectory", "has lost or gained rows");
        return new Trajectory(times, column.apply(1), column.apply(2));
    }
}
