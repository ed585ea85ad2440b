package org.prolifera.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.FileNames;
import org.prolifera.input.Notices;
import org.prolifera.run.Catalogue;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that choose a catalogue, or part of one. */
final class CatalogueOptions {
    private static final String USUAL = "verification";

    @Parameters(
            arity = "0..1",
            paramLabel = "CATALOGUE",
            description = "A folder with scenarios/ (default: verification/).")
    private @Nullable Path folder;

    @Option(
            names = "--only",
            paramLabel = "GLOB",
            description = "Only the scenarios whose ids match, such as 'figure-3*'.")
    private @Nullable String only;

    /** Empty when only the catalogue inside the jar is at hand. */
    Optional<Path> folder() {
        return folder != null
                ? Optional.of(folder)
                : Optional.of(FileNames.ofArgument(USUAL)).filter(Files::isDirectory);
    }

    String only() {
        return Objects.requireNonNullElse(only, "");
    }

    /** With the baselines in the folder that a function gives for the catalogue's own. */
    Catalogue read(Function<Path, Optional<Path>> baselines, Notices notices) {
        Path chosen = folder().orElseGet(Catalogue::bundled);
        return Catalogue.read(chosen, only, baselines.apply(chosen), notices);
    }
}
