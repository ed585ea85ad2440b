package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.input.scenario.Units;
import org.prolifera.model.Drug;
import org.prolifera.model.Formula;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Quantity;
import org.prolifera.model.Rate;
import org.prolifera.model.Schedule;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;

/** The charts of a scenario's drug levels, and of its rates that vary, along its solution. */
final class VaryingPlots {
    private VaryingPlots() {}

    /** By the names of their files. */
    static Map<String, Plot> of(ScenarioFile file, Trajectory drawn) {
        Model model = file.scenario().model();
        Plot.Scale time = Plot.Scale.time(file.scenario().timeUnit());
        Schedule schedule = new Schedule(model);
        double[] jumps = schedule.jumps();
        // A jump has a point on each side.
        int[] rows = IntStream.range(0, drawn.size())
                .flatMap(i -> (i > 0
                                && Arrays.binarySearch(jumps, drawn.times()[i]) >= 0
                                && drawn.times()[i] > drawn.times()[i - 1])
                        ? IntStream.of(i, i)
                        : IntStream.of(i))
                .toArray();
        Trajectory run = drawn.rows(rows);
        double[] times = IntStream.range(0, rows.length)
                .mapToDouble(i -> (i + 1 < rows.length && rows[i] == rows[i + 1])
                        ? Math.nextDown(run.times()[i])
                        : run.times()[i])
                .toArray();
        Map<String, Plot> plots = new LinkedHashMap<>();
        for (Drug drug : model.drugs()) {
            plots.put(
                    "level-" + (plots.size() + 1),
                    new Plot(
                            "Drug level: " + drug.name(),
                            "From " + Numbers.count(drug.doses().size(), "dose") + ".",
                            time,
                            Plot.Scale.linear(Units.label("Level", file.units().of(drug.name())))
                                    .within(0, Double.NaN),
                            List.of(new Plot.Series(
                                    drug.name(),
                                    Plot.Ink.FIRST,
                                    Plot.Mark.LINE,
                                    times,
                                    Grid.map(times, drug::level)))));
        }
        for (Optional<Rate> rate : Stream.concat(
                        Arrays.stream(Rate.values()).map(Optional::of), Stream.of(Optional.<Rate>empty()))
                .toList()) {
            String key = rate.map(Rate::key).orElse(Population.CROWDING);
            List<Plot.Series> series = new ArrayList<>();
            for (Quantity kind : List.of(Quantity.SLOW, Quantity.FAST)) {
                Function<Model, Population> cells = kind == Quantity.SLOW ? Model::slow : Model::fast;
                if (schedule.phases().stream()
                        .anyMatch(phase -> cells.apply(phase).formulas().containsKey(key))) {
                    series.add(new Plot.Series(
                            kind == Quantity.SLOW ? "Slow cells" : "Fast cells",
                            Plot.Ink.of(kind),
                            Plot.Mark.LINE,
                            times,
                            IntStream.range(0, times.length)
                                    .mapToDouble(i -> formula(model, cells.apply(schedule.at(times[i])), rate)
                                            .valueOrNaN(
                                                    name -> value(name, model, times[i], run.slow()[i], run.fast()[i])))
                                    .toArray()));
                }
            }
            if (!series.isEmpty()) {
                String label = rate.map(Rate::label).orElse("Crowding");
                plots.put(
                        "rate-" + key,
                        new Plot(
                                label,
                                "Its value along the solution.",
                                time,
                                Plot.Scale.linear(
                                        Units.label(label, file.units().at("fast." + key))),
                                series));
            }
        }
        return plots;
    }

    private static Formula formula(Model model, Population cells, Optional<Rate> rate) {
        return Optional.ofNullable(cells.formulas().get(rate.map(Rate::key).orElse(Population.CROWDING)))
                .orElseGet(() -> rate.map(own -> Formula.of(own.of(cells)))
                        .orElseGet(() -> Formula.parse(model.contactInhibition() ? "1 - P / K" : "1")));
    }

    private static double value(String name, Model model, double time, double slow, double fast) {
        return switch (name) {
            case "t" -> time;
            case "S" -> slow;
            case "F" -> fast;
            case "P" -> slow + fast;
            case "K" -> model.carryingCapacity();
            default ->
                model.drugs().stream()
                        .filter(drug -> drug.name().equals(name))
                        .mapToDouble(drug -> drug.level(time))
                        .findFirst()
                        .orElse(Math.PI);
        };
    }
}
