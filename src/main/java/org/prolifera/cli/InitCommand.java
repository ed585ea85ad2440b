package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.InputException;
import org.prolifera.input.scenario.ScenarioSchema;
import org.prolifera.output.WholeFile;
import org.prolifera.resources.Bundle;
import org.prolifera.text.Markup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Starts a small catalogue of your own.")
final class InitCommand extends Subcommand {
    /** The shipped catalogue's calibration, which serves as the example too. */
    private static final List<String> CALIBRATION = List.of(
            "calibrations/plate.yaml",
            "data/plate.csv",
            "scenarios/plate-control.yaml",
            "scenarios/plate-drug.yaml",
            "scenarios/plate-washout.yaml");

    @Parameters(paramLabel = "DIR", description = "Where to put it. No file there is ever overwritten.")
    private Path folder;

    /** A solver to start from, and how it is run. */
    private record Example(String language, String file, String interpreter) {}

    private static final List<Example> EXAMPLES = List.of(
            new Example("python", "solver.py", "python3"),
            new Example("r", "solver.R", "Rscript"),
            new Example("octave", "solver.m", "octave-cli -qf"));

    @Option(
            names = "--solver",
            paramLabel = "LANGUAGE",
            description =
                    "python, r or octave: also write a working solver to start from. In an existing catalogue, only that.")
    private @Nullable String language;

    @Option(
            names = "--study",
            description = "Start from a made-up dose series with a plate map, in place of the usual examples.")
    private boolean isStudy;

    @Override
    public Integer call() throws IOException {
        Optional<Example> example = Optional.ofNullable(language)
                .map(name -> Terminal.choice("--solver", name, EXAMPLES, Example::language));
        Map<String, String> files = new TreeMap<>();
        if (example.isEmpty() || isStudy || !Files.isDirectory(folder.resolve("scenarios"))) {
            files.put(ScenarioSchema.NAME, ScenarioSchema.text());
            String starter = isStudy ? "starter-study" : "starter";
            Bundle.list(starter).forEach(name -> files.put(name, Bundle.text(starter + "/" + name)));
            if (!isStudy) {
                CALIBRATION.forEach(name -> files.put(name, Bundle.text("verification/" + name)));
            }
        }
        example.ifPresent(solver -> files.put(solver.file, Bundle.text("solvers/" + solver.file)));
        for (String name : files.keySet()) {
            Path file = folder.resolve(name);
            for (Path part = file; part != null; part = part.getParent()) {
                if (Files.exists(part, LinkOption.NOFOLLOW_LINKS) && (part.equals(file) || !Files.isDirectory(part))) {
                    throw new InputException(part, "is there already; give init a new folder");
                }
            }
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            WholeFile.write(folder.resolve(file.getKey()), out -> out.write(file.getValue()));
            terminal.out().write("Wrote " + folder.resolve(file.getKey()) + "\n");
        }
        Files.createDirectories(folder.resolve("baselines"));
        Path doses = folder.resolve("calibrations/doses.yaml");
        String next = isStudy && example.isEmpty()
                ? "calibrate " + Markup.shellWord(doses.toString()) + " --out fitted"
                : "report " + Markup.shellWord(folder.toString())
                        + example.map(this::option).orElse("");
        terminal.out().write("Next: prolifera " + next + "\n");
        return Exit.PASSED;
    }

    private String option(Example example) {
        String file = folder.resolve(example.file).toString();
        return " --solver-command "
                + Markup.shellWord(example.interpreter + " "
                        + (file.matches("[\\w./\\\\:-]+") ? file : '"' + file + '"') + " {case} {out}");
    }
}
