package org.prolifera.cli;

import static org.prolifera.cli.SolverOptions.addIfGiven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.run.Candidate;
import org.prolifera.run.Catalogue;
import org.prolifera.run.Invocation;
import org.prolifera.run.outside.ClassSource;
import org.prolifera.run.outside.CommandSource;
import org.prolifera.run.outside.FolderSource;
import org.prolifera.text.Markup;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.grade.Limits;
import org.prolifera.verify.grade.ResultSource;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose the solver to judge, ours or one from outside, with its limits and its baselines. */
final class JudgedSolverOptions {
    private static final double DEFAULT_TIMEOUT = 300;

    @Mixin
    private SolverOptions solver;

    @Option(
            names = "--solver-command",
            paramLabel = "'PROGRAM ARG ... {case} {out}'",
            description =
                    "Judge your own program. It is run for each case, reads the JSON at {case}, and writes t, S and F to {out}.")
    private @Nullable String command;

    @Option(
            names = "--results",
            paramLabel = "DIR",
            description = "Judge results that were computed elsewhere, from what 'cases' wrote.")
    private @Nullable Path results;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "For one run of your program (default 300).")
    private @Nullable Double timeout;

    @Option(
            names = "--max-error",
            paramLabel = "X",
            description =
                    "The largest error that passes, as a fraction of the capacity (default: 1e-4 for a solver from outside; for ours its own bound, at most 0.02).")
    private @Nullable Double maxError;

    @Mixin
    private RelativeErrorOption relativeError;

    @Mixin
    private CaseFormatOption caseFormat;

    @Option(
            names = "--max-declined",
            paramLabel = "N",
            description = "Fail if your solver declines more cases than this.")
    private @Nullable Integer maxDeclined;

    @Option(
            names = "--expect-order",
            paramLabel = "P",
            description =
                    "With {refine} in --solver-command: fail a scenario whose error falls at an order below P - 0.25.")
    private @Nullable Double expectedOrder;

    @Option(
            names = "--baselines",
            paramLabel = "DIR",
            description = "Where baselines are kept (default: the catalogue's own, or none for a solver from outside).")
    private @Nullable Path baselines;

    /** Refuses options that clash. One from outside tells of each case that is done. */
    Candidate candidate(Runnable progress) {
        OptionalDouble errorLimit = Terminal.positive("--max-error", maxError);
        double seconds = Terminal.positive("--timeout", timeout).orElse(DEFAULT_TIMEOUT);
        if (maxDeclined != null && maxDeclined < 0) {
            throw new InputException("--max-declined must be zero or more, but is " + maxDeclined);
        }
        List<Boolean> isChosen =
                List.of(command != null, results != null, !solver.asArguments().isEmpty());
        if (Collections.frequency(isChosen, true) > 1) {
            throw new InputException("--solver-command, --results and the options of our solvers exclude each other");
        }
        if (timeout != null && command == null && !solver.isInstalled()) {
            throw new InputException("--timeout is for --solver-command");
        }
        if (expectedOrder != null && (command == null || !command.contains("{refine}"))) {
            throw new InputException(
                    "--expect-order needs {refine} in --solver-command, as in 'python3 solver.py {case} {out} {refine}'");
        }
        if (!isOutside()) {
            return new Candidate.Own(CodeUnderTest.of(solver.solver(), errorLimit, relativeError.limit()));
        }
        ResultSource source = command != null
                ? new CommandSource(command, seconds)
                : results != null ? new FolderSource(results) : new ClassSource(solver.solver(), seconds);
        return new Candidate.Outside(
                source,
                new Limits(errorLimit.orElse(Limits.USUAL.error()), relativeError.limit()),
                maxDeclined == null ? OptionalInt.empty() : OptionalInt.of(maxDeclined),
                Terminal.positive("--expect-order", expectedOrder),
                progress);
    }

    /** Our own solvers are asked everything. */
    Catalogue asked(Catalogue whole) {
        return isOutside() ? caseFormat.asked(whole) : whole;
    }

    /** Those that {@code --results} will be read from. */
    Stream<Path> resultFiles(Catalogue catalogue) {
        return Stream.ofNullable(results)
                .flatMap(folder ->
                        catalogue.scenarios().stream().map(file -> FileNames.existing(folder, file.id() + ".csv")));
    }

    boolean isOutside() {
        return command != null || results != null || solver.isInstalled();
    }

    boolean namesBaselines() {
        return baselines != null;
    }

    Optional<Path> baselines(Path catalogue) {
        if (baselines != null && Files.exists(baselines) && !Files.isDirectory(baselines)) {
            throw new InputException(baselines, "is a file, but --baselines needs a folder");
        }
        return baselines != null || isOutside()
                ? Optional.ofNullable(baselines)
                : Optional.of(catalogue.resolve("baselines"));
    }

    Invocation invocation(CatalogueOptions selection) {
        List<String> arguments = new ArrayList<>();
        addIfGiven(arguments, "--solver-command", command);
        addIfGiven(arguments, "--results", results);
        addIfGiven(arguments, "--timeout", timeout);
        addIfGiven(arguments, "--max-error", maxError);
        addIfGiven(arguments, RelativeErrorOption.NAME, relativeError.given);
        addIfGiven(arguments, "--max-declined", maxDeclined);
        addIfGiven(arguments, "--case-format", caseFormat.format);
        addIfGiven(arguments, "--expect-order", expectedOrder);
        addIfGiven(arguments, "--baselines", baselines);
        String classPath = Markup.shellWord(System.getProperty("java.class.path"));
        String program = solver.isInstalled() ? "java -cp " + classPath + " " + Main.class.getName() : "prolifera";
        String folder = selection.folder().map(Path::toString).orElse("");
        boolean keepsBaselines =
                namesBaselines() || (!isOutside() && selection.folder().isPresent());
        return new Invocation(program, folder, solver.asArguments(), arguments, keepsBaselines, selection.only());
    }
}
