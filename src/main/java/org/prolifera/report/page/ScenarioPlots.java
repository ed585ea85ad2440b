package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Scenario;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.plot.Plot.Ink;
import org.prolifera.plot.Plot.Mark;
import org.prolifera.plot.Plot.Scale;
import org.prolifera.plot.Plot.Series;
import org.prolifera.plot.SpectrumPlots;
import org.prolifera.run.Equilibria;
import org.prolifera.run.ScenarioResult;
import org.prolifera.solve.Trajectory;
import org.prolifera.stability.SteadyState;
import org.prolifera.text.Numbers;
import org.prolifera.verify.ErrorScale;

/** The charts of a scenario's solution, kernels and spectrum. */
final class ScenarioPlots {
    /** A population below this share of the largest total cannot be told from zero on a linear axis. */
    private static final double TINY = 1e-3;

    private static final int KERNEL_POINTS = 240;

    private ScenarioPlots() {}

    /** By the name of their files, the densities first. */
    static Map<String, Plot> of(ScenarioResult result) {
        Scenario scenario = result.scenario();
        Map<String, Plot> plots = new LinkedHashMap<>();
        result.solved().ifPresent(solved -> {
            Trajectory run = solved.drawn();
            String outcome = new Outcome(scenario, solved.milestones()).describe();
            plots.put("densities", densities("Densities", outcome, scenario, run));
            plots.putAll(VaryingPlots.of(result.file(), solved.drawn()));
            logarithmic(scenario, run).ifPresent(plot -> plots.put("densities-log", plot));
            if (scenario.model().hasSlowCells()) {
                plots.put("slow-share", slowShare(scenario, run));
                plots.put("phase-plane", phasePlane(result, run));
            }
        });
        plots.put("kernels", kernels("Cell-cycle durations", scenario));
        result.spectrum().filter(spectrum -> !spectrum.unstable().isEmpty()).ifPresent(spectrum -> {
            plots.put("roots", SpectrumPlots.roots("Spectrum at the origin", spectrum.unstable(), scenario.timeUnit()));
            plots.put("contour", SpectrumPlots.contour("Argument principle", spectrum.contour()));
        });
        return plots;
    }

    /** One kind of cell is one line. */
    private static Plot densities(String title, String caption, Scenario scenario, Trajectory run) {
        Plot plot = Plot.densities(title, caption, scenario.timeUnit(), run);
        Series total = Series.line("P, total", Ink.FIRST, run.times(), run.total());
        return scenario.model().hasSlowCells() ? plot : new Plot(title, caption, plot.x(), plot.y(), List.of(total));
    }

    /** The total in each arm of a study; empty if none was solved. */
    static Optional<Plot> arms(List<ScenarioResult> all) {
        List<ScenarioResult> arms =
                all.stream().filter(arm -> arm.solved().isPresent()).toList();
        ArmColours colours = new ArmColours(
                arms.stream().map(arm -> arm.file().arm().values()).toList(),
                arms.stream()
                        .map(arm -> arm.file().units().pairs(arm.file().arm().values()))
                        .toList(),
                all.get(0).file().units());
        List<Series> series = new ArrayList<>();
        for (int arm : colours.order()) {
            Trajectory run = arms.get(arm).solved().orElseThrow().drawn();
            series.add(colours.line(arm, run.times(), run.total()));
        }
        ScenarioFile file = all.get(0).file();
        String caption = "Solved with the numbers in the scenario's file, and coloured by " + colours.meaning() + ".";
        Scale time = Scale.time(file.scenario().timeUnit());
        return new Plot("The total in each arm", caption, time, Scale.linear(file.measured()), series).unlessEmpty();
    }

    static Plot kernels(String title, Scenario scenario) {
        Kernel slow = scenario.model().slow().kernel();
        Kernel fast = scenario.model().fast().kernel();
        boolean hasSlow = !scenario.model().slow().equals(Population.NONE);
        double height = Stream.of(slow, fast)
                .flatMapToDouble(kernel -> Arrays.stream(outline(kernel, 0)[1]))
                .filter(density -> density > 0)
                .max()
                .orElse(1);
        Series slowCycles = kernel("Slow", Ink.SLOW, slow, height);
        Series fastCycles = kernel("Fast", Ink.FAST, fast, height);
        String caption = hasSlow
                ? "The delay kernels. Slow cells divide after " + scenario.describeTime(slow.mean())
                        + " on average, and fast cells after " + scenario.describeTime(fast.mean()) + "."
                : "The delay kernel. Cells divide after " + scenario.describeTime(fast.mean()) + " on average.";
        boolean isSmooth = (!hasSlow || slow instanceof ContinuousKernel) && fast instanceof ContinuousKernel;
        return new Plot(
                title,
                caption + (isSmooth ? "" : " A fixed delay is a spike, whose height means nothing."),
                Scale.linear("Duration (" + scenario.timeUnit() + ")").within(0, Double.NaN),
                Scale.linear("Density (per " + scenario.timeUnit() + ")"),
                hasSlow ? List.of(slowCycles, fastCycles) : List.of(fastCycles));
    }

    private static Series kernel(String cells, Ink ink, Kernel kernel, double spike) {
        double[][] outline = outline(kernel, spike);
        return Series.line(
                cells + (kernel instanceof ContinuousKernel ? "" : ", fixed delay"), ink, outline[0], outline[1]);
    }

