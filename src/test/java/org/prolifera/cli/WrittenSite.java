package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.input.TextFile;
import org.prolifera.output.Folders;

/** A report that was run in this process, and the site that it wrote. */
record WrittenSite(Path folder, Run run, JsonObject results) {
    /** A copy of the shipped catalogue, with three scenarios that have what it lacks. */
    static final Lab CATALOGUE = new Lab(Path.of("target/written-site"));

    /** The options are written as for {@link Lab#run}. */
    static WrittenSite of(Lab lab, String options, Object... more) {
        Run run = lab.run("report --out @site " + options, more);
        assertThat(run.exit()).as(run.err()).isLessThan(2);
        return new WrittenSite(lab.path("site"), run, lab.json("site/results.json"));
    }

    /** The whole report of that catalogue. It is written once, for all the tests that only read it. */
    static WrittenSite shared() {
        return Shared.SITE;
    }

    private static final class Shared {
        static final WrittenSite SITE = write();

        private static WrittenSite write() {
            Folders.deleteQuietly(CATALOGUE.folder());
            Links.files(Examples.CATALOGUE).forEach((name, file) -> CATALOGUE.write(name, TextFile.read(file, 16)));
            CATALOGUE.write("counts.csv", "t,s,f,p\n14,35,50,70\n140,60,90,200\n280,300,100,500\n");
            CATALOGUE.write("scenarios/two-drugs.yaml", Lab.TREATED + """
                    observations: {file: ../counts.csv, time: t, slow: s, fast: f, total: p}
                    sweep: {vary: ['treatments.drug.times=1:8:8'], show: regrowthTime}
                    """);
            CATALOGUE.write(
                    "scenarios/two-takeovers.yaml",
                    Lab.SCENARIO
                            + "sweep: {vary: ['fast.symmetricDivision=1.1:0.7:3', 'slow.switchingRate=0:0.03:4']}");
            CATALOGUE.write(
                    "scenarios/late-dose.yaml",
                    Lab.SCENARIO + "treatments: [{name: a, start: 20, duration: 200, slow: {deathRate: 1e-4}}]");
            return of(CATALOGUE, "@");
        }
    }

    Page page(String address) {
        return new Page(folder.resolve(address));
    }

    Page front() {
        return page("index.html");
    }

    Page scenario(String id) {
        return page("scenarios/" + id + ".html");
    }

    String read(String name) {
        return TextFile.read(folder.resolve(name), 16);
    }

    List<JsonElement> checks() {
        return Printed.list(results, "checks");
    }

    /** Those with a value under a key, such as a scenario or a status. */
    List<JsonElement> checks(String key, String value) {
        return checks().stream()
                .filter(check -> Printed.text(check, key).equals(value))
                .toList();
    }

    /** The names of the checks that failed. */
    List<String> failed() {
        return checks("status", "failed").stream()
                .map(check -> Printed.text(check, "check"))
                .toList();
    }

    static long count(List<JsonElement> checks, String status) {
        return checks.stream()
                .filter(check -> Printed.text(check, "status").equals(status))
                .count();
    }

    static String worstStatus(List<JsonElement> checks) {
        return Stream.of("failed", "error", "passed")
                .filter(status -> count(checks, status) > 0)
                .findFirst()
                .orElse("not-applicable");
    }

    static String tally(List<JsonElement> checks) {
        long errors = count(checks, "error");
        return count(checks, "passed") + " passed, " + count(checks, "failed") + " failed, " + errors
                + (errors == 1 ? " error, " : " errors, ") + count(checks, "not-applicable") + " not applicable";
    }

    /** The share of its limit that a check uses; NaN where it has none. */
    static double share(JsonElement check) {
        double limit = Printed.number(check, "limit");
        return Printed.text(check, "passesWhen").equals("at-most") && limit > 0
                ? Math.max(0, Printed.number(check, "measured")) / limit
                : Double.NaN;
    }
}
