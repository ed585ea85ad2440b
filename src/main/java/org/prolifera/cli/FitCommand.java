package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.prolifera.fit.Durations;
import org.prolifera.fit.Family;
import org.prolifera.fit.Fit;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.table.DurationsFile;
import org.prolifera.input.table.Selection;
import org.prolifera.input.workbook.CellRange;
import org.prolifera.report.console.FitText;
import org.prolifera.report.export.FitJson;
import org.prolifera.report.page.FitPage;
import org.prolifera.report.publish.Overwriting;
import org.prolifera.report.publish.Product;
import org.prolifera.report.publish.SiteFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Fits a delay kernel to measured cell-cycle durations, by maximum likelihood.")
final class FitCommand extends Subcommand {
    /** Fewer cells than this are fitted before anyone would wonder. */
    private static final int MANY = 10_000;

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

    @Option(
            names = "--divided",
            paramLabel = "COLUMN",
            description =
                    "The opposite: a column that is 1, true or yes for cells that divided, as in R and lifelines.")
    private @Nullable String divided;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Only the rows with this value. May be repeated.")
    private List<String> where = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook (default: the first that has the columns).")
    private String sheet = "";

    @Option(
            names = "--block",
            paramLabel = "TITLE",
            description = "The title above the table, where several have the columns.")
    private String block = "";

    @Option(
            names = "--range",
            paramLabel = "CELLS",
            description = "The cells to read, with the header, as in B25:CU386.")
    private @Nullable String range;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Draw the fits over the data: a page in this folder, or one chart if the name ends in .svg.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        List<Family> families = families();
        Durations data = DurationsFile.read(path, selection(), column, flag(), terminal);
        boolean isChart =
                out != null && FileNames.of(out).toLowerCase(Locale.ROOT).endsWith(".svg");
        new Overwriting(Product.CHART, List.of(path)).requireFile(isChart ? out : null);
        try (SiteFolder folder = claim(isChart ? null : out, Product.FIT, List.of(path))) {
            List<Fit> fits = fit(families, data);
            if (isChart) {
                terminal.write(out, writer -> writer.write(FitPage.svg(data, fits)));
                terminal.err().println("Open " + out);
            } else if (folder != null) {
                terminal.err().println("Open " + FitPage.write(data, fits, FileNames.of(path), folder));
            }
            terminal.out().write(json ? FitJson.of(data, fits) : FitText.of(data, fits));
        }
        return Exit.PASSED;
    }

    private Selection selection() {
        CellRange cells = range == null
                ? CellRange.ALL
                : CellRange.parse(range).orElseThrow(() -> new InputException("--range " + CellRange.FORM));
        List<Map.Entry<String, String>> pairs = where.stream()
                .map(text -> Terminal.pair("--where", "COLUMN=VALUE", text))
                .toList();
        return new Selection(sheet, pairs, block.strip(), cells);
    }

    private Optional<DurationsFile.Flag> flag() {
        if (censored != null && divided != null) {
            throw new InputException("--censored and --divided say the same in opposite ways; give one");
        }
        return Optional.ofNullable(divided == null ? censored : divided)
                .map(name -> new DurationsFile.Flag(name, divided != null));
    }

    private List<Family> families() {
        List<Family> all = List.of(Family.values());
        return family == null ? all : List.of(Terminal.choice("--family", family, all, Family::key));
    }

    /** One family that cannot fit does not stop the others. */
    private List<Fit> fit(List<Family> families, Durations data) {
        List<Fit> fits = new ArrayList<>();
        int cells = data.completed().length + data.censored().length;
        for (Family candidate : families) {
            if (cells >= MANY) {
                terminal.note("fitting " + candidate.key() + " to " + cells + " cells ("
                        + (families.indexOf(candidate) + 1) + " of " + families.size() + ")");
            }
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
}
