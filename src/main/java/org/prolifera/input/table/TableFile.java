package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.TextFile;

/**
 * A table's file, opened in whatever form it has.
 *
 * @param delimiter empty where the file itself parts the cells, and writes numbers with a point
 * @param sheet the name of the sheet that was read, or empty
 */
record TableFile(Path path, RowSource rows, Optional<Delimiter> delimiter, String sheet) {
    private static final int MOST_MEGABYTES = 32;

    static TableFile open(Path path, String sheet, Notices notices) {
        byte[] bytes = TextFile.bytes(path, MOST_MEGABYTES);
        if (TextFile.isZip(bytes)) {
            return Workbook.read(path, bytes, sheet, notices);
        }
        if (!sheet.isEmpty()) {
            throw new InputException(path, "is no .xlsx workbook, so it has no sheet " + InputException.quote(sheet));
        }
        String text = TextFile.text(path, bytes);
        if (OctaveText.isOne(text)) {
            return new TableFile(path, RowSource.of(OctaveText.rows(path, text)), Optional.empty(), "");
        }
        Delimiter delimiter = Delimiter.of(path, text);
        Set<String> said = new HashSet<>();
        RowSource rows = delimiter.rows(path, text, warning -> {
            if (said.size() < 3 && said.add(warning)) {
                notices.warn(warning);
            }
        });
        return new TableFile(path, withNumberedRowsSettled(rows), Optional.of(delimiter), "");
    }

    /** Among rows that start with a number, #4 is one that was commented out. Among others it is an id. */
    private static RowSource withNumberedRowsSettled(RowSource rows) {
        boolean areIds =
                rows.sample().stream().noneMatch(row -> row.kind() == Row.Kind.PLAIN && Cells.isNumber(row.cell(0)));
        return reader -> rows.read(row -> {
            if (row.kind() != Row.Kind.NUMBERED) {
                return reader.test(row);
            }
            List<String> cells = new ArrayList<>(row.cells());
            cells.set(0, "#" + cells.get(0));
            return reader.test(
                    areIds && row.numbers() > 1
                            ? Row.plain(row.line(), cells)
                            : new Row(row.line(), row.cells(), Row.Kind.COMMENT, false));
        });
    }

    boolean isSplitBy(Delimiter candidate) {
        return delimiter.equals(Optional.of(candidate));
    }
}
