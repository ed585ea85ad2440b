package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.workbook.CellRange;

/** The ways in which a line is split into cells, in order of preference. */
enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' '),
    /** A table of one column. */
    NONE('\0');

    private static final int LONGEST_LINE = 1 << 20;

    private final char symbol;

    Delimiter(char symbol) {
        this.symbol = symbol;
    }

    /** The delimiter under which the most cells are numbers, on the lines of a range. */
    static Delimiter of(Path file, String text, CellRange range) {
        if (text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw new InputException(file, "has a line longer than the limit of 1 MB; a table has one row per line");
        }
        Delimiter best = NONE;
        double bestScore = 0;
        for (Delimiter candidate : values()) {
            double score = bestScore == 1 ? 0 : candidate.score(file, text, range);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    /** This one, and those that may be right after all if settings or a footer have swayed the count of numbers. */
    Stream<Delimiter> withRivals(String text) {
        Stream<Delimiter> rivals = Stream.of(TAB, SEMICOLON, BAR, COMMA).filter(rival -> rival.occursIn(text));
        return (this == SPACES ? Stream.concat(rivals, Stream.of(this)) : Stream.concat(Stream.of(this), rivals))
                .distinct();
    }

    private boolean occursIn(String text) {
        return this == NONE || this == SPACES || text.indexOf(symbol) >= 0;
    }

    private double score(Path file, String text, CellRange range) {
        if (!occursIn(text)) {
            return 0;
        }
        List<Row> rows;
        try {
            rows = rows(file, text, Notices.UNHEARD).only(row -> range.hasRow(row.line())).sample().stream()
                    .filter(row -> !row.isComment())
                    .toList();
        } catch (InputException quotesDoNotFit) {
            // If nothing else finds a number, reading by this one will name the quote that is astray.
            return this == SPACES ? 0 : Double.MIN_VALUE;
        }
        List<Row> later = rows.subList(rows.size() / 2, rows.size());
        boolean splits = later.stream().anyMatch(row -> row.width() > 1)
                || (this != SPACES
                        && later.stream().allMatch(row -> row.numbers() == 1)
                        && text.contains(symbol + "\n"));
        if (later.isEmpty() || (this != NONE && !splits) || (this == COMMA && isOneColumnOfDecimalCommas(rows))) {
            return 0;
        }
        Stream<String> cells = later.stream().flatMap(row -> row.cells().stream());
        long present = cells.filter(cell -> !Cells.isMissing(cell)).count();
        return (double) later.stream().mapToLong(Row::numbers).sum() / present;
    }

    private static boolean isOneColumnOfDecimalCommas(List<Row> rows) {
        List<Row> words = rows.stream().filter(row -> !row.hasNumbers()).toList();
        return !words.isEmpty()
                && words.get(words.size() - 1).width() == 1
                && rows.stream()
                        .filter(Row::hasNumbers)
                        .allMatch(row -> String.join(",", row.cells()).matches("\\d+(,\\d+)?"));
    }

    RowSource rows(Path file, String text, Notices warnings) {
        return () -> StreamSupport.stream(new TextRows(file, text, symbol, warnings), false)
                .filter(row -> row.filled() > 0);
    }
}
