package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;

/**
 * Where a table's header and data are, judged from its first rows.
 *
 * @param headers rows of names or units, the nearest to the data first
 * @param lastHeaderLine the data start after this line
 * @param numeric the columns that hold numbers
 * @param hasRowNames whether the header leaves out a first column of row names, as R's does
 */
record Layout(List<Row> headers, int lastHeaderLine, int width, List<Integer> numeric, boolean hasRowNames) {
    /** TrackMate writes three rows of names and one of units. */
    private static final int MOST_HEADERS = 5;

    /** For a file in which no name has shown where the table is. */
    static Layout guessed(Path file, List<Row> sample, boolean bySpaces) {
        boolean hasNumbers = sample.stream().anyMatch(Row::hasNumbers);
        List<Row> data = sample.stream()
                .filter(row -> !row.isComment() && (hasNumbers ? row.hasNumbers() : row.hasValue(row.width() - 1)))
                .toList();
        if (data.isEmpty()) {
            String exception = hasNumbers ? ", but for lines that start with # or %; put such an id in quotes" : "";
            throw new InputException(file, sample.isEmpty() ? "is empty" : "has no row of numbers" + exception);
        }
        List<Row> later = laterHalf(data);
        int width = Row.widest(later);
        List<Integer> numeric = numeric(later);
        if (isNumberedHeader(sample)) {
            return new Layout(sample.subList(0, 1), sample.get(0).line(), width, numeric, false);
        }
        Row firstClean = data.stream()
                .filter(row ->
                        numeric.stream().map(row::cell).allMatch(cell -> Cells.isNumber(cell) || Cells.isMissing(cell)))
                .findFirst()
                .orElse(data.get(0));
        long fewestNames = Math.max(Math.min(2, numeric.size()), numeric.size() - 1);
        List<Row> preamble = sample.subList(0, sample.indexOf(firstClean));
        List<Row> above = new ArrayList<>();
        for (int i = preamble.size() - 1; i >= 0; i--) {
            Headers.aligned(preamble.get(i), width, bySpaces)
                    .filter(row -> row.filled() >= fewestNames || isBelowRowNames(row, later))
                    .filter(row -> !row.cells().stream().allMatch(Cells::isMissing))
                    .ifPresent(above::add);
        }
        List<Row> headers = headersAmong(above, firstClean, width);
        if (headers.isEmpty()) {
            int firstLine = (above.isEmpty() ? firstClean : above.get(above.size() - 1)).line();
            return new Layout(headers, firstLine - 1, width, numeric, false);
        }
        return headed(headers, preamble, data);
    }

    /**
     * For a table whose header was found by its names, and is the first row of a sample without comments.
     *
     * @param first its first row with a value
     */
    static Layout below(List<Row> sample, Row first, boolean bySpaces) {
        List<Row> data = new ArrayList<>(List.of(first));
        sample.stream()
                .filter(row -> row.line() > first.line() && row.hasNumbers())
                .forEach(data::add);
        int width = Row.widest(laterHalf(data));
        List<Row> preamble =
                sample.stream().filter(row -> row.line() < first.line()).toList();
        List<Row> headers = new ArrayList<>();
        for (Row row : preamble) {
            if (headers.isEmpty() || isFurtherHeader(row, first, width)) {
                headers.add(0, Headers.aligned(row, width, bySpaces).orElseThrow());
            }
        }
        return headed(headers, preamble, data);
    }

    private static Layout headed(List<Row> headers, List<Row> preamble, List<Row> data) {
        List<Row> later = laterHalf(data);
        int width = Row.widest(later);
        int lastHeaderLine = preamble.stream()
                .filter(row -> !row.isComment() && Headers.isUnits(row))
                .mapToInt(Row::line)
                .reduce(headers.get(0).line(), Math::max);
        boolean hasRowNames = headers.stream().anyMatch(row -> isBelowRowNames(row, later))
                && headers.stream().noneMatch(row -> row.width() >= width);
        int widest = Row.widest(data);
        List<Row> named = new ArrayList<>();
        int namedWidth = 0;
        for (Row header : headers) {
            List<String> cells = new ArrayList<>(header.cells());
            if (hasRowNames && isBelowRowNames(header, later)) {
                cells.add(0, "");
            }
            Row row = header.with(cells);
            named.add(row);
            int own = row.isComment() ? width : Math.max(row.width(), Math.min(row.written(), widest));
            namedWidth = Math.max(namedWidth, own);
        }
        return new Layout(named, lastHeaderLine, namedWidth, numeric(later), hasRowNames);
    }

    private static List<Row> laterHalf(List<Row> rows) {
        return rows.subList(rows.size() / 2, rows.size());
    }

    private static List<Integer> numeric(List<Row> rows) {
        return IntStream.range(0, Row.widest(rows))
                .filter(column -> rows.stream().anyMatch(row -> Cells.isNumber(row.cell(column))))
                .boxed()
                .toList();
    }

    /** Below a header, a row whose id is like those of the data is data, however bad its cells. */
    private static boolean isFurtherHeader(Row row, Row data, int width) {
        return isWords(row)
                && !row.cells().stream().allMatch(Cells::isMissing)
                && (width == 1 || !RowLikeness.areAlike(row.cell(0), data.cell(0)));
    }

    private static boolean isWords(Row row) {
        return !row.hasNumbers() && !row.cells().contains(Cells.UNCALCULATED);
    }

    private static List<Row> headersAmong(List<Row> above, Row firstClean, int width) {
        List<Row> words = above.stream().filter(Layout::isWords).toList();
        if (words.isEmpty()) {
            // deSolve names its columns time, 1 and 2. A first row with one bad cell is not a header.
            return above.stream()
                    .filter(row -> !Cells.isNumber(row.cell(0)))
                    .limit(1)
                    .toList();
        }
        return IntStream.range(0, words.size())
                .filter(i -> i == words.size() - 1 || isFurtherHeader(words.get(i), firstClean, width))
                .mapToObj(words::get)
                .limit(MOST_HEADERS)
                .toList();
    }

    /** Pandas names an array's columns 0, 1, 2. That is no row of data when the next row starts at 0 too. */
    private static boolean isNumberedHeader(List<Row> sample) {
        List<String> first = sample.get(0).cells();
        List<String> names = first.subList(first.get(0).isEmpty() ? 1 : 0, first.size());
        return sample.size() > 1
                && names.size() > 1
                && IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals(String.valueOf(i)))
                && Cells.plainNumber(sample.get(1).cell(0)).orElse(1) == 0;
    }

    /** R's row names are in quotes or count up, and it fills every row. An empty name at the end is a name all the same. */
    private static boolean isBelowRowNames(Row header, List<Row> data) {
        Predicate<Row> isOneLonger = row -> row.width() == header.width() + 1 && row.written() == header.written() + 1;
        return !header.isComment()
                && header.numbers() < header.filled()
                && data.stream().allMatch(isOneLonger)
                && (countsUp(data) || (header.isQuoted() && startsWithQuotedIds(data)));
    }

    private static boolean startsWithQuotedIds(List<Row> data) {
        Set<String> ids = new HashSet<>();
        return data.stream().allMatch(row -> row.isQuoted() && ids.add(row.cell(0)));
    }

    private static boolean countsUp(List<Row> data) {
        return data.stream().allMatch(row -> row.cell(0).matches("\\d{1,9}"))
                && IntStream.range(1, data.size())
                        .allMatch(i -> Integer.parseInt(data.get(i).cell(0))
                                > Integer.parseInt(data.get(i - 1).cell(0)));
    }
}
