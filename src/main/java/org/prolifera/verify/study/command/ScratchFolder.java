package org.prolifera.verify.study.command;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.prolifera.input.TextFile;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.output.Folders;
import org.prolifera.solve.Solver;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.study.Commands;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** A temporary folder in which a study writes files and runs commands on them. */
final class ScratchFolder {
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

    /** With every term of the extension. The tumour shrinks under two doses, and grows back. */
    static final String TREATED =
            SCENARIO.replace("  kernel:", "  deathRate: 0.002\n  spontaneousSwitchingRate: 0.001\n  kernel:") + """
    treatments:
      - {name: drug, start: 60, duration: 20, every: 30, times: 2, slow: {deathRate: 0.03}, fast: {deathRate: 0.1}}
    """;

    private final Path folder;
    private final Commands commands;

    private ScratchFolder(Path folder, Commands commands) {
        this.folder = folder;
        this.commands = commands;
    }

    /** A study that has a folder to itself while it runs. */
    static Study study(String claim, BiConsumer<ScratchFolder, StudyResult> body) {
        return new Study(claim, (inputs, result) -> {
            try {
                Path folder = Files.createTempDirectory("prolifera-study");
                try {
                    body.accept(new ScratchFolder(folder, inputs.commands()), result);
                } finally {
                    Folders.deleteQuietly(folder);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    Path write(String name, String text) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String read(String name) {
        return TextFile.read(folder.resolve(name), 1);
    }

    /** Writes {@code s.yaml}. */
    ScenarioUnderTest scenario(String text) {
        return ScenarioUnderTest.of(ScenarioFile.read(write("s.yaml", text)), CodeUnderTest.of(Solver.adaptive()));
    }

    /** Words are split at spaces, and one that starts with @ names a file here. The folder's name is not shown. */
    Commands.Output run(String line) {
        Commands.Output output = commands.run(Arrays.stream(line.split(" "))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toList());
        String prefix = folder + File.separator;
        return new Commands.Output(
                output.exit(), output.out().replace(prefix, ""), output.err().replace(prefix, ""));
    }

    /** Judges what a command prints. Another exit code, or output that cannot be read, is a failure. */
    Measurement judge(String line, int exit, Function<String, Measurement> judge) {
        Commands.Output output = run(line);
        if (output.exit() != exit) {
            return Measurement.unmeasured(
                    Status.FAILED,
                    "it exits " + output.exit() + ", not " + exit + ": "
                            + output.err().lines().findFirst().orElse("no message"));
        }
        try {
            return judge.apply(output.out());
        } catch (IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException
                | JsonParseException
                | UnsupportedOperationException e) {
            return Measurement.unmeasured(Status.FAILED, "its output cannot be read: " + e.getMessage());
        }
    }

    /** The first columns of a CSV below its header, with NaN for a blank. */
    static List<double[]> rows(String csv, String header, int columns) {
        if (!csv.startsWith(header)) {
            throw new IllegalArgumentException("the header is not " + header.strip());
        }
        return csv.lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1), 0, columns)
                        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                        .toArray())
                .toList();
    }

    static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    /** A number of a JSON document by its path, such as {@code corners.0.S}; NaN where it is null or absent. */
    static double number(JsonElement json, String path) {
        JsonElement found = json;
        for (String key : path.split("\\.", -1)) {
            found = found.isJsonArray()
                    ? found.getAsJsonArray().get(Integer.parseInt(key))
                    : Objects.requireNonNullElse(found.getAsJsonObject().get(key), JsonNull.INSTANCE);
        }
        return found.isJsonNull() ? Double.NaN : found.getAsDouble();
    }
}
