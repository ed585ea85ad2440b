package org.prolifera.verify.study;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Grid;
import org.prolifera.verify.Reading;
import org.prolifera.verify.Status;
import org.prolifera.verify.Worst;
import org.prolifera.verify.check.SampledOutput;
import org.prolifera.verify.check.Trial;
import org.prolifera.verify.independent.EulerScheme;
import org.prolifera.verify.independent.SecondMethod;
import org.prolifera.verify.independent.WrittenModel;

/** What {@code solve}, {@code grade} and {@code accept} print, against the second method. */
final class SolveOutput {
    static final Study SOLVE = ScratchFolder.study("output", SolveOutput::solve);
    static final Study JUDGEMENTS = ScratchFolder.study("judgements", (folder, dossier) -> {
        grade(folder, dossier);
        accept(folder, dossier);
    });

    private static final String HEADER = "t,S,F,P\n";

    /** The default that the manual states. It is written out here, so that the solver cannot move it. */
    private static final double DEFAULT_TOLERANCE = 1e-9;

    private SolveOutput() {}

    private static void solve(ScratchFolder folder, Dossier dossier) {
        Trial trial = folder.scenario(ScratchFolder.SCENARIO);
        dossier.add("solve prints the solution", against(folder, "", trial.written(), DEFAULT_TOLERANCE));
        dossier.add(
                "solve keeps to a tighter --tolerance", against(folder, " --tolerance 1e-12", trial.written(), 2e-12));
        dossier.add(
                "solve takes the paper's --step and --intervals",
                folder.judge("solve @s.yaml --solver paper --step 3.5 --intervals 9", 0, csv -> {
                    double[][] expected = EulerScheme.solve(trial.written(), 3.5, 84, 9);
                    Worst worst = new Worst();
                    List<double[]> rows = ScratchFolder.rows(csv, HEADER, 4);
                    for (int i = 0; i <= 42; i++) {
                        double[] row = rows.get(i);
                        worst.see(
                                (Math.abs(row[1] - expected[0][2 * i]) + Math.abs(row[2] - expected[1][2 * i])) / 500,
                                row[0]);
                    }
                    return worst.atMost(1e-10, trial.scenario());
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
        dossier.add("solve reads tables from files", against(folder, "", inline, DEFAULT_TOLERANCE));
    }

    private static Reading against(ScratchFolder folder, String options, WrittenModel model, double limit) {
        return folder.judge("solve @s.yaml" + options, 0, csv -> {
            List<double[]> rows = ScratchFolder.rows(csv, HEADER, 4);
            double[] times = ScratchFolder.column(rows, 0);
            if (!SampledOutput.areOutputTimes(times, model)) {
                return Reading.unmeasured(Status.FAILED, "its times are not those asked for");
            }
            SecondMethod.Answer truth = SecondMethod.solve(model, times);
            Worst worst = new Worst();
            for (int i = 0; i < times.length; i++) {
                double[] row = rows.get(i);
                worst.see(Math.max(Math.abs(row[1] - truth.slow()[i]), Math.abs(row[2] - truth.fast()[i])), times[i]);
                worst.see(Math.abs(row[3] - row[1] - row[2]), times[i]);
            }
            return Reading.atMost(
                    worst.value() / model.capacity(), limit, "worst at t = " + Numbers.brief(worst.place()) + " h");
        });
    }

    private static void grade(ScratchFolder folder, Dossier dossier) {
        double[] times = Grid.even(0, 300.5, 40);
        SecondMethod.Answer truth =
                SecondMethod.solve(folder.scenario(ScratchFolder.SCENARIO).written(), times);
        List<String> rows = IntStream.range(0, times.length)
                .mapToObj(i -> times[i] + "," + truth.slow()[i] + "," + truth.fast()[i])
                .toList();
        BiFunction<String, Integer, Reading> graded = (middle, exit) -> {
            folder.write("run.csv", "t,S,F\n" + String.join("\n", rows).replace(rows.get(7), middle));
            return folder.judge("grade @s.yaml @run.csv", exit, text -> {
                Matcher measured =
                        Pattern.compile("tolerance: measured (\\S+),").matcher(text);
                return Reading.atMost(
                        measured.find() ? Double.parseDouble(measured.group(1)) : Double.NaN,
                        1e-9,
                        "the error that it prints");
            });
        };
        dossier.add("grade passes a right answer", graded.apply(rows.get(7), 0));
        for (int kind = 0; kind < 2; kind++) {
            Reading wrong = graded.apply(
                    times[7] + "," + (truth.slow()[7] - (kind == 0 ? 0.06 : 0)) + "," + (truth.fast()[7] + kind * 0.06),
                    1);
            dossier.add(
                    "grade fails one wrong value of " + (kind == 0 ? "S" : "F") + ", and prints its size",
                    Reading.atMost(
                            Math.abs(wrong.measured() / 1.2e-4 - 1),
                            1e-3,
                            "against an error of 0.00012 K that was put in"));
        }
        dossier.add("grade fails a run with a NaN", graded.apply(times[7] + ",NaN,1", 1));
    }

    private static void accept(ScratchFolder folder, Dossier dossier) {
        folder.write("lab/scenarios/a.yaml", ScratchFolder.SCENARIO);
        String accept = "accept @lab --reason test --threads 1";
        folder.run(accept);
        String stored = folder.read("lab/baselines/a.yaml");
        Function<String, Function<String, Reading>> says =
                words -> text -> Reading.atLeast(text.contains(words) ? 1 : 0, 1, "it should say: " + words);
        dossier.add(
                "A baseline that was just accepted is unchanged", folder.judge(accept, 0, says.apply("1 unchanged")));
        // The default tolerance allows 7e-6 cells here.
        folder.write("lab/baselines/a.yaml", stored.replace("  - 0 30 20", "  - 0 30 20.00001"));
        dossier.add(
                "A change just past the tolerance has moved",
                folder.judge(accept, 0, says.apply("moved: F by -1e-5 at t = 0 h")));
        dossier.add(
                "accept refuses a solution whose error is past the ceiling",
                folder.judge(accept + " --solver paper --step 12", 1, says.apply("1 refused")));
    }
}
