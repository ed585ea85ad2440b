package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.prolifera.fit.Durations;
import org.prolifera.fit.Family;
import org.prolifera.fit.Fit;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.table.DurationsFile;
import org.prolifera.report.console.FitText;
import org.prolifera.report.export.FitJson;
import org.prolifera.report.page.FitPage;
import org.prolifera.report.publish.SiteFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Fits a delay kernel to measured cell-cycle durations, by maximum likelihood.")
final class FitCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "DURATIONS.csv", description = "A table with a row for each cell.")
    private Path path;

    @Option(
            names = "--column",
            required = true,
            paramLabel = "NAME",
            description = "The column of durations, by name or number.")
    private String column;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            description = "gamma, erlang, lognormal or hypoexponential (default: all, ranked).")
    private @Nullable String family;

    @Option(
            names = "--censored",
            paramLabel = "COLUMN",
            description = "A column that is 1, true or yes for cells that had not yet divided.")
    private @Nullable String censored;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Draw the fits over the data: a page in this folder, or one chart if the name ends in .svg.")
    private @Nullable Path out;

    FitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        List<Family> families = families();
        Durations data = DurationsFile.read(path, column, censored, terminal::warn);
        List<Fit> fits = fit(families, data);
        if (out != null) {
            terminal.err().println("Open " + draw(data, fits, out));
        }
        terminal.out().write(json ? FitJson.of(data, fits) : FitText.of(data, fits));
        return Exit.PASSED;
    }

    private List<Family> families() {
        List<Family> all = List.of(Family.values());
        return family == null ? all : List.of(Terminal.choice("--family", family, all, Family::key));
    }

    /** One family that cannot fit does not stop the others. */
    private List<Fit> fit(List<Family> families, Durations data) {
        List<Fit> fits = new ArrayList<>();
        for (Family candidate : families) {
            try {
                fits.add(candidate.fit(data));
            } catch (IllegalArgumentException e) {
                terminal.warn(String.valueOf(e.getMessage()));
            }
        }
        if (fits.isEmpty()) {
            throw new InputException(path, "no kernel could be fitted to these durations");
        }
        return fits.stream().sorted(Comparator.comparingDouble(Fit::aic)).toList();
    }

    private Path draw(Durations data, List<Fit> fits, Path target) throws IOException {
        if (FileNames.of(target).toLowerCase(Locale.ROOT).endsWith(".svg")) {
            Terminal.requireWritable(target, path);
            terminal.write(target, writer -> writer.write(FitPage.svg(data, fits)));
            return target;
        }
        try (SiteFolder folder = SiteFolder.claim(target)) {
            return FitPage.write(data, fits, FileNames.of(path), folder);
        }
    }
}
