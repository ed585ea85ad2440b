package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.Cells;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.TableUse;
import org.prolifera.text.Numbers;

/** A table of numbers as a person or a program saved it. It parses only the columns asked for. */
public final class Table {
    static final int MOST_ROWS = 1_000_001;

    /** A line of dashes is a rule, or says that the columns have no units. */
    private static final Pattern RULE = Pattern.compile("[-–—]+");

    private final TableFile file;
    private final Notices notices;
    private final Layout layout;
    private final Columns columns;
    private final RowFilter filter;
    private @Nullable Set<Cells.Mark> marksSeen;

    public Table(Path path, Selection selection, Notices notices) {
        this.notices = notices;
        file = TableFile.open(path, selection.sheet(), notices);
        layout = Layout.of(path, file.rows().sample(), file.isSplitBy(Delimiter.SPACES));
        columns = new Columns(path, layout);
        filter = new RowFilter(columns, selection.where(), this::number);
    }

    /** The column with a name, or else with that number, counted from 1. */
    public int column(String name) {
        return columns.named(name);
    }

    Columns columns() {
        return columns;
    }

    /** The chosen columns of every selected row, with NaN for a missing cell. */
    public Rows rows(int... chosen) {
        return rows(chosen, (row, index) -> number(row, chosen[index]));
    }

    /** The same, with each cell read by a function of its row and its place among the chosen. */
    Rows rows(int[] chosen, ToDoubleBiFunction<Row, Integer> reader) {
        List<DoubleStream.Builder> values =
                Stream.generate(DoubleStream::builder).limit(chosen.length).toList();
        IntStream.Builder lines = IntStream.builder();
        int[] count = {0};
        forEachDataRow(row -> {
            if (++count[0] > MOST_ROWS) {
                throw new InputException(file.path(), row.line(), "is past the limit of " + MOST_ROWS + " rows");
            }
            requireShape(row, chosen);
            if (filter.keeps(row)) {
                SummaryRows.refuseIfLabelled(file.path(), row, filter::selectsBy);
                lines.add((int) row.line());
                for (int i = 0; i < chosen.length; i++) {
                    values.get(i).add(reader.applyAsDouble(row, i));
                }
            }
        });
        Rows rows = new Rows(
                file.path(),
                lines.build().toArray(),
                values.stream().map(column -> column.build().toArray()).toList());
        filter.requireMatch(rows.size());
        return rows;
    }

    private void requireShape(Row row, int[] chosen) {
        if (row.cells().size() > layout.width()
                && !file.isSplitBy(Delimiter.NONE)
                && file.sheet().isEmpty()) {
            throw new InputException(
                    file.path(),
                    row.line(),
                    "has " + row.cells().size() + " cells, but the table has " + layout.width() + " columns"
                            + (file.isSplitBy(Delimiter.COMMA)
                                    ? "; with decimal commas, separate cells by semicolons"
                                    : ""));
        }
        if (row.cells().size() < layout.width()
                && file.isSplitBy(Delimiter.SPACES)
                && Arrays.stream(chosen).anyMatch(column -> column > 0)) {
            throw new InputException(
                    file.path(), row.line(), "lacks a cell, and spaces cannot show which; write NA in the gap");
        }
    }

    /** Says which columns and how many rows were used, and accounts for every other row. */
    public void report(long usedRows, int... used) {
        Map<String, Long> passed = new LinkedHashMap<>();
        List<Long> suspects = new ArrayList<>();
        file.rows().read(row -> {
            boolean isHeader = layout.headers().stream().anyMatch(header -> header.line() == row.line());
            if (!isHeader && row.isComment() && looksLikeData(row, used)) {
                suspects.add(row.line());
            }
            if (!isHeader) {
                passed.merge(
                        reasonToPassOver(row).orElseGet(() -> filter.keeps(row) ? "with a gap" : "not selected"),
                        1L,
                        Long::sum);
            }
            return true;
        });
        passed.merge("with a gap", -usedRows, Long::sum);
        passed.values().removeIf(count -> count == 0);
        String name = FileNames.shown(file.path());
        if (!suspects.isEmpty()) {
            notices.warn(name + ": took " + Numbers.count(suspects.size(), "row") + " of numbers for comments ("
                    + Rows.lines(suspects) + "); put an id that starts with # or % in quotes");
        }
        filter.doubt().ifPresent(doubt -> notices.warn(name + ": " + doubt));
        String described = (used.length == 1 ? "column " : "columns ")
                + Arrays.stream(used).mapToObj(columns::shown).collect(Collectors.joining(", "))
                + (file.sheet().isEmpty() ? "" : " in sheet " + InputException.quote(file.sheet()))
                + (layout.headers().size() > 1 ? ", under " + layout.headers().size() + " rows of header" : "")
                + (layout.hasRowNames() ? ", after a column of row names that the header leaves out" : "");
        notices.used(new TableUse(file.path(), described, usedRows, passed));
    }

