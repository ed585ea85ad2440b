package org.prolifera.report.page;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.prolifera.calibrate.Curve;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Model;
import org.prolifera.model.Observations;
import org.prolifera.model.Rate;
import org.prolifera.output.Json;
import org.prolifera.output.ScenarioJson;
import org.prolifera.report.publish.Addresses;
import org.prolifera.resources.Bundle;
import org.prolifera.run.RunResult;
import org.prolifera.run.ScenarioResult;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.solve.Response;
import org.prolifera.verify.calibration.CalibrationChecks;

/** The page on which a reader moves a scenario's numbers. It alone loads the solver's script. */
public final class ExplorePage {
    public static final String ADDRESS = "explore.html";

    /** More than a chart can show apart. */
    private static final int MOST_OBSERVATIONS = 1500;

    public record View(List<Version> choices) {}

    /** A scenario with one set of numbers. The kind and the note say which, where it has two. Its anchor is what a link to it ends in. */
    public record Version(ScenarioFile file, String anchor, String kind, String note) {
        public String text() {
            String title = file.title().equals(file.id()) ? "" : ": " + file.title();
            return file.id() + (kind.isEmpty() ? "" : " (" + kind + ")") + title;
        }
    }

    private ExplorePage() {}

    static String address(String scenario) {
        return ADDRESS + "#" + anchor(scenario);
    }

    private static String anchor(String scenario) {
        return "scenario-" + Addresses.slug(scenario);
    }

    public static void write(Site site, RunResult result) {
        List<Version> versions = versions(result);
        Site.Page page = site.page(ADDRESS, "explore", "Explore");
        Json data = new Json()
                .with("rates", Json.list(List.of(Rate.values()), ExplorePage::rate))
                .with("scenarios", Json.list(versions, ExplorePage::scenario))
                .with("opening", anchor(opening(result).id()));
        page.attach("data.js", "window.exploreData = " + new Gson().toJson(data.tree()) + ";\n");
        // As a function's text it can be handed to a worker, which a page opened
        // from a file cannot load by its address.
        page.attach(
                "solver.js",
                "// Holds parts of TeaVM and Hipparchus, under the Apache License 2.0. See LICENSE.txt and NOTICE.txt beside it.\nfunction solverModule(exports) {\n"
                        + Bundle.text("explore/solver.js") + "\n}\n");
        // Hipparchus's text is the Apache licence, which is TeaVM's too, and then the notices of its own parts.
        page.attach("LICENSE.txt", Bundle.text("licences/Hipparchus-LICENSE.txt"));
        page.attach(
                "NOTICE.txt",
                "TeaVM:\n\n" + Bundle.text("licences/TeaVM-NOTICE.txt") + "\nHipparchus:\n\n"
                        + Bundle.text("licences/Hipparchus-NOTICE.txt"));
        Bundle.list("site/explore").forEach(name -> page.attach(name, Bundle.text("site/explore/" + name)));
        page.write(new View(versions));
    }

    /** A scenario that was calibrated opens on its estimates, and its own numbers follow as a second choice. */
    private static List<Version> versions(RunResult result) {
        Map<String, Version> estimated = new HashMap<>();
        for (CalibrationRun run : result.calibrations()) {
            run.result().stream()
                    .flatMap(CalibrationChecks::curves)
                    .map(curve -> estimated(run.file(), curve))
                    .forEach(version -> estimated.putIfAbsent(version.file.id(), version));
        }
        List<Version> versions = new ArrayList<>();
        for (ScenarioResult scenario : result.scenarios()) {
            ScenarioFile file = scenario.file();
            versions.add(estimated.getOrDefault(file.id(), new Version(file, anchor(file.id()), "", "")));
            if (estimated.containsKey(file.id())) {
                String note = "These are the numbers in the scenario's file, and not the estimates of its calibration.";
                versions.add(new Version(file, "guesses-" + Addresses.slug(file.id()), "starting guesses", note));
            }
        }
        return versions;
    }

    private static Version estimated(CalibrationFile calibration, Curve curve) {
        ScenarioFile file = calibration.scenario(curve.experiment());
        Map<String, Double> best = new HashMap<>(curve.uncertainty().best());
        best.keySet().retainAll(file.written().formulas().keySet());
        String note = "These are the estimates of the calibration “" + calibration.title()
                + "”. The scenario's starting guesses are the next choice in the list.";
        return new Version(file.withEstimates(best), anchor(file.id()), "estimates", note);
    }

    /** One that shows something: a treated tumour with named parameters if there is one, and else a takeover. */
    private static ScenarioResult opening(RunResult result) {
        ToIntFunction<ScenarioResult> interest = one -> one.solved()
                .map(ScenarioResult.Solved::milestones)
                .map(found -> (found.response().filter(Response::hasShrunk).isPresent() ? 4 : 0)
                        + (one.file().written().formulas().values().stream().allMatch(formula -> formula.isNumber())
                                ? 0
                                : 2)
                        + (found.takeoverTime().isPresent() ? 1 : 0))
                .orElse(-1);
        return result.scenarios().stream()
                .max(Comparator.comparingInt(interest))
                .orElseThrow();
    }

    private static Json rate(Rate rate) {
        return new Json().with("key", rate.key()).with("label", rate.label()).with("isShare", rate.isShare());
    }

    private static Json scenario(Version version) {
        ScenarioFile file = version.file;
        Model model = file.scenario().model();
        List<Observations.Point> points =
                file.observations().map(Observations::points).orElse(List.of());
        List<List<Object>> observations = new ArrayList<>();
        for (int i = 0; i < points.size(); i += 1 + points.size() / MOST_OBSERVATIONS) {
            Observations.Point point = points.get(i);
            observations.add(List.of(point.quantity().symbol(), point.time(), point.value()));
        }
        Json means = new Json()
                .with("slow", model.slow().kernel().mean())
                .with("fast", model.fast().kernel().mean());
        return new Json()
                .with("anchor", version.anchor)
                .with("note", version.note)
                .with("name", Addresses.slug(file.id()))
                .with("title", file.title())
                .with("page", Addresses.scenario(file.id()))
                .with("model", ScenarioJson.asWritten(file.written()))
                .with("values", Json.object(file.written().numbers(), Json::number))
                .with("means", means)
                .with("observations", observations);
    }
}
