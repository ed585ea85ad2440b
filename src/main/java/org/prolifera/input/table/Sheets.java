package org.prolifera.input.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;
import org.prolifera.input.workbook.Archive;
import org.prolifera.input.workbook.SheetRow;
import org.prolifera.input.workbook.Workbook;
import org.prolifera.input.workbook.Workbook.Sheet;

/** Chooses the sheet of a workbook. A row's line is its number in the sheet. */
final class Sheets {
    /** Error values and ids also start with #. */
    private static final Pattern COMMENT = Pattern.compile("(?s)#(?![A-Z/0]+[!?]|N/A|\\d+$).*");

    private Sheets() {}

    /** The sheet that is named, or else the first visible one with the table, or else with a number. */
    static TableFile choose(Origin origin, byte[] bytes, Selection selection, Predicate<TableFile> hasTable) {
        String wanted = selection.sheet();
        try (Archive archive = new Archive(origin.file(), bytes)) {
            Workbook book = new Workbook(origin.file(), archive);
            Predicate<Sheet> isCandidate =
                    wanted.isEmpty() ? Sheet::isVisible : sheet -> sheet.name().equalsIgnoreCase(wanted);
            List<Sheet> candidates = book.sheets().stream().filter(isCandidate).toList();
            if (candidates.isEmpty()) {
                List<String> names = book.sheets().stream().map(Sheet::name).toList();
                throw origin.error(
                        "has no sheet " + InputException.quote(wanted) + "; " + Spelling.advice(wanted, names));
            }
            Function<Sheet, TableFile> read = sheet -> {
                List<SheetRow> rows = book.rows(sheet);
                return new TableFile(origin, () -> rows.stream().map(Sheets::row), Optional.empty(), sheet.name())
                        .within(selection.range());
            };
            if (candidates.size() == 1) {
                return read.apply(candidates.get(0));
            }
            List<Sheet> filled = candidates.stream().filter(book::holdsNumber).toList();
            List<Sheet> inOrder = Stream.concat(filled.stream(), candidates.stream())
                    .distinct()
                    .toList();
            Optional<TableFile> fitting =
                    inOrder.stream().map(read).filter(hasTable).findFirst();
            TableFile chosen = fitting.orElseGet(() -> read.apply(inOrder.get(0)));
            if (filled.size() > 1) {
                String names = filled.stream()
                        .map(Sheet::name)
                        .map(InputException::quote)
                        .collect(Collectors.joining(", "));
                origin.warn("read the first that fits of the sheets with numbers, " + names
                        + "; name a sheet to choose another");
            }
            return chosen;
        }
    }

    private static Row row(SheetRow row) {
        boolean isComment =
                row.cells().size() == 1 && COMMENT.matcher(row.cells().get(0)).matches();
        Row.Kind kind = isComment ? Row.Kind.COMMENT : row.isHidden() ? Row.Kind.HIDDEN : Row.Kind.PLAIN;
        return new Row(row.number(), row.cells(), kind, false, row.percents(), Row.ALL_WRITTEN);
    }
}
