package org.prolifera.input.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;

/** The ways in which a line is split into cells, in order of preference. */
enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' '),
    /** A table of one column. */
    NONE('\0');

    /** A line that holds something, without its empty cells at the end. */
    record Row(long line, List<String> cells, boolean isComment) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        long numbers() {
            return cells.stream().filter(Cells::isNumber).count();
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    /** A spreadsheet's error values also start with #. */
    private static final Pattern COMMENT = Pattern.compile("#(?![A-Z/0]+[!?]|N/A)|%");

    private static final int SAMPLE_ROWS = 200;
    private static final int LONGEST_LINE = 1 << 20;

    private final char symbol;

    Delimiter(char symbol) {
        this.symbol = symbol;
    }

    /** The delimiter under which the most cells are numbers. */
    static Delimiter of(Path file, String text) {
        if (text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw new InputException(file, "has a line longer than the limit of 1 MB; a table has one row per line");
        }
        Delimiter best = NONE;
        double bestScore = 0;
        for (Delimiter candidate : values()) {
            double score = bestScore == 1 ? 0 : candidate.score(file, text);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private double score(Path file, String text) {
        if (this != NONE && this != SPACES && text.indexOf(symbol) < 0) {
            return 0;
        }
        List<Row> rows;
        try {
            rows = sample(file, text).stream().filter(row -> !row.isComment()).toList();
        } catch (InputException quotesDoNotFit) {
            return 0;
        }
        List<Row> later = rows.subList(rows.size() / 2, rows.size());
        boolean splits = later.stream().anyMatch(row -> row.cells().size() > 1)
                || (this != SPACES
                        && later.stream().allMatch(row -> row.numbers() == 1)
                        && text.contains(symbol + "\n"));
        if (later.isEmpty() || (this != NONE && !splits) || (this == COMMA && isOneColumnOfDecimalCommas(rows))) {
            return 0;
        }
        return (double) later.stream().mapToLong(Row::numbers).sum()
                / later.stream()
                        .flatMap(row -> row.cells().stream())
                        .filter(cell -> !Cells.isMissing(cell))
                        .count();
    }

    private static boolean isOneColumnOfDecimalCommas(List<Row> rows) {
        List<Row> words = rows.stream().filter(row -> row.numbers() == 0).toList();
        return !words.isEmpty()
                && words.get(words.size() - 1).cells().size() == 1
                && rows.stream()
                        .allMatch(row -> row.numbers() == 0
                                || String.join(",", row.cells()).matches("\\d+(,\\d+)?"));
    }

    List<Row> sample(Path file, String text) {
        List<Row> rows = new ArrayList<>();
        int[] cells = {0};
        read(file, text, row -> {
            rows.add(row);
            cells[0] += row.cells().size();
            return rows.size() < SAMPLE_ROWS && cells[0] < 200_000;
        });
        return rows;
    }

    /** Hands on rows for as long as the reader asks for more. */
    void read(Path file, String text, Predicate<Row> reader) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(symbol)
                .setIgnoreSurroundingSpaces(this != SPACES && this != TAB)
                .setTrailingData(true)
                .get();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(this == SPACES ? text.replace('\t', ' ') : text, format)) {
            for (CSVRecord record : parser) {
                Row row = row(line, record);
                if (!row.cells().isEmpty() && !reader.test(row)) {
                    return;
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file, line, "has a quote that is never closed");
        }
    }

    private Row row(long line, CSVRecord record) {
        List<String> cells = new ArrayList<>();
        boolean isComment = false;
        for (String raw : record) {
            String cell = Cells.trimmed(raw);
            if (cells.isEmpty() && COMMENT.matcher(cell).lookingAt()) {
                isComment = true;
                cell = cell.replaceFirst("^[#%]+\\s*", "");
            }
            if (this == SPACES && !cells.isEmpty() && (cell.startsWith("(") || cell.startsWith("["))) {
                cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + cell);
            } else if (this != SPACES || !cell.isEmpty()) {
                cells.add(cell);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(line, cells, isComment);
    }
}
