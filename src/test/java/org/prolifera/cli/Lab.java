package org.prolifera.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.prolifera.Examples;
import org.prolifera.input.TextFile;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.report.export.Csv;
import org.prolifera.run.Catalogue;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.grade.Case;
import org.prolifera.verify.grade.Outsider;
import org.prolifera.verify.grade.Probe;
import org.prolifera.verify.independent.WrittenModel;

/** A folder in which a test writes files, and runs commands on them in this process. */
record Lab(Path folder) {
    /** Fast cells overtake the slow ones, and switching then hands the full tumour back: two takeovers. */
    static final String SCENARIO = """
            carryingCapacity: 500
            slow:
              growthRate: 0.03
              symmetricDivision: 0.9
              switchingRate: 0.002
              kernel: {type: lognormal, mu: 3.6, sigma: 0.3, min: 12, max: 90}
              history: {type: constant, value: 30}
            fast:
              growthRate: 0.08
              symmetricDivision: 0.95
              switchingRate: 0.02
              kernel: {type: gamma, shape: 7.5, rate: 0.5, min: 9, max: 40}
              history: {type: exponential, value: 20, rate: 0.05}
            time: {end: 300.5, outputStep: 7}
            """;

    /**
     * With every term of the extension, in days, and no two numbers alike. The tumour shrinks under the drug and grows
     * back. The second treatment has a name like the first's, is listed later but given earlier, and has a tiny dose.
     */
    static final String TREATED =
            SCENARIO.replace("0.002\n", "0.002\n  deathRate: 0.0015\n  spontaneousSwitchingRate: 0.001\n")
                            .replace("0.02\n", "0.02\n  deathRate: 0.0025\n  spontaneousSwitchingRate: 0.0007\n")
                    + """
            timeUnit: d
            treatments:
              - {name: drug, start: 60, duration: 20, every: 30, times: 2, slow: {deathRate: 0.035}, fast: {deathRate: 0.1}}
              - {name: drug2, start: 51, duration: 6, slow: {spontaneousSwitchingRate: 3e-12}, fast: {growthRate: 0.045}}
            """;

    /** Sheets Control and Drug, whose columns t, S and F have logistic growth to 100 and to 40, to two decimals. */
    static final Path WORKBOOK = Path.of("src/test/resources/two-sheets.xlsx");

    Path path(String name) {
        return folder.resolve(name);
    }

    Path write(String name, String text) {
        return Examples.write(path(name), text);
    }

    String read(String name) {
        return TextFile.read(path(name), 16);
    }

    JsonObject json(String name) {
        return JsonParser.parseString(read(name)).getAsJsonObject();
    }

    /** Writes {@code s.yaml}, and returns the model as the independent code reads it. */
    WrittenModel scenario(String text) {
        ScenarioFile file = ScenarioFile.read(write("s.yaml", text));
        return ScenarioUnderTest.asWritten(file);
    }

    /** Plays a solver from outside: writes results/ID.csv for every case of this catalogue, probes included. */
    void answerCases(Outsider solver) {
        Catalogue catalogue = Examples.catalogue(folder);
        Stream.concat(
                        catalogue.scenarios().stream(),
                        catalogue.probes().stream().map(Probe::file))
                .forEach(file -> write(
                        "results/" + file.id() + ".csv", Csv.of(solver.rows().apply(Case.of(file)))));
    }

    /** Words are split at spaces, and one that starts with @ names a file here. Further arguments stay whole. */
    Run run(String line, Object... more) {
        return Run.of(Stream.concat(
                        Stream.of(line.split(" ")).map(word -> word.startsWith("@") ? path(word.substring(1)) : word),
                        Stream.of(more))
                .toArray());
    }
}
