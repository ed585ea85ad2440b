package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.model.Scenario;
import org.prolifera.plot.Plot;
import org.prolifera.plot.Plot.Ink;
import org.prolifera.plot.Plot.Mark;
import org.prolifera.plot.Plot.Scale;
import org.prolifera.plot.Plot.Series;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Residuals;

/** Measurements drawn over a solution, and what is left when it is taken away. */
final class ObservationPlots {
    private ObservationPlots() {}

    /** By the name of their files. */
    static Map<String, Plot> of(Scenario scenario, Trajectory run, Residuals residuals) {
        Observations observed = residuals.observations();
        List<Observations.Point> points = observed.points();
        IntToDoubleFunction reading = i -> points.get(i).value();
        List<Series> overlay = new ArrayList<>();
        List<Series> leftOver =
                new ArrayList<>(List.of(Series.level("", 0, scenario.timeline().end(), 0)));
        for (Quantity quantity : Quantity.values()) {
            if (points.stream().anyMatch(point -> point.quantity() == quantity)) {
                overlay.add(dots(quantity.symbol() + ", observed", quantity, observed, reading));
                overlay.add(model(quantity, Ink.of(quantity), run));
                leftOver.add(dots(
                        quantity.symbol(), quantity, observed, i -> residuals.values()[i]));
            }
        }
        Scale time = Scale.time(scenario.timeUnit());
        String fit = Numbers.count(points.size(), "measurement") + " over the solution. The RMSE is "
                + Numbers.brief(residuals.rmse()) + ".";
        String rest = "Observed less computed. A trend here is something that the model misses.";
        Map<String, Plot> plots = new LinkedHashMap<>();
        plots.put("observations", new Plot("Observations", fit, time, Scale.density(), overlay));
        plots.put("residuals", new Plot("Residuals", rest, time, Scale.linear("Residual (cells)"), leftOver));
        return plots;
    }

    static double[] computed(Quantity quantity, Trajectory run) {
        return IntStream.range(0, run.size())
                .mapToDouble(i -> quantity.of(run.slow()[i], run.fast()[i]))
                .toArray();
    }

    /** The curve that one quantity's observations are set against. */
    static Series model(Quantity quantity, Ink ink, Trajectory run) {
        return Series.line(quantity.symbol() + ", model", ink, run.times(), computed(quantity, run));
    }

    /** A value for each observation of one quantity, given its index among all of them. */
    static Series dots(String name, Quantity quantity, Observations observations, IntToDoubleFunction value) {
        List<Observations.Point> points = observations.points();
        List<Integer> rows = IntStream.range(0, points.size())
                .filter(i -> points.get(i).quantity() == quantity)
                .boxed()
                .toList();
        return Series.of(
                name, Ink.of(quantity), Mark.DOTS, rows, i -> points.get(i).time(), value::applyAsDouble);
    }
}
