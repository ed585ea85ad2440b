package org.prolifera.verify.study.command;

import com.google.gson.Gson;
import java.util.List;
import java.util.Map;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.check.SampledOutput;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.independent.EulerScheme;
import org.prolifera.verify.independent.SecondMethod;
import org.prolifera.verify.independent.WrittenModel;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** What {@code solve} prints, against the second method. */
public final class SolveOutput {
    public static final Study SOLVE = ScratchFolder.study("output", SolveOutput::solve);

    private static final String HEADER = "t,S,F,P\n";

    /** The default that the manual states. It is written out here, so that the solver cannot move it. */
    private static final double DEFAULT_TOLERANCE = 1e-9;

    private SolveOutput() {}

    private static void solve(ScratchFolder folder, StudyResult result) {
        ScenarioUnderTest tested = folder.scenario(ScratchFolder.SCENARIO);
        result.add("solve prints the solution", against(folder, "", tested.written(), DEFAULT_TOLERANCE));
        result.add(
                "solve keeps to a tighter --tolerance", against(folder, " --tolerance 1e-12", tested.written(), 2e-12));
        result.add(
                "solve takes the paper's --step and --intervals",
                folder.judge("solve @s.yaml --solver paper --step 3.5 --intervals 9", 0, csv -> {
                    double[][] expected = EulerScheme.solve(tested.written(), 3.5, 84, 9);
                    Maximum worst = new Maximum();
                    List<double[]> rows = ScratchFolder.rows(csv, HEADER, 4);
                    for (int i = 0; i <= 42; i++) {
                        double[] row = rows.get(i);
                        worst.see(
                                (Math.abs(row[1] - expected[0][2 * i]) + Math.abs(row[2] - expected[1][2 * i])) / 500,
                                row[0]);
                    }
                    return worst.atMost(1e-10, tested.scenario());
                }));

        // The same numbers twice: inline for the second method, and as a spreadsheet saves them for the command.
        String tabulated = ScratchFolder.SCENARIO
                .replaceFirst("gamma, .*}", "tabulated, points: [[8, 0.5], [12.5, 3], [30, 0]]}")
                .replaceFirst("constant, .*}", "tabulated, points: [[-90, 5], [-20.5, 40], [-0.5, 10], [0, 30]]}")
                .replace(", outputStep: 7", "");
        WrittenModel inline = folder.scenario(tabulated).written();
        folder.write("g.csv", "\uFEFFDuration (h);density\r\n8;0,5\r\n12,5;3\r\n30;0\r\n");
        folder.write("h.txt", "# t S\n0 30\n-0.5 10\n-2.05E+01 40\n-90 5\n");
        folder.write(
                "s.yaml",
                tabulated.replaceFirst("points: .*}", "file: h.txt}").replaceFirst("points: .*}", "file: g.csv}"));
        result.add("solve reads tables from files", against(folder, "", inline, DEFAULT_TOLERANCE));

        folder.write("lab/scenarios/a.yaml", folder.read("s.yaml").replace("file: ", "file: ../../"));
        result.add(
                "cases writes the model that solve solves",
                folder.judge(
                        "cases @lab --out @cases --only a",
                        0,
                        ids -> against(
                                folder,
                                "",
                                new WrittenModel(
                                        new Gson().fromJson(folder.read("cases/a.json"), Map.class),
                                        (name, sheet) -> new double[0][]),
                                DEFAULT_TOLERANCE)));
    }

    private static Measurement against(ScratchFolder folder, String options, WrittenModel model, double limit) {
        return folder.judge("solve @s.yaml" + options, 0, csv -> {
            List<double[]> rows = ScratchFolder.rows(csv, HEADER, 4);
            double[] times = ScratchFolder.column(rows, 0);
            if (!SampledOutput.areOutputTimes(times, model)) {
                return Measurement.unmeasured(Status.FAILED, "its times are not those asked for");
            }
            SecondMethod.Answer truth = SecondMethod.solve(model, times);
            Maximum worst = new Maximum();
            for (int i = 0; i < times.length; i++) {
                double[] row = rows.get(i);
                worst.see(Math.max(Math.abs(row[1] - truth.slow()[i]), Math.abs(row[2] - truth.fast()[i])), times[i]);
                worst.see(Math.abs(row[3] - row[1] - row[2]), times[i]);
            }
            return Measurement.atMost(
                    worst.value() / model.capacity(), limit, "worst at t = " + Numbers.brief(worst.place()) + " h");
        });
    }
}
