package org.prolifera.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.Spelling;
import org.prolifera.input.TableUse;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.output.WholeFile;
import org.prolifera.text.Numbers;

/**
 * What a command can reach of the world.
 *
 * @param out for results; unlike a print stream, it throws when the disk is full
 * @param err for warnings, progress and errors
 */
record Terminal(Writer out, PrintWriter err, Map<String, String> environment) implements Notices {
    void note(String message) {
        err.print("note: " + message + "\n");
        err.flush();
    }

    @Override
    public void used(TableUse use) {
        note(use.describe());
    }

    @Override
    public void warn(String message) {
        err.print("warning: " + message + "\n");
        err.flush();
    }

    ScenarioFile readScenario(Path path) {
        ScenarioFile file = ScenarioFile.read(path);
        file.tables().forEach(this::used);
        file.warnings().forEach(this::warn);
        return file;
    }

    /** To a file, whole or not at all, or else to standard output. */
    void write(@Nullable Path file, WholeFile.Content content) throws IOException {
        OptionalInt descriptor = file == null ? OptionalInt.of(1) : WholeFile.descriptorOf(file);
        if (file == null || descriptor.equals(OptionalInt.of(1))) {
            content.writeTo(out);
        } else if (descriptor.equals(OptionalInt.of(2))) {
            content.writeTo(err);
            err.flush();
        } else {
            WholeFile.write(file, content);
        }
    }

    /** The one of some choices that an option's value names. */
    static <T> T choice(String option, String word, List<T> choices, Function<T, String> name) {
        return Spelling.match(word, choices, name)
                .orElseThrow(() -> new InputException(option + " cannot be '" + word + "'; "
                        + Spelling.advice(word, choices.stream().map(name).toList())));
    }

    static void requirePositive(String option, @Nullable Double value) {
        if (value != null && !(value > 0 && Double.isFinite(value))) {
            throw new InputException(option + " must be positive, but is " + Numbers.exact(value));
        }
    }

    /** Refuses, before any work is done, to write over a folder or over the command's own input. */
    static void requireWritable(@Nullable Path file, Path input) throws IOException {
        if (file != null
                && WholeFile.descriptorOf(file).isEmpty()
                && Files.exists(file)
                && (Files.isDirectory(file) || Files.isSameFile(file, input))) {
            throw new InputException(
                    file, "is " + (Files.isDirectory(file) ? "a folder" : "the input") + "; give --out another file");
        }
    }
}
