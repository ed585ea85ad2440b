package org.prolifera.input.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.prolifera.input.Cells;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.Spelling;
import org.prolifera.text.Numbers;

/** One sheet of an .xlsx workbook as rows of text. A row's line is its number in the sheet. */
final class Workbook {
    private static final long MOST_UNPACKED_MEGABYTES = 100;
    private static final int MOST_CELLS = 1_000_000;

    /** Text in quotes, a colour or a locale in brackets, and an escaped character say nothing of dates. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|(?i)general");

    private static final Pattern CLOCK = Pattern.compile("(?i)[dmyhs]");

    private final Path file;
    private final Map<String, Boolean> isClockFormat = new HashMap<>();

    private Workbook(Path file) {
        this.file = file;
    }

    static TableFile read(Path file, byte[] bytes, String sheet, Notices notices) {
        try {
            requireSmall(file, bytes);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                return new Workbook(file).read(book.getSheets().toList(), sheet, notices);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    file, "is an archive, but no .xlsx workbook that can be read; save it as .xlsx or as CSV");
        }
    }

    /** Counts what really comes out, since an archive's own list of sizes may be wrong. */
    private static void requireSmall(Path file, byte[] bytes) throws IOException {
        long left = MOST_UNPACKED_MEGABYTES << 20;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = 0; count >= 0; count = in.read(buffer)) {
                        left -= count;
                        if (left < 0) {
                            throw new InputException(
                                    file, "unpacks to more than the limit of " + MOST_UNPACKED_MEGABYTES + " MB");
                        }
                    }
                }
            }
        }
    }

    private TableFile read(List<Sheet> sheets, String wanted, Notices notices) throws IOException {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        List<Sheet> candidates = sheets.stream()
                .filter(sheet -> wanted.isEmpty()
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : sheet.getName().equalsIgnoreCase(wanted))
                .toList();
        if (candidates.isEmpty()) {
            throw new InputException(
                    file, "has no sheet " + InputException.quote(wanted) + "; " + Spelling.advice(wanted, names));
        }
        List<Sheet> filled = new ArrayList<>();
        for (Sheet sheet : candidates) {
            try (var rows = sheet.openStream()) {
                if (rows.anyMatch(row -> row.stream().anyMatch(cell -> cell != null && Cells.isNumber(text(cell))))) {
                    filled.add(sheet);
                }
            }
        }
        Sheet chosen = filled.isEmpty() ? candidates.get(0) : filled.get(0);
        if (filled.size() > 1) {
            notices.warn(FileNames.shown(file) + ": read the first of the sheets with numbers, "
                    + filled.stream()
                            .map(sheet -> InputException.quote(sheet.getName()))
                            .collect(Collectors.joining(", "))
                    + "; name a sheet to choose another");
        }
        return new TableFile(file, RowSource.of(rows(chosen)), Optional.empty(), chosen.getName());
    }

    private List<Row> rows(Sheet sheet) throws IOException {
        List<Row> rows = new ArrayList<>();
        long[] count = {0};
        try (var stream = sheet.openStream()) {
            stream.forEach(row -> {
                List<String> cells = new ArrayList<>();
                row.forEach(cell -> cells.add(cell == null ? "" : text(cell)));
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                count[0] += cells.size();
                if (count[0] > MOST_CELLS) {
                    throw new InputException(
                            file, row.getRowNum(), "is past the limit of " + MOST_CELLS + " cells in a sheet");
                }
                if (!cells.isEmpty()) {
                    boolean isRemark = cells.size() == 1 && cells.get(0).matches("(?s)#(?![A-Z/0]+[!?]|N/A|\\d+$).*");
                    rows.add(new Row(
                            row.getRowNum(), List.copyOf(cells), isRemark ? Row.Kind.COMMENT : Row.Kind.PLAIN, false));
                }
            });
        }
        return rows;
    }

    /** What would be misread as a number is given as words, so that it is refused if its column is used. */
    private String text(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            String text = Numbers.forData(number.doubleValue());
            return isClock(cell) ? text + " days, shown as a date or time" : text;
        }
        if (value == null || String.valueOf(value).isEmpty()) {
            boolean isPending = cell.getFormula() != null && value == null && cell.getRawValue() == null;
            return isPending
                    ? "=" + cell.getFormula() + ", never calculated"
                    : Objects.requireNonNullElse(cell.getRawValue(), "").replaceFirst("^\\d+$", "");
        }
        return Cells.trimmed(String.valueOf(value));
    }

    private boolean isClock(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return (id >= 14 && id <= 22)
                || (id >= 45 && id <= 47)
                || isClockFormat.computeIfAbsent(
                        Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                        format -> CLOCK.matcher(LITERAL.matcher(format).replaceAll(""))
                                .find());
    }
}
