package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
            int[] rows = IntStream.range(0, points.size())
                    .filter(i -> points.get(i).quantity() == quantity)
                    .toArray();
            if (rows.length > 0) {
                Plot.Ink ink = Plot.Ink.of(quantity);
                double[] times = Arrays.stream(rows)
                        .mapToDouble(i -> points.get(i).time())
                        .toArray();
                double[] computed = IntStream.range(0, run.size())
                        .mapToDouble(i -> quantity.of(run.slow()[i], run.fast()[i]))
                        .toArray();
                overlay.add(new Plot.Series(
                        quantity.symbol() + ", observed",
                        ink,
                        Plot.Mark.DOTS,
                        times,
                        Arrays.stream(rows)
                                .mapToDouble(i -> points.get(i).value())
                                .toArray()));
                overlay.add(new Plot.Series(quantity.symbol() + ", model", ink, Plot.Mark.LINE, run.times(), computed));
                leftOver.add(new Plot.Series(
                        quantity.symbol(),
                        ink,
                        Plot.Mark.DOTS,
                        times,
                        Arrays.stream(rows)
                                .mapToDouble(i -> residuals.values()[i])
                                .toArray()));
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
}
