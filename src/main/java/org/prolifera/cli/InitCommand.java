package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.prolifera.input.InputException;
import org.prolifera.input.scenario.ScenarioSchema;
import org.prolifera.output.WholeFile;
import org.prolifera.resources.Bundle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Starts a small catalogue of your own.")
final class InitCommand implements Callable<Integer> {
    private static final String STARTER = "starter";

    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", description = "Where to put it. No file there is ever overwritten.")
    private Path folder;

    InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Map<String, String> files = new TreeMap<>(Map.of(ScenarioSchema.NAME, ScenarioSchema.text()));
        Bundle.list(STARTER).forEach(name -> files.put(name, Bundle.text(STARTER + "/" + name)));
        Set<String> names = files.keySet();
        for (String name : names) {
            Path file = folder.resolve(name);
            for (Path part = file; part != null; part = part.getParent()) {
                if (Files.exists(part, LinkOption.NOFOLLOW_LINKS) && (part.equals(file) || !Files.isDirectory(part))) {
                    throw new InputException(part, "is there already; give init a new folder");
                }
            }
        }
        for (String name : names) {
            WholeFile.write(folder.resolve(name), out -> out.write(Objects.requireNonNull(files.get(name))));
            terminal.out().write("Wrote " + folder.resolve(name) + "\n");
        }
        Files.createDirectories(folder.resolve("baselines"));
        terminal.out().write("Next: prolifera report " + folder + "\n");
        return Exit.PASSED;
    }
}
