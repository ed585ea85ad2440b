package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
record Layout(List<Row> headers, long lastHeaderLine, int width, List<Integer> numeric, boolean hasRowNames) {
    /** TrackMate writes three rows of names and one of units. */
    private static final int MOST_HEADERS = 5;

    static Layout of(Path file, List<Row> sample, boolean bySpaces) {
        List<Row> data = sample.stream()
                .filter(row -> !row.isComment() && row.numbers() > 0)
                .toList();
        if (data.isEmpty()) {
            boolean hasHidden = sample.stream().anyMatch(row -> row.numbers() > 0);
            throw new InputException(
                    file,
                    sample.isEmpty()
                            ? "is empty"
                            : "has no row of numbers"
                                    + (hasHidden
                                            ? ", but for lines that start with # or %; put such an id in quotes"
                                            : ""));
        }
        List<Row> later = data.subList(data.size() / 2, data.size());
        int width = later.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        List<Integer> numeric = IntStream.range(0, width)
                .filter(column -> later.stream().anyMatch(row -> Cells.isNumber(row.cell(column))))
                .boxed()
                .toList();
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
        List<Row> above = preamble.stream()
                .flatMap(row -> Headers.aligned(row, width, bySpaces).stream())
                .filter(row -> row.filled() >= fewestNames || isBelowRowNames(row, later))
                .filter(row -> !row.cells().stream().allMatch(Cells::isMissing))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.reverse(above);
        List<Row> headers = headersAmong(above, firstClean, width);
        if (headers.isEmpty()) {
            long firstLine = (above.isEmpty() ? firstClean : above.get(above.size() - 1)).line();
            return new Layout(headers, firstLine - 1, width, numeric, false);
        }
        long lastHeaderLine = preamble.stream()
                .filter(row -> !row.isComment() && Headers.isUnits(row))
                .mapToLong(Row::line)
                .reduce(headers.get(0).line(), Math::max);
        boolean hasRowNames = headers.stream().anyMatch(row -> isBelowRowNames(row, later))
                && headers.stream().noneMatch(row -> row.cells().size() >= width);
        List<Row> named = headers.stream()
                .map(row -> hasRowNames && isBelowRowNames(row, later)
                        ? row.with(Stream.concat(Stream.of(""), row.cells().stream())
                                .toList())
                        : row)
                .toList();
        int namedWidth = named.stream()
                .mapToInt(row -> row.isComment() ? width : row.cells().size())
                .max()
                .orElseThrow();
        return new Layout(named, lastHeaderLine, namedWidth, numeric, hasRowNames);
    }

    private static List<Row> headersAmong(List<Row> above, Row firstClean, int width) {
        List<Row> words = above.stream().filter(row -> row.numbers() == 0).toList();
        if (words.isEmpty()) {
            // deSolve names its columns time, 1 and 2. A first row with one bad cell is not a header.
            return above.stream()
                    .filter(row -> !Cells.isNumber(row.cell(0)))
                    .limit(1)
                    .toList();
        }
        // Below a header, a row whose id is like those of the data is data, however bad its cells.
        String id = firstClean.cell(0).replaceAll("\\d+", "0");
        return IntStream.range(0, words.size())
                .filter(i -> i == words.size() - 1
                        || width == 1
                        || id.isEmpty()
                        || !words.get(i).cell(0).replaceAll("\\d+", "0").equals(id))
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

    /** R's row names are in quotes or count up, and it fills every row. */
    private static boolean isBelowRowNames(Row header, List<Row> data) {
        return !header.isComment()
                && header.numbers() < header.filled()
                && data.stream()
                        .allMatch(row -> row.cells().size() == header.cells().size() + 1)
                && (countsUp(data)
                        || (header.isQuoted()
                                && data.stream().allMatch(Row::isQuoted)
                                && data.stream()
                                                .map(row -> row.cell(0))
                                                .distinct()
                                                .count()
                                        == data.size()));
    }

    private static boolean countsUp(List<Row> data) {
        return data.stream().allMatch(row -> row.cell(0).matches("\\d{1,9}"))
                && IntStream.range(1, data.size())
                        .allMatch(i -> Integer.parseInt(data.get(i).cell(0))
                                > Integer.parseInt(data.get(i - 1).cell(0)));
    }
}
