package org.prolifera.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.prolifera.input.InputException;
import org.prolifera.input.table.Reshaped.Cell;

/** Reshapes a grid for each time into a row for each time and a column for each well. */
final class TimedGrids {
    private record Read(WellGrid grid, String label, Cell time, Map<String, Cell> wells) {}

    private TimedGrids() {}

    /** Empty unless some grid has the first name before its time. The title may be empty. */
    static Optional<FoundTable> in(TableFile file, Names names, String title) {
        if (!names.areTimed()) {
            return Optional.empty();
        }
        String name = names.numbers().get(0);
        Pattern label = Pattern.compile("(?iu)(?:.*\\W)??(" + Pattern.quote(name)
                + "(?!\\p{L})(?:\\s*[(\\[][^\\d)\\]]*[)\\]])?)\\s*[:=]?\\s*(.*)");
        Predicate<Row> isOtherTitle = row -> row.isLone()
                && !label.matcher(row.label()).matches()
                && !row.label().matches(".*[:=]\\s*\\d.*");
        List<Read> reads = new ArrayList<>();
        boolean isChosen = false;
        for (WellGrid grid : WellGrid.in(file)) {
            // A title holds until the next.
            isChosen = title.isEmpty()
                    || grid.above().stream().anyMatch(row -> Titles.columnOf(title, row) >= 0)
                    || (isChosen && grid.above().stream().noneMatch(isOtherTitle));
            Optional<Read> read = isChosen ? read(grid, label) : Optional.empty();
            if (read.isPresent()) {
                reads.add(read.get());
            } else if (isChosen && !reads.isEmpty()) {
                String place = file.origin().places(grid.header().line());
                String cause = "the grid at " + place + " has no " + InputException.quote(name) + " before it";
                file.origin().warn(cause + ", so it was not read; give a range to say which cells to read");
            }
        }
        return reads.isEmpty() ? Optional.empty() : Optional.of(table(file, name, reads));
    }

    /** The time follows its label, in the same cell or the next. The nearest above the grid counts. */
    private static Optional<Read> read(WellGrid grid, Pattern label) {
        for (int i = grid.above().size(); i >= 0; i--) {
            boolean isHeader = i == grid.above().size();
            Row row = isHeader ? grid.header() : grid.above().get(i);
            for (int column = isHeader ? grid.left() : grid.right(); column >= 0; column--) {
                Matcher parts = label.matcher(row.cell(column));
                if (parts.matches()) {
                    Cell time = parts.group(2).isEmpty()
                            ? grid.file().cell(row, row.firstFilled(column + 1))
                            : grid.file().cell(row, column).with(parts.group(2));
                    if (time.text().matches("-?\\d.*") && !(parts.group(2).isEmpty() && isHeader)) {
                        return Optional.of(new Read(grid, parts.group(1), time, grid.wells()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static FoundTable table(TableFile file, String name, List<Read> reads) {
        Set<String> wells = WellGrid.filled(reads.stream().map(Read::wells)).keySet();
        Reshaped table = new Reshaped(file, false);
        Read first = reads.get(0);
        String timeName = NameIndex.answersTo(List.of(name)).test(first.label) ? first.label : name;
        table.addAt(first.time.place(), Stream.concat(Stream.of(timeName), wells.stream()));
        Map<String, Read> byTime = new HashMap<>();
        for (Read read : reads) {
            Read earlier = byTime.put(read.time.text(), read);
            if (earlier != null && earlier.wells.keySet().stream().anyMatch(read.wells::containsKey)) {
                String problem = "starts a second grid for the time of line "
                        + earlier.time.place().line()
                        + "; choose the grids by their title with block, or by their cells with range";
                throw file.origin().error(read.time.place(), problem);
            }
            table.add(read.time, wells.stream().map(well -> read.wells.getOrDefault(well, Cell.ABSENT)));
        }
        return table.table(WellGrid.outside(reads.stream().map(Read::grid).toList()));
    }
}
