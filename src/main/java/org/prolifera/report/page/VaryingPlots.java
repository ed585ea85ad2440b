package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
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
import org.prolifera.plot.Plot.Ink;
import org.prolifera.plot.Plot.Scale;
import org.prolifera.plot.Plot.Series;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;

/** The charts of a scenario's drug levels, and of its rates that vary, along its solution. */
final class VaryingPlots {
    private final Map<String, Plot> plots = new LinkedHashMap<>();
    private final Model model;
    private final Units units;
    private final Schedule schedule;
    private final Trajectory run;

    private VaryingPlots(ScenarioFile file, Trajectory drawn) {
        model = file.scenario().model();
        units = file.units();
        schedule = new Schedule(model);
        double[] jumps = schedule.jumps();
        double[] times = drawn.times();
        // A jump has a point on each side.
        int[] rows = IntStream.range(0, times.length)
                .flatMap(i -> i > 0 && times[i] > times[i - 1] && Arrays.binarySearch(jumps, times[i]) >= 0
                        ? IntStream.of(i, i)
                        : IntStream.of(i))
                .toArray();
        run = drawn.rows(rows);
        for (int i = 1; i < rows.length; i++) {
            if (rows[i - 1] == rows[i]) {
                run.times()[i - 1] = Math.nextDown(run.times()[i]);
            }
        }
    }

    /** By the names of their files. */
    static Map<String, Plot> of(ScenarioFile file, Trajectory drawn) {
        VaryingPlots all = new VaryingPlots(file, drawn);
        all.model.drugs().forEach(all::addLevel);
        for (Rate rate : Rate.values()) {
            all.addRate(
                    rate.key(),
                    rate.label(),
                    cells -> cells.formulas().getOrDefault(rate.key(), Formula.of(rate.of(cells))));
        }
        all.addRate(Population.CROWDING, "Crowding", cells -> crowding(all.model, cells));
        return all.plots;
    }

    static Formula crowding(Model model, Population cells) {
        Formula own = cells.formulas().get(Population.CROWDING);
        return own != null ? own : Formula.parse(model.contactInhibition() ? "1 - P / K" : "1");
    }

    private void add(String name, String title, String caption, Scale scale, List<Series> series) {
        new Plot(title, caption, Scale.time(units.time()), scale, series)
                .unlessEmpty()
                .ifPresent(plot -> plots.put(name, plot));
    }

    private void addLevel(Drug drug) {
        add(
                "level-" + (plots.size() + 1),
                "Drug level: " + drug.name(),
                "From " + Numbers.count(drug.doses().size(), "dose") + ".",
                Scale.linear(Units.label("Level", units.of(drug.name()))).within(0, Double.NaN),
                List.of(Series.line(drug.name(), Ink.FIRST, run.times(), Grid.map(run.times(), drug::level))));
    }

    /** With a line for each kind of cell in which it is ever a formula. */
    private void addRate(String key, String label, Function<Population, Formula> formula) {
        List<Series> series = new ArrayList<>();
        for (Quantity kind : List.of(Quantity.SLOW, Quantity.FAST)) {
            Function<Model, Population> cells = kind == Quantity.SLOW ? Model::slow : Model::fast;
            if (schedule.phases().stream()
                    .map(cells)
                    .anyMatch(one -> one.formulas().containsKey(key))) {
                double[] values = new double[run.size()];
                Arrays.setAll(
                        values,
                        i -> formula.apply(cells.apply(schedule.at(run.times()[i])))
                                .valueOrNaN(name -> value(name, i)));
                series.add(Series.line(
                        kind == Quantity.SLOW ? "Slow cells" : "Fast cells", Ink.of(kind), run.times(), values));
            }
        }
        Scale scale = Scale.linear(Units.label(label, units.at("fast." + key)));
        add("rate-" + key, label, "Its value along the solution.", scale, series);
    }

    private double value(String name, int row) {
        return switch (name) {
            case "t" -> run.times()[row];
            case "S" -> run.slow()[row];
            case "F" -> run.fast()[row];
            case "P" -> run.slow()[row] + run.fast()[row];
            case "K" -> model.carryingCapacity();
            default ->
                model.drugs().stream()
                        .filter(drug -> drug.name().equals(name))
                        .mapToDouble(drug -> drug.level(run.times()[row]))
                        .findFirst()
                        .orElse(Math.PI);
        };
    }
}
