package org.prolifera.input.table;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.Cells;
import org.prolifera.input.Cells.Mark;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;
import org.prolifera.input.TextFile;
import org.prolifera.input.table.Delimiter.Row;

/** A table of numbers as a person or a program saved it. It keeps the text, and parses only the columns asked for. */
public final class Table {
    private static final int MOST_MEGABYTES = 32;
    private static final int MOST_ROWS = 1_000_001;

    /** A line of dashes is a rule, or says that the columns have no units. */
    private static final Pattern RULE = Pattern.compile("[-–—]+");

    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(grand )?(totals?|sum|mean|average|median|sd|stdev|sem):?");

    private final Path file;
    private final String text;
    private final Delimiter delimiter;
    private final Layout layout;
    private @Nullable Set<Mark> marksSeen;

    public Table(Path file) {
        this.file = file;
        this.text = TextFile.read(file, MOST_MEGABYTES);
        this.delimiter = Delimiter.of(file, text);
        this.layout = Layout.of(file, delimiter.sample(file, text));
    }

    /** The column with a name, or else with that number, counted from 1. */
    public int column(String name) {
        OptionalInt found = find(name);
        if (found.isPresent()) {
            return found.getAsInt();
        }
        if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= layout.width()) {
            return Integer.parseInt(name) - 1;
        }
        String advice = layout.headers().isEmpty()
                ? "the file has no header, so give the column's number"
                : Spelling.advice(
                        name,
                        layout.headers().get(0).stream()
                                .filter(header -> !header.isEmpty())
                                .toList());
        throw new InputException(
                file,
                Math.max(1, layout.lastHeaderLine()),
                "has no column " + InputException.quote(name) + "; " + advice);
    }

    /** The column with one of some names: exactly, or else in any case, or else without its unit. */
    OptionalInt find(String... names) {
        List<UnaryOperator<String>> forms = List.of(
                name -> name,
                Table::folded,
                name -> folded(name.replaceFirst("(?<=.)(\\s*[(\\[].*|\\s+/.*|\\s+in\\s.*)", "")));
        for (UnaryOperator<String> form : forms) {
            for (List<String> header : layout.headers()) {
                for (String name : names) {
                    // Only the header loses its unit: "size (mm)" must not find "size (px)".
                    String wanted = form == forms.get(0) ? name : folded(name);
                    int[] found = IntStream.range(0, header.size())
                            .filter(i -> form.apply(header.get(i)).equals(wanted))
                            .toArray();
                    if (found.length > 1) {
                        throw new InputException(
                                file,
                                layout.lastHeaderLine(),
                                "columns " + (found[0] + 1) + " and " + (found[1] + 1) + " both answer to "
                                        + InputException.quote(name) + "; rename one");
                    }
                    if (found.length == 1) {
                        return OptionalInt.of(found[0]);
                    }
                }
            }
        }
        return OptionalInt.empty();
    }

    private static String folded(String name) {
        return Spelling.folded(Normalizer.normalize(name, Normalizer.Form.NFKC));
    }

    boolean hasHeader() {
        return !layout.headers().isEmpty();
    }

    String name(int column) {
        return hasHeader() && column < layout.headers().get(0).size()
                ? layout.headers().get(0).get(column)
                : "";
    }

    /** The columns that hold numbers, but for one that the header shows to be a row index. */
    List<Integer> numericColumns() {
        return layout.numeric().stream()
                .filter(column ->
                        !(hasHeader() && column == 0 && name(column).matches("(?i)|index|row|id|no\\.?|unnamed: 0")))
                .toList();
    }

    /** The chosen columns of every row, with NaN for a missing cell. */
    public Rows rows(int... columns) {
        return rows(columns, (row, index) -> number(row, columns[index]));
    }

    /** A column of numbers and a column of yes or no, as 1 and 0. */
    Rows rowsWithFlag(int numbers, int flags) {
        return rows(new int[] {numbers, flags}, (row, index) -> index == 0 ? number(row, numbers) : flag(row, flags));
    }

    private Rows rows(int[] columns, ToDoubleBiFunction<Row, Integer> reader) {
        List<DoubleStream.Builder> values =
                Stream.generate(DoubleStream::builder).limit(columns.length).toList();
        IntStream.Builder lines = IntStream.builder();
        int[] count = {0};
        forEachRow(row -> {
            if (++count[0] > MOST_ROWS) {
                throw new InputException(file, row.line(), "is past the limit of " + MOST_ROWS + " rows");
            }
            if (row.cells().size() > layout.width() && delimiter != Delimiter.NONE) {
                throw new InputException(
                        file,
                        row.line(),
                        "has " + row.cells().size() + " cells, but the table has " + layout.width() + " columns"
                                + (delimiter == Delimiter.COMMA
                                        ? "; with decimal commas, separate cells by semicolons"
                                        : ""));
            }
            if (row.cells().size() < layout.width()
                    && delimiter == Delimiter.SPACES
                    && Arrays.stream(columns).anyMatch(column -> column > 0)) {
                throw new InputException(
                        file, row.line(), "lacks a cell, and spaces cannot show which; write NA in the gap");
            }
            if (SUMMARY.matcher(row.cell(0)).matches()) {
                throw new InputException(
                        file,
                        row.line(),
                        "is a " + InputException.quote(row.cell(0)) + " row, which would be read as data; delete it");
            }
            lines.add((int) row.line());
            for (int i = 0; i < columns.length; i++) {
                values.get(i).add(reader.applyAsDouble(row, i));
            }
        });
        return new Rows(
                file,
                lines.build().toArray(),
                values.stream().map(column -> column.build().toArray()).toList());
    }

    private void forEachRow(Consumer<Row> action) {
        delimiter.read(file, text, row -> {
            // Stacked replicates repeat the header.
            if (row.line() > layout.lastHeaderLine()
                    && !row.isComment()
                    && !isRule(row)
                    && !layout.headers().contains(row.cells())) {
                action.accept(row);
            }
            return true;
        });
    }

    private static boolean isRule(Row row) {
        return row.cells().size() > 1
                && row.cells().stream().allMatch(cell -> RULE.matcher(cell).matches());
    }

    private double flag(Row row, int column) {
        String cell = row.cell(column);
        return Cells.isMissing(cell)
                ? Double.NaN
                : Cells.flag(cell)
                        .map(yes -> yes ? 1.0 : 0.0)
                        .orElseThrow(() -> unreadable(row, column, "is not 1 or 0, true or false, yes or no"));
    }

    private double number(Row row, int column) {
        String cell = row.cell(column);
        if (Cells.isMissing(cell)) {
            return Double.NaN;
        }
        OptionalDouble point = Cells.number(cell, Mark.POINT);
        boolean mayBeGrouped = cell.length() > 4 && cell.charAt(cell.length() - 4) == '.';
        if (point.isPresent() && !mayBeGrouped && cell.indexOf(',') < 0) {
            return point.getAsDouble();
        }
        OptionalDouble comma = Cells.number(cell, Mark.COMMA);
        if (point.isEmpty() || comma.isEmpty()) {
            return (point.isEmpty() ? comma : point).orElseThrow(() -> unreadable(row, column, "is not a number"));
        }
        return (markFor(row, column) == Mark.POINT ? point : comma).getAsDouble();
    }

    /** Settles a cell such as 1,234 or 1.234 by the rest of the file. */
    private Mark markFor(Row row, int column) {
        Set<Mark> seen = marksSeen;
        if (seen == null) {
            Set<Mark> found = EnumSet.noneOf(Mark.class);
            forEachRow(
                    other -> other.cells().forEach(cell -> Cells.evidence(cell).ifPresent(found::add)));
            seen = marksSeen = found;
        }
        if (seen.size() == 1) {
            return seen.iterator().next();
        }
        boolean hasComma = row.cell(column).contains(",");
        if (seen.isEmpty() && (!hasComma || delimiter == Delimiter.SEMICOLON)) {
            return hasComma ? Mark.COMMA : Mark.POINT;
        }
        throw unreadable(
                row,
                column,
                "is ambiguous: the mark may be a decimal or a thousands separator; use decimal points only");
    }

    private InputException unreadable(Row row, int column, String cause) {
        String where = name(column).isEmpty() ? String.valueOf(column + 1) : InputException.quote(name(column));
        return new InputException(
                file, row.line(), InputException.quote(row.cell(column)) + " in column " + where + " " + cause);
    }
}
