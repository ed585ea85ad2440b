package org.prolifera.input.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;

/** Reads the cells of one sheet. No formula is calculated: its stored result is taken, if there is a true one. */
final class SheetReader {
    private static final int LAST_ROW = 1_048_576;
    private static final int LAST_COLUMN = 16_383;
    private static final Pattern ADDRESS = Pattern.compile("\\$?[A-Z]{1,3}\\$?\\d+");

    /** A character as the format spells it. */
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Path file;
    private final Xml xml;
    private final Workbook.Shared shared;
    private final Grid grid;
    private final List<CellRange> merged = new ArrayList<>();

    // For a result that they were not given, XlsxWriter stores 0 and Apache POI 0.0.
    // Such a zero is believed only if a like formula has another result.
    private final Map<String, List<CellRange>> zerosByFormula = new HashMap<>();
    private final Set<String> formulasWithResults = new HashSet<>();

    private final Map<String, String> sharedFormulas = new HashMap<>();
    private final List<CellRange> uncalculatedArrays = new ArrayList<>();
    private int row;

    SheetReader(Path file, Xml xml, Workbook.Shared shared) {
        this.file = file;
        this.xml = xml;
        this.shared = shared;
        grid = new Grid(file);
    }

    List<SheetRow> rows() {
        anyRow(any -> false);
        zerosByFormula.keySet().removeAll(formulasWithResults);
        zerosByFormula.values().forEach(zeros -> zeros.forEach(cells -> grid.fill(cells, Cells.UNCALCULATED)));
        uncalculatedArrays.forEach(cells -> grid.fill(cells, Cells.UNCALCULATED));
        merged.forEach(grid::fillDown);
        return grid.rows();
    }

    /** Reads on until a row is as wanted. */
    boolean anyRow(Predicate<SheetRow> isWanted) {
        for (String section : xml.children()) {
            for (String child : xml.children()) {
                if (section.equals("mergeCells")) {
                    CellRange.parse(xml.attribute("ref")).ifPresent(merged::add);
                } else if (section.equals("sheetData") && child.equals("row") && isWanted.test(readRow())) {
                    return true;
                }
            }
        }
        return false;
    }

    private SheetRow readRow() {
        int number = xml.attribute("r").isEmpty() ? row + 1 : index(xml.attribute("r"));
        if (number <= row || number > LAST_ROW) {
            throw new InputException(file, "has rows out of order, or past a sheet's last; the file is damaged");
        }
        row = number;
        boolean isHidden = xml.isSet("hidden");
        List<String> cells = new ArrayList<>();
        Set<Integer> percents = new HashSet<>();
        int column = -1;
        for (String unused : xml.children()) {
            column = xml.attribute("r").isEmpty() ? column + 1 : CellRange.columnOf(xml.attribute("r"));
            if (column < 0 || column > LAST_COLUMN) {
                throw new InputException(file, row, "has a cell outside a sheet's columns, A to XFD");
            }
            int style = index(xml.attribute("s"));
            NumberFormat format = style >= 0 && style < shared.formats().size()
                    ? shared.formats().get(style)
                    : NumberFormat.PLAIN;
            String text = readCell(column, format);
            if (!text.isEmpty()) {
                Grid.set(cells, column, text);
            }
            if (format == NumberFormat.PERCENT && Cells.isNumber(text)) {
                percents.add(column);
            }
        }
        return grid.add(new SheetRow(row, new ArrayList<>(cells), Set.copyOf(percents), isHidden));
    }

    private String readCell(int column, NumberFormat format) {
        String type = xml.attribute("t");
        String value = null;
        String formula = null;
        String array = "";
        for (String child : xml.children()) {
            if (child.equals("f")) {
                array = xml.attribute("t").equals("array") ? xml.attribute("ref") : "";
                String share = xml.attribute("si");
                String own = xml.text();
                formula = share.isEmpty() ? own : sharedFormulas.computeIfAbsent(share, any -> own);
            } else if (child.equals("v") || child.equals("is")) {
                value = child.equals("v") ? xml.text().strip() : xml.richText();
            }
        }
        if (formula != null && (value == null || (value.isEmpty() && !type.equals("str")))) {
            CellRange.parse(array).ifPresent(uncalculatedArrays::add);
            return Cells.UNCALCULATED;
        }
        if (formula != null) {
            String form = ADDRESS.matcher(formula).replaceAll("");
            boolean isZero = "0".equals(value) || "".equals(value);
            if ("0.0".equals(value) || (isZero && shared.awaitsCalculation())) {
                zerosByFormula
                        .computeIfAbsent(form, any -> new ArrayList<>())
                        .add(CellRange.parse(array).orElse(new CellRange(row, column, row, column)));
            } else {
                formulasWithResults.add(form);
            }
        }
        return text(type, value, format);
    }

    private String text(String type, @Nullable String value, NumberFormat format) {
        if (value == null || value.isEmpty()) {
            return "";
        }
        return switch (type) {
            case "", "n" -> {
                OptionalDouble number = Cells.plainNumber(value);
                yield number.isPresent() ? format.text(number.getAsDouble(), shared.dayZero()) : value;
            }
            case "b" -> String.valueOf(value.equals("1") || value.equals("true"));
            case "s" -> plain(sharedString(index(value)));
            case "d" -> value.replaceFirst("^T", "");
            default -> plain(value);
        };
    }

    private String sharedString(int index) {
        if (index < 0 || index >= shared.strings().size()) {
            throw new InputException(file, row, "refers to a text that the workbook lacks; the file is damaged");
        }
        return shared.strings().get(index);
    }

    private static String plain(String text) {
        Function<MatchResult, String> unescaped = code -> {
            char letter = (char) Integer.parseInt(code.group(1), 16);
            return letter < ' ' ? "" : Matcher.quoteReplacement(String.valueOf(letter));
        };
        return Cells.trimmed(text.contains("_x") ? ESCAPED.matcher(text).replaceAll(unescaped) : text);
    }

    /** Negative for what is no index. */
    private static int index(String text) {
        try {
            return text.isEmpty() ? -1 : Integer.parseInt(text);
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}