    /** From the axis up to the density and down again. A fixed delay is a spike of the given height. */
    private static double[][] outline(Kernel kernel, double spike) {
        double from = kernel.quadrature().from();
        double to = kernel.quadrature().to();
        if (!(kernel instanceof ContinuousKernel continuous) || !(to > from)) {
            return new double[][] {{from, from}, {0, spike}};
        }
        double[] durations = Stream.of(
                        new double[] {from, to}, Grid.even(from, to, KERNEL_POINTS), continuous.corners())
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        double[] densities =
                Grid.map(durations, z -> Double.isFinite(continuous.density(z)) ? continuous.density(z) : Double.NaN);
        densities[0] = 0;
        densities[densities.length - 1] = 0;
        return new double[][] {durations, densities};
    }

    private static Optional<Plot> logarithmic(Scenario scenario, Trajectory run) {
        double largest = Arrays.stream(run.total()).max().orElseThrow();
        double smallest = DoubleStream.concat(Arrays.stream(run.slow()), Arrays.stream(run.fast()))
                .filter(density -> density > 0)
                .min()
                .orElse(largest);
        if (!(smallest < TINY * largest)) {
            return Optional.empty();
        }
        // A dying population falls without end, and would squeeze the rest flat.
        double start = DoubleStream.of(run.slow()[0], run.fast()[0], largest)
                .filter(density -> density > 0)
                .min()
                .orElseThrow();
        double floor = Math.min(start * 1e-8, Arrays.stream(run.total()).min().orElseThrow() / 100);
        Scale scale = Scale.log(Scale.density().label()).within(Math.max(smallest, floor), Double.NaN);
        String caption = "The same on a logarithmic axis, which shows a population too small to see otherwise.";
        return Optional.of(
                densities("Densities, logarithmic", caption, scenario, run).withY(scale));
    }

    static double[] slowPercent(Trajectory run) {
        double[] shares = run.total();
        Arrays.setAll(shares, i -> 100 * run.slow()[i] / shares[i]);
        return shares;
    }

    private static Plot slowShare(Scenario scenario, Trajectory run) {
        double[] shares = slowPercent(run);
        boolean inRange = Arrays.stream(shares).noneMatch(share -> share < -1 || share > 101);
        Scale scale = Scale.linear("S / P (%)");
        return new Plot(
                "Slow share",
                Double.isNaN(shares[0])
                        ? "There are no cells at the start."
                        : "The share of slow cells goes from " + Numbers.rounded(shares[0], 3) + "% to "
                                + Numbers.rounded(shares[shares.length - 1], 3) + "%.",
                Scale.time(scenario.timeUnit()),
                inRange ? scale.within(0, 100) : scale,
                List.of(Series.line("Slow share", Ink.SLOW, run.times(), shares)));
    }

    private static Plot phasePlane(ScenarioResult result, Trajectory run) {
        Model model = result.scenario().model();
        double capacity = model.carryingCapacity();
        // What lies far beyond a small tumour would squeeze its path into a dot.
        double reach = ErrorScale.SMALL * Arrays.stream(run.total()).max().orElseThrow();
        boolean showsCapacity = model.contactInhibition() && capacity <= reach;
        List<Series> series = new ArrayList<>();
        if (showsCapacity) {
            Series full = Series.line("Equilibria", Ink.TOTAL, new double[] {0, capacity}, new double[] {capacity, 0});
            boolean isAtRest =
                    result.equilibria().filter(Equilibria::hasLineAtCapacity).isPresent();
            series.add(isAtRest ? full.drawnAs(Ink.TOTAL, Mark.BAND) : Series.line("", Ink.GUIDE, full.x(), full.y()));
        }
        series.add(Series.line("Path", Ink.FIRST, run.slow(), run.fast()));
        series.add(Series.point("Start", Ink.FIRST, Mark.DOTS, run.slow()[0], run.fast()[0]));
        result.equilibria().ifPresent(equilibria -> {
            List<SteadyState> states = new ArrayList<>(equilibria.states());
            states.removeIf(state -> state.slow() + state.fast() > reach);
            equilibria
                    .dominant()
                    .ifPresent(root -> states.add(new SteadyState(0, 0, SteadyState.Kind.of(root.real()))));
            series.add(markers("Stable", Mark.DOTS, states, SteadyState.Kind.STABLE));
            series.add(markers("Unstable", Mark.RINGS, states, SteadyState.Kind.UNSTABLE));
        });
        String among = " among the " + (model.treatments().isEmpty() ? "" : "untreated ") + "equilibria";
        String outside = model.contactInhibition() ? " The capacity lies far outside the chart." : "";
        String caption = "The path of (S, F)" + (model.varies() ? "" : among) + "."
                + (showsCapacity ? " On the diagonal the tumour is full." : outside);
        return new Plot("Phase plane", caption, Scale.linear("S (cells)"), Scale.linear("F (cells)"), series);
    }

    private static Series markers(String name, Mark mark, List<SteadyState> states, SteadyState.Kind kind) {
        List<SteadyState> chosen =
                states.stream().filter(state -> state.kind() == kind).toList();
        return Series.of(name, Ink.TOTAL, mark, chosen, SteadyState::slow, SteadyState::fast);
    }
}
