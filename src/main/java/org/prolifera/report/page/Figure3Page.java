package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.prolifera.model.Model;
import org.prolifera.plot.Plot;
import org.prolifera.plot.Plot.Scale;
import org.prolifera.report.publish.Addresses;
import org.prolifera.run.Claim;
import org.prolifera.run.RunResult;
import org.prolifera.run.ScenarioResult;
import org.prolifera.text.Numbers;

/** The paper's Figure 3, recomputed: its kernels, and its nine simulations on shared axes. */
public final class Figure3Page {
    public static final String ADDRESS = "figure-3.html";

    private static final int SIMULATIONS = 9;

    public record Panel(Views.Figure figure, String href) {}

    /** The time is that at which panel (e) is full. The claims are those that the report has pages for. */
    public record View(List<Panel> panels, Optional<String> timeToFill, Set<String> claims) {}

    private Figure3Page() {}

    /** None unless all were solved. */
    public static List<ScenarioResult> panels(RunResult result) {
        List<ScenarioResult> panels = result.scenarios().stream()
                .filter(scenario -> scenario.id().matches("figure-3[b-j]")
                        && scenario.solved().isPresent())
                .toList();
        return panels.size() == SIMULATIONS ? panels : List.of();
    }

    public static void write(Site site, RunResult result) {
        List<ScenarioResult> simulations = panels(result);
        if (simulations.isEmpty()) {
            return;
        }
        Site.Page page = site.page(ADDRESS, "figure-3", "Figure 3");
        ScenarioResult first = simulations.get(0);
        List<Panel> panels = new ArrayList<>(List.of(
                new Panel(page.figure("a", ScenarioPlots.kernels("(a) The delay kernels", first.scenario())), "")));
        Scale axis = Scale.density().within(0, first.scenario().model().carryingCapacity());
        for (ScenarioResult simulation : simulations) {
            String letter = simulation.id().substring(simulation.id().length() - 1);
            Model model = simulation.scenario().model();
            String parameters = "α_S = " + Numbers.brief(model.slow().symmetricDivision()) + ", α_F = "
                    + Numbers.brief(model.fast().symmetricDivision()) + ", β_S = "
                    + Numbers.brief(model.slow().switchingRate()) + ", β_F = "
                    + Numbers.brief(model.fast().switchingRate());
            String title = "(" + letter + ") " + simulation.file().title();
            ScenarioResult.Solved solved = simulation.solved().orElseThrow();
            Plot plot = Plot.densities(title, parameters, simulation.scenario().timeUnit(), solved.drawn())
                    .withY(axis);
            panels.add(new Panel(page.figure(letter, plot), Addresses.scenario(simulation.id())));
        }
        page.write(new View(
                panels,
                simulations.stream()
                        .filter(one -> one.id().equals("figure-3e"))
                        .flatMapToDouble(one -> one.solved().orElseThrow().milestones().timeToCapacity().stream())
                        .mapToObj(time -> Numbers.brief(time))
                        .findFirst(),
                result.claims().stream().map(Claim::id).collect(Collectors.toSet())));
    }
}
