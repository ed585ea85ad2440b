package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.prolifera.plot.Plot;
import org.prolifera.report.publish.Addresses;
import org.prolifera.report.text.ChangesTable;
import org.prolifera.report.text.ChangesText;
import org.prolifera.text.Numbers;
import org.prolifera.verify.change.Changes;
import org.prolifera.verify.change.FinishedReport;
import org.prolifera.verify.change.ScenarioChange;

/** What a change did, as a part of a page. */
public record ChangesView(
        String heading,
        String sentence,
        boolean hasNews,
        Table table,
        List<String> further,
        List<ChangesText.Listing> listings,
        List<Views.Figure> figures,
        Optional<Views.Table> runs) {
    /** The headers are those of the cells alone. */
    public record Table(String key, List<String> headers, List<Row> rows) {
        /** Keeps the front page of a large catalogue quick to load. */
        private static final int MOST_ROWS = 100;

        static Table of(Changes changes, List<ScenarioChange> scenarios, Predicate<String> hasPage) {
            ChangesTable table = ChangesTable.of(changes, scenarios);
            int count = table.rows().size();
            List<Row> rows = new ArrayList<>();
            for (ChangesTable.Row row : table.rows().subList(0, Math.min(MOST_ROWS, count))) {
                String href = hasPage.test(row.scenario()) ? Addresses.scenario(row.scenario()) + "#baseline" : "";
                List<Cell> cells = row.cells().stream().map(Cell::of).toList();
                rows.add(new Row(new Views.Link(row.scenario(), href), cells, row.note()));
            }
            String cut = " These are the first " + MOST_ROWS + " of " + count
                    + " scenarios, the worst first; the JSON has them all.";
            return new Table(ChangesTable.KEY + (count > MOST_ROWS ? cut : ""), table.headers(), rows);
        }
    }

    public record Row(Views.Link scenario, List<Cell> cells, String note) {}

    /** The tone is a class of the style sheet, for a ratio that is worse or better. */
    public record Cell(Views.Cell number, String tone) {
        static Cell of(ChangesTable.Cell cell) {
            double ratio = cell.isRatio() ? cell.value() : 1;
            String tone = ratio > ScenarioChange.NOTABLE ? "worse" : ratio < 1 / ScenarioChange.NOTABLE ? "better" : "";
            return new Cell(Views.Cell.of(cell.text(), cell.value()), tone);
        }
    }

    static ChangesView of(
            Site.Page page, Changes changes, Predicate<String> hasPage, Optional<Plot> order, boolean withNewFailures) {
        boolean hasNews = ChangesText.hasNews(changes);
        List<FinishedReport.Run> runs = changes.after().runs();
        List<Views.Figure> figures = new ArrayList<>();
        ChangePlots.arrows(changes.scenarios())
                .filter(any -> hasNews)
                .ifPresent(plot -> figures.add(page.figure("work-and-error", plot)));
        order.ifPresent(plot -> figures.add(page.figure("order", plot)));
        if (runs.size() > 1) {
            ChangePlots.trend(runs).forEach(plot -> figures.add(page.figure(plot)));
        }
        return new ChangesView(
                ChangesText.heading(changes),
                ChangesText.sentence(changes.scenarios()),
                hasNews,
                Table.of(changes, changes.scenarios(), hasPage),
                ChangesText.further(changes),
                ChangesText.listings(changes, withNewFailures),
                figures,
                Optional.of(runs).filter(all -> all.size() > 1).map(ChangesView::runs));
    }

    private static Views.Table runs(List<FinishedReport.Run> runs) {
        return Views.Table.verbatim(
                "The last runs",
                List.of("Time", "Commit", "Solver's build", "Worst error", "Total work", "Passed", "Failed", "Errors"),
                runs.stream().map(ChangesView::cells).toList());
    }

    private static List<String> cells(FinishedReport.Run run) {
        double error = run.totals().worstError();
        OptionalLong work = run.totals().work();
        return List.of(
                run.time(),
                run.commit(),
                Objects.requireNonNullElse(run.origin().solverDigest(), ""),
                Double.isNaN(error) ? "" : Numbers.typeset(Numbers.scientific(error)),
                work.isEmpty() ? "" : Numbers.grouped(work.getAsLong()),
                String.valueOf(run.passed()),
                String.valueOf(run.failed()),
                String.valueOf(run.errors()));
    }
}
