package org.prolifera.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.prolifera.model.Formula;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Timeline;
import org.prolifera.model.Treatment;
import org.prolifera.numeric.Grid;
import org.prolifera.parameter.Form;
import org.prolifera.parameter.ModelWarnings;
import org.prolifera.parameter.Resolution;
import org.prolifera.parameter.WrittenForm;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;
import org.prolifera.solve.Step;
import org.prolifera.stability.SpectrumException;
import org.teavm.jso.JSExport;

/** Solves a written scenario that a page hands over as a flat list of paths and texts. */
public final class Explorer {
    private static final int DRAWN_INTERVALS = 400;
    private static final int MOST_DRAWN_STEPS = 4000;
    private static final int MOST_ROWS = 5000;

    private final Map<String, List<String>> words = new LinkedHashMap<>();
    private final Map<String, List<Double>> points = new LinkedHashMap<>();
    private final Map<String, Formula> formulas = new LinkedHashMap<>();

    private Explorer(String[] paths, String[] texts, double[] numbers) {
        for (int i = 0; i < paths.length; i++) {
            String path = paths[i];
            if (path.startsWith("=")) {
                words.computeIfAbsent(path.substring(1), any -> new ArrayList<>())
                        .add(texts[i]);
            } else if (path.endsWith(".points") && !path.startsWith(WrittenScenario.PARAMETERS)) {
                points.computeIfAbsent(path, any -> new ArrayList<>()).add(numbers[i]);
            } else {
                formulas.put(path, texts[i].isEmpty() ? Formula.of(numbers[i]) : Formula.parse(texts[i]));
            }
        }
    }

    /**
     * Returns five blocks with an empty line between them: the rows to draw, the rows that {@code solve} would print, the start, end and treatment of each window, the value of each path, and the warnings. A refusal is its reason after an exclamation mark.
     *
     * @param paths as in a scenario file. One that starts with an equals sign has a word, and one that repeats is a list.
     * @param texts for each path its word or formula, or else nothing
     * @param numbers for each path that has no text
     */
    @JSExport
    public static String solve(String[] paths, String[] texts, double[] numbers) {
        try {
            return new Explorer(paths, texts, numbers).blocks();
        } catch (IllegalArgumentException | SolverException | SpectrumException e) {
            return "!" + e.getMessage();
        }
    }

    private String blocks() {
        Map<String, WrittenScenario.Cells> cells = new LinkedHashMap<>();
        for (String name : List.of("slow", "fast")) {
            if (words.containsKey(name + ".kernel.type")) {
                WrittenForm<Kernel> kernel = form(Form.KERNELS, name + ".kernel.");
                cells.put(name, new WrittenScenario.Cells(kernel, form(Form.HISTORIES, name + ".history.")));
            }
        }
        Map<String, List<double[]>> drugs = new LinkedHashMap<>();
        words.getOrDefault("drugs", List.of()).forEach(name -> drugs.put(name, List.of()));
        double end = number("time.end");
        double step = number("time.outputStep");
        WrittenScenario.Outline outline = new WrittenScenario.Outline(
                "",
                "",
                word("contactInhibition").equals("true"),
                word("switchingRestartsCycle").equals("true"),
                cells,
                words.getOrDefault("treatments", List.of()),
                drugs,
                end / step > MOST_ROWS ? Timeline.until(end) : new Timeline(end, step));
        Resolution resolution = new WrittenScenario(outline, formulas).resolution(Map.of());
        Model model = resolution.scenario().model();
        Solution solution = Solver.adaptive().solve(Problem.of(model, end));
        List<Step> drawnSteps = solution.steps().size() > MOST_DRAWN_STEPS ? List.of() : solution.steps();
        DoubleStream even = Arrays.stream(Grid.even(0, end, DRAWN_INTERVALS));
        DoubleStream stepEnds = drawnSteps.stream().mapToDouble(Step::end);
        double[] drawn = DoubleStream.concat(even, stepEnds).sorted().toArray();
        StringBuilder text = new StringBuilder(rows(solution, drawn) + "\n"
                + rows(solution, resolution.scenario().timeline().outputTimes()) + "\n0,0\n");
        resolution.courses().forEach((name, course) -> {
            for (Treatment treatment : course.windows()) {
                for (int k = 0; k < treatment.times(); k++) {
                    double start = treatment.startOf(k);
                    text.append(start + "," + (start + treatment.duration()) + "," + name + "\n");
                }
            }
        });
        text.append('\n');
        resolution.values().forEach((path, value) -> text.append(value + "," + path + "\n"));
        text.append('\n');
        ModelWarnings.of(resolution, (path, remark) -> text.append(path + " " + remark + "\n"));
        for (Hypothesis hypothesis : Hypothesis.values()) {
            ModelWarnings.breach(hypothesis, model)
                    .ifPresent(reason -> text.append("This is outside the theorems' hypotheses: " + reason + "\n"));
        }
        return text.toString();
    }

    private static String rows(Solution solution, double[] times) {
        StringBuilder rows = new StringBuilder();
        for (double time : times) {
            rows.append(time + "," + solution.slow(time) + "," + solution.fast(time) + "\n");
        }
        return rows.toString();
    }

    private double number(String path) {
        return Objects.requireNonNull(formulas.get(path), path).value(name -> 0);
    }

    private String word(String path) {
        return Objects.requireNonNull(words.get(path), path).get(0);
    }

    private <T> WrittenForm<T> form(List<Form<T>> forms, String prefix) {
        return new WrittenForm<>(
                Form.of(forms, word(prefix + "type"), key -> formulas.containsKey(prefix + key)),
                points.getOrDefault(prefix + "points", List.of()));
    }
}
