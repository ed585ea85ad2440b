package org.prolifera.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.Spelling;
import org.prolifera.input.TableUse;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.output.Groups;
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

    Notices warningsOnly() {
        return warning -> warn(warning);
    }

    /** What was read for a scenario, and its warnings. */
    void tell(ScenarioFile file) {
        file.tables().forEach(this::used);
        file.warnings().forEach(this::warn);
    }

    /** A table that many scenarios read is told of once. */
    @Override
    public void usedOnce(Stream<TableUse> uses) {
        for (List<TableUse> alike : Groups.of(uses.distinct(), TableUse::file).values()) {
            if (alike.size() > 1) {
                long rows = alike.stream().mapToLong(TableUse::rows).sum();
                note(FileNames.shown(alike.get(0).file()) + ": used " + Numbers.count(rows, "row") + " in all");
            } else {
                used(alike.get(0));
            }
        }
    }

    /** Each cause once, with the number of further files that share it. */
    void warnOnce(Stream<String> warnings) {
        Groups.of(warnings.distinct(), warning -> warning.replaceFirst("^.*?: ", ""))
                .forEach((cause, alike) ->
                        warn(alike.get(0) + (alike.size() == 1 ? "" : " (and in " + (alike.size() - 1) + " more)")));
    }

    /** The two sides of an option's value. */
    static Map.Entry<String, String> pair(String option, String form, String text) {
        String[] parts = text.split("\\s*==?\\s*", 2);
        if (parts.length < 2 || parts[0].isBlank()) {
            throw new InputException(option + " must have the form " + form + ", but is " + InputException.quote(text));
        }
        return Map.entry(parts[0].strip(), parts[1].strip());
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

    static OptionalDouble positive(String option, @Nullable Double value) {
        if (value != null && !(value > 0 && Double.isFinite(value))) {
            throw new InputException(option + " must be positive, but is " + Numbers.exact(value));
        }
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
