package org.prolifera.report.page;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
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

/** The page on which a reader moves a scenario's numbers. It alone loads the solver's script. */
public final class ExplorePage {
    public static final String ADDRESS = "explore.html";

    /** More than a chart can show apart. */
    private static final int MOST_OBSERVATIONS = 1500;

    /** One scenario to choose. Its anchor is what a link to it ends in. */
    public record Choice(String anchor, String text) {}

    public record View(List<Choice> choices) {}

    /** A scenario with one set of numbers. The kind and the note say which, where it has two. */
    private record Version(ScenarioFile file, String anchor, String kind, String note) {
        Choice choice() {
            String title = file.title().equals(file.id()) ? "" : ": " + file.title();
            return new Choice(anchor, file.id() + (kind.isEmpty() ? "" : " (" + kind + ")") + title);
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
        JsonObject data = new JsonObject();
        data.add("rates", Json.list(List.of(Rate.values()), ExplorePage::rate));
        data.add("scenarios", Json.list(versions, ExplorePage::scenario));
        data.addProperty("opening", anchor(opening(result).id()));
        page.attach("data.js", "window.exploreData = " + new Gson().toJson(data) + ";\n");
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
        page.write(new View(versions.stream().map(Version::choice).toList()));
    }

    /** A scenario that was calibrated opens on its estimates, and its own numbers follow as a second choice. */
    private static List<Version> versions(RunResult result) {
        Map<String, Version> estimated = new HashMap<>();
        for (CalibrationRun run : result.calibrations()) {
            run.result().stream()
                    .flatMap(found -> Stream.concat(found.fits().stream(), found.predictions().stream()))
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

    private static JsonObject rate(Rate rate) {
        JsonObject json = new JsonObject();
        json.addProperty("key", rate.key());
        json.addProperty("label", rate.label());
        json.addProperty("isShare", rate.isShare());
        return json;
    }

    private static JsonObject scenario(Version version) {
        ScenarioFile file = version.file;
        Model model = file.scenario().model();
        List<Observations.Point> points =
                file.observations().map(Observations::points).orElse(List.of());

        JsonObject means = new JsonObject();
        means.add("slow", Json.number(model.slow().kernel().mean()));
        means.add("fast", Json.number(model.fast().kernel().mean()));
        JsonObject json = new JsonObject();
        json.addProperty("anchor", version.anchor);
        json.addProperty("note", version.note);
        json.addProperty("name", Addresses.slug(file.id()));
        json.addProperty("title", file.title());
        json.addProperty("page", Addresses.scenario(file.id()));
        json.add("model", ScenarioJson.asWritten(file.written()));
        json.add("values", Json.object(file.written().numbers(), Json::number));
        json.add("means", means);
        JsonArray observations = new JsonArray();
        for (int i = 0; i < points.size(); i += 1 + points.size() / MOST_OBSERVATIONS) {
            JsonArray point = new JsonArray();
            point.add(points.get(i).quantity().symbol());
            point.add(Json.number(points.get(i).time()));
            point.add(Json.number(points.get(i).value()));
            observations.add(point);
        }
        json.add("observations", observations);
        return json;
    }
}
