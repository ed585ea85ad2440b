package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.model.Scenario;
import org.prolifera.plot.Plot;
import org.prolifera.run.ScenarioResult;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Residuals;

/** Measurements drawn over a solution, and what is left when it is taken away. */
final class ObservationPlots {
    private ObservationPlots() {}

    /** By the name of their files; none if the scenario has no observations. */
    static Map<String, Plot> of(ScenarioResult result) {
        Map<String, Plot> plots = new LinkedHashMap<>();
        result.solved()
                .ifPresent(solved -> solved.residuals()
                        .ifPresent(residuals -> add(plots, result.scenario(), solved.drawn(), residuals)));
        return plots;
    }

    private static void add(Map<String, Plot> plots, Scenario scenario, Trajectory run, Residuals residuals) {
        List<Observations.Point> points = residuals.observations().points();
        List<Plot.Series> overlay = new ArrayList<>();
        List<Plot.Series> leftOver = new ArrayList<>(
                List.of(Plot.Series.level("", 0, scenario.timeline().end(), 0)));
        for (Quantity quantity : Quantity.values()) {
            if (points.stream().anyMatch(point -> point.quantity() == quantity)) {
                overlay.add(dots(
                        quantity.symbol() + ", observed",
                        quantity,
                        residuals.observations(),
                        i -> points.get(i).value()));
                overlay.add(model(quantity, Plot.Ink.of(quantity), run));
                leftOver.add(dots(
                        quantity.symbol(),
                        quantity,
                        residuals.observations(),
                        i -> residuals.values()[i]));
            }
        }
        Plot.Scale time = Plot.Scale.time(scenario.timeUnit());
        plots.put(
                "observations",
                new Plot(
                        "Observations",
                        Numbers.count(points.size(), "measurement") + " over the solution. The RMSE is "
                                + Numbers.brief(residuals.rmse()) + ".",
                        time,
                        Plot.Scale.density(),
                        overlay));
        plots.put(
                "residuals",
                new Plot(
                        "Residuals",
                        "Observed less computed. A trend here is something that the model misses.",
                        time,
                        Plot.Scale.linear("Residual (cells)"),
                        leftOver));
    }

    /** The curve that one quantity's observations are set against. */
    static Plot.Series model(Quantity quantity, Plot.Ink ink, Trajectory run) {
        double[] computed = IntStream.range(0, run.size())
                .mapToDouble(i -> quantity.of(run.slow()[i], run.fast()[i]))
                .toArray();
        return new Plot.Series(quantity.symbol() + ", model", ink, Plot.Mark.LINE, run.times(), computed);
    }

    /** A value for each observation of one quantity, given its index among all of them. */
    static Plot.Series dots(String name, Quantity quantity, Observations observations, IntToDoubleFunction value) {
        List<Observations.Point> points = observations.points();
        int[] rows = IntStream.range(0, points.size())
                .filter(i -> points.get(i).quantity() == quantity)
                .toArray();
        return new Plot.Series(
                name,
                Plot.Ink.of(quantity),
                Plot.Mark.DOTS,
                Arrays.stream(rows).mapToDouble(i -> points.get(i).time()).toArray(),
                Arrays.stream(rows).mapToDouble(value).toArray());
    }
}
