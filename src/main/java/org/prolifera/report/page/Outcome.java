package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Response;
import org.prolifera.text.Numbers;

/** What became of a scenario's tumour, in words. */
record Outcome(Scenario scenario, Milestones milestones) {
    String describe() {
        return milestones.response().map(this::treated).orElseGet(this::untreated);
    }

    private String at(double time) {
        return " at " + scenario.describeTime(time);
    }

    private String atTheEnd() {
        return " At " + scenario.describeTime(scenario.timeline().end()) + ", ";
    }

    private String untreated() {
        List<String> events = new ArrayList<>();
        OptionalDouble full = milestones.timeToCapacity();
        events.add(
                full.isEmpty()
                        ? "The total stays below 99% of the capacity."
                        : "The total reaches 99% of the capacity" + at(full.getAsDouble()) + ".");
        String winners = milestones.endSlow() > milestones.endFast() ? "Slow" : "Fast";
        milestones
                .takeoverTime()
                .ifPresent(time -> events.add(
                        time < full.orElse(0) ? 0 : 1, winners + " cells become the majority" + at(time) + "."));
        String kinds = scenario.model().hasSlowCells()
                ? "S is " + Numbers.printed(milestones.endSlow()) + " and F is "
                : "the total is ";
        return String.join(" ", events) + atTheEnd() + kinds + Numbers.printed(milestones.endFast()) + ".";
    }

    private String treated(Response response) {
        double share = milestones.endSlowShare();
        String slow =
                scenario.model().hasSlowCells() ? ", of which " + Numbers.printed(100 * share) + "% are slow" : "";
        String left = "it has " + Numbers.printed(milestones.endSlow() + milestones.endFast()) + " cells" + slow + ". ";
        return shrinkage(response)
                + atTheEnd()
                + (Double.isNaN(share) ? "no cell is left. " : left)
                + progression(response);
    }

    private String shrinkage(Response response) {
        String first = Numbers.printed(response.totalAtFirstDose()) + " cells at the first dose";
        if (!response.hasShrunk()) {
            return "The tumour never falls below its " + first + ".";
        }
        OptionalDouble regrown = response.regrowthTime();
        return "From " + first + ", the tumour falls to a low of " + Numbers.printed(response.lowestTotal())
                + at(response.lowestTime())
                + (regrown.isPresent()
                        ? ", and is back to that first size" + at(regrown.getAsDouble()) + "."
                        : ", and does not grow back to that first size.");
    }

    private String progression(Response response) {
        OptionalDouble time = response.timeToProgression();
        String start = response.timeOnDrug() > 0
                ? "It is treated for " + scenario.describeTime(response.timeOnDrug()) + ", and"
                : "It";
        return time.isEmpty()
                ? start + " does not progress to 1.2 times that first size."
                : start + " progresses, to 1.2 times that first size, " + scenario.describeTime(time.getAsDouble())
                        + " after the first dose.";
    }
}