    private boolean looksLikeData(Row row, int[] used) {
        return row.cells().size() <= layout.width()
                && row.cells().size() >= layout.numeric().get(layout.numeric().size() - 1)
                && Arrays.stream(used)
                        .filter(layout.numeric()::contains)
                        .allMatch(column -> Cells.isNumber(row.cell(column)));
    }

    private Optional<String> reasonToPassOver(Row row) {
        if (row.isComment()) {
            return Optional.of("in comments");
        }
        if (row.line() <= layout.lastHeaderLine()) {
            return Optional.of("above the data");
        }
        // Stacked replicates repeat the header.
        boolean isRule = row.cells().size() > 1
                && row.cells().stream().allMatch(cell -> RULE.matcher(cell).matches());
        return isRule || isRepeatedHeader(row)
                ? Optional.of("repeating the header or ruling it off")
                : Optional.empty();
    }

    private boolean isRepeatedHeader(Row row) {
        for (Row header : layout.headers()) {
            if (header.cells().equals(row.cells())
                    || (file.isSplitBy(Delimiter.SPACES)
                            && header.cells().equals(Headers.withUnitsJoined(row.cells(), "([")))) {
                return true;
            }
        }
        return false;
    }

    private void forEachDataRow(Consumer<Row> action) {
        file.rows().read(row -> {
            if (reasonToPassOver(row).isEmpty()) {
                action.accept(row);
            }
            return true;
        });
    }

    double number(Row row, int column) {
        String cell = row.cell(column);
        if (Cells.isMissing(cell)) {
            return Double.NaN;
        }
        OptionalDouble point = Cells.number(cell, Cells.Mark.POINT);
        boolean mayBeGrouped =
                file.delimiter().isPresent() && cell.length() > 4 && cell.charAt(cell.length() - 4) == '.';
        if (point.isPresent() && !mayBeGrouped && cell.indexOf(',') < 0) {
            return point.getAsDouble();
        }
        OptionalDouble comma = Cells.number(cell, Cells.Mark.COMMA);
        if (point.isEmpty() || comma.isEmpty()) {
            return (point.isEmpty() ? comma : point).orElseThrow(() -> unreadable(row, column, "is not a number"));
        }
        return (markFor(row, column) == Cells.Mark.POINT ? point : comma).getAsDouble();
    }

    /** Settles a cell such as 1,234 or 1.234 by the rest of the file. A workbook's true numbers say nothing of its text. */
    private Cells.Mark markFor(Row row, int column) {
        Set<Cells.Mark> seen = marksSeen;
        if (seen == null) {
            Set<Cells.Mark> found = EnumSet.noneOf(Cells.Mark.class);
            if (file.delimiter().isPresent()) {
                forEachDataRow(other ->
                        other.cells().forEach(cell -> Cells.evidence(cell).ifPresent(found::add)));
            }
            seen = marksSeen = found;
        }
        if (seen.size() == 1) {
            return seen.iterator().next();
        }
        boolean hasComma = row.cell(column).contains(",");
        if (seen.isEmpty() && (!hasComma || file.isSplitBy(Delimiter.SEMICOLON))) {
            return hasComma ? Cells.Mark.COMMA : Cells.Mark.POINT;
        }
        throw unreadable(
                row,
                column,
                "is ambiguous: the mark may be a decimal or a thousands separator; use decimal points only");
    }

    InputException unreadable(Row row, int column, String cause) {
        return new InputException(
                file.path(),
                row.line(),
                InputException.quote(row.cell(column)) + " in column " + columns.shown(column) + " " + cause);
    }
}
