package org.prolifera;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.input.table.TrajectoryFile;
import org.prolifera.model.Scenario;
import org.prolifera.run.Catalogue;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.Distance;

/** The shipped scenarios and references, and a small scenario for tests to vary. */
public final class Examples {
    public static final Path CATALOGUE = Path.of("verification");

    public static final String SMALL = """
            title: Small
            carryingCapacity: 500
            slow:
              growthRate: 0.03
              symmetricDivision: 0.9
              switchingRate: 0
              kernel: {type: erlang, shape: 8, rate: 0.2, max: 120}
              history: {type: constant, value: 10}
            fast:
              growthRate: 0.08
              symmetricDivision: 0.7
              switchingRate: 0.02
              kernel: {type: uniform, min: 10, max: 25}
              history: {type: exponential, value: 30, rate: 0.05}
            time: {end: 200, outputStep: 2}
            """;

    private Examples() {}

    /** The whole of one, with its own baselines. */
    public static Catalogue catalogue(Path folder) {
        return Catalogue.read(folder, null, Optional.of(folder.resolve("baselines")), notice -> {});
    }

    public static Scenario parse(String yaml) {
        return ScenarioFile.parse(Path.of("small.yaml"), yaml).scenario();
    }

    public static ScenarioFile parseFile(String yaml) {
        return ScenarioFile.parse(Path.of("small.yaml"), yaml);
    }

    public static ScenarioFile read(String id) {
        return ScenarioFile.read(file(id));
    }

    public static Path file(String id) {
        return CATALOGUE.resolve("scenarios/" + id + ".yaml");
    }

    public static Scenario scenario(String id) {
        return ScenarioFile.read(file(id)).scenario();
    }

    public static Trajectory reference(String id) {
        return TrajectoryFile.read(CATALOGUE.resolve("references/" + id + ".csv"), notice -> {})
                .trajectory();
    }

    public static List<String> withReferences() {
        return Arrays.stream(CATALOGUE.resolve("references").toFile().list())
                .map(name -> name.replace(".csv", ""))
                .sorted()
                .toList();
    }

    /** Against the stored reference, as a fraction of the capacity. */
    public static double error(Solver solver, String id) {
        Scenario scenario = scenario(id);
        Solution solution =
                solver.solve(Problem.of(scenario.model(), scenario.timeline().end()));
        return Distance.between(solution, reference(id), scenario.model().carryingCapacity())
                .value();
    }

    public static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
