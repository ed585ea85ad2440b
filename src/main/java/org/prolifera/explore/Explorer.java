package org.prolifera.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.prolifera.model.Definition;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.model.Timeline;
import org.prolifera.model.Treatment;
import org.prolifera.numeric.Grid;
import org.prolifera.parameter.Form;
import org.prolifera.parameter.Parameter;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;
import org.prolifera.solve.Step;
import org.teavm.jso.JSExport;

/** Solves a scenario that a page hands over as a flat list of paths and numbers. */
public final class Explorer {
    private static final int DRAWN_INTERVALS = 400;
    private static final int MOST_DRAWN_STEPS = 4000;
    private static final int MOST_ROWS = 5000;

    private final Map<String, List<Double>> numbers = new LinkedHashMap<>();

    private Explorer(String[] paths, double[] values) {
        for (int i = 0; i < paths.length; i++) {
            numbers.computeIfAbsent(paths[i], path -> new ArrayList<>()).add(values[i]);
        }
    }

    /**
     * Returns the rows to draw, an empty line, and the rows that {@code solve} would print; or else the reason for a
     * refusal, after an exclamation mark.
     *
     * @param paths as in a scenario file. One that repeats is a list, a treatment goes by its number from 0, and a text
     *     follows its path after an equals sign.
     */
    @JSExport
    public static String solve(String[] paths, double[] values) {
        try {
            return new Explorer(paths, values).rows();
        } catch (IllegalArgumentException | SolverException e) {
            return "!" + e.getMessage();
        }
    }

    private String rows() {
        List<Treatment> treatments = new ArrayList<>();
        for (int i = 0; numbers.containsKey("treatments." + i + ".start"); i++) {
            treatments.add(treatment("treatments." + i + "."));
        }
        Model model = new Model(
                number("carryingCapacity"),
                number("contactInhibition") != 0,
                population("slow."),
                population("fast."),
                treatments);
        double end = number("time.end");
        Solution solution = Solver.adaptive().solve(Problem.of(model, end));
        double[] stepEnds = solution.steps().size() > MOST_DRAWN_STEPS
                ? new double[0]
                : solution.steps().stream().mapToDouble(Step::end).toArray();
        double[] drawn = Arrays.copyOf(Grid.even(0, end, DRAWN_INTERVALS), DRAWN_INTERVALS + 1 + stepEnds.length);
        System.arraycopy(stepEnds, 0, drawn, DRAWN_INTERVALS + 1, stepEnds.length);
        Arrays.sort(drawn);
        Timeline timeline = end / number("time.outputStep") > MOST_ROWS
                ? Timeline.until(end)
                : new Timeline(end, number("time.outputStep"));
        return rows(solution, drawn) + "\n" + rows(solution, timeline.outputTimes());
    }

    private static String rows(Solution solution, double[] times) {
        StringBuilder rows = new StringBuilder();
        for (double time : times) {
            rows.append(time)
                    .append(',')
                    .append(solution.slow(time))
                    .append(',')
                    .append(solution.fast(time))
                    .append('\n');
        }
        return rows.toString();
    }

    private double number(String path) {
        return Objects.requireNonNull(numbers.get(path), path).get(0);
    }

    private String text(String path) {
        return numbers.keySet().stream()
                .filter(key -> key.startsWith(path + "="))
                .findFirst()
                .orElseThrow()
                .substring(path.length() + 1);
    }

    private Population population(String prefix) {
        Kernel kernel = form(Form.KERNELS, prefix + "kernel.");
        History history = form(Form.HISTORIES, prefix + "history.");
        return Parameter.under(prefix, () -> Population.of(rate -> number(prefix + rate.key()), kernel, history));
    }

    private <T> T form(List<Form<T>> forms, String prefix) {
        Map<String, List<Double>> own = new LinkedHashMap<>();
        numbers.forEach((path, values) -> {
            if (path.startsWith(prefix)) {
                own.put(path.substring(prefix.length()), values);
            }
        });
        Definition definition = new Definition(text(prefix + "type"), own);
        return Parameter.under(prefix, () -> Form.of(forms, definition).maker().apply(definition));
    }

    private Treatment treatment(String prefix) {
        String name = text(prefix + "name");
        return Parameter.under(
                "treatments." + name + ".",
                () -> new Treatment(
                                name,
                                number(prefix + "start"),
                                number(prefix + "duration"),
                                0,
                                1,
                                rates(prefix + "slow."),
                                rates(prefix + "fast."))
                        .repeated(number(prefix + "every"), number(prefix + "times")));
    }

    private Map<Rate, Double> rates(String prefix) {
        Map<Rate, Double> rates = new TreeMap<>();
        Arrays.stream(Rate.values())
                .filter(rate -> numbers.containsKey(prefix + rate.key()))
                .forEach(rate -> rates.put(rate, number(prefix + rate.key())));
        return rates;
    }
}
