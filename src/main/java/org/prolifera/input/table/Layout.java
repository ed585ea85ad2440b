package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.table.Delimiter.Row;

/**
 * Where a table's header and data are, judged from its first rows.
 *
 * @param headers rows of names, the nearest to the data first; a line of units makes a second
 * @param lastHeaderLine the data start after this line
 * @param numeric the columns that hold numbers
 */
record Layout(List<List<String>> headers, long lastHeaderLine, int width, List<Integer> numeric) {
    static Layout of(Path file, List<Row> sample) {
        List<Row> data = sample.stream()
                .filter(row -> !row.isComment() && row.numbers() > 0)
                .toList();
        if (data.isEmpty()) {
            throw new InputException(file, sample.isEmpty() ? "is empty" : "has no row of numbers");
        }
        List<Row> later = data.subList(data.size() / 2, data.size());
        int width = later.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        List<Integer> numeric = IntStream.range(0, width)
                .filter(column -> later.stream().anyMatch(row -> Cells.isNumber(row.cell(column))))
                .boxed()
                .toList();
        if (isNumberedHeader(sample)) {
            return new Layout(List.of(sample.get(0).cells()), sample.get(0).line(), width, numeric);
        }
        Row firstClean = data.stream()
                .filter(row ->
                        numeric.stream().map(row::cell).allMatch(cell -> Cells.isNumber(cell) || Cells.isMissing(cell)))
                .findFirst()
                .orElse(data.get(0));
        List<Row> above = new ArrayList<>(sample.subList(0, sample.indexOf(firstClean)));
        Collections.reverse(above);
        long fewestNames = Math.max(Math.min(2, numeric.size()), numeric.size() - 1);
        above.removeIf(row -> row.filled() < fewestNames && !isBelowRowNames(row, later));
        above.removeIf(row -> row.cells().stream().allMatch(Cells::isMissing));
        List<Row> headers =
                above.stream().filter(row -> row.numbers() == 0).limit(2).toList();
        if (headers.isEmpty()) {
            // deSolve names its columns time, 1 and 2. A first row with one bad cell is not a header.
            headers = above.stream()
                    .filter(row -> !Cells.isNumber(row.cell(0)))
                    .limit(1)
                    .toList();
        }
        long lastHeaderLine = !headers.isEmpty()
                ? headers.get(0).line()
                : (above.isEmpty() ? firstClean : above.get(above.size() - 1)).line() - 1;
        List<List<String>> names =
                headers.stream().map(row -> names(row, width, later)).toList();
        int named = headers.isEmpty() || headers.get(0).isComment()
                ? width
                : names.stream().mapToInt(List::size).max().orElseThrow();
        return new Layout(names, lastHeaderLine, named, numeric);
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

    private static boolean isBelowRowNames(Row header, List<Row> data) {
        return header.numbers() == 0
                && header.cells().size() == data.get(0).cells().size() - 1
                && countsUp(data);
    }

    /** R leaves the column of row names out of the header. */
    private static List<String> names(Row header, int width, List<Row> data) {
        return header.cells().size() == width - 1 && countsUp(data)
                ? Stream.concat(Stream.of(""), header.cells().stream()).toList()
                : header.cells();
    }

    private static boolean countsUp(List<Row> data) {
        return data.stream().allMatch(row -> row.cell(0).matches("\\d{1,9}"))
                && IntStream.range(1, data.size())
                        .allMatch(i -> Integer.parseInt(data.get(i).cell(0))
                                > Integer.parseInt(data.get(i - 1).cell(0)));
    }
}
