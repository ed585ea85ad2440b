package org.prolifera.input.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.prolifera.input.table.Reshaped.Cell;
import org.prolifera.input.workbook.CellRange;

/** Reshapes the plate maps that have no column of wells' names into a row for each well. */
final class MapShapes {
    static final String WELL = "well";

    private MapShapes() {}

    /** Each grid is a column, named by its corner cell or else by the line above it. */
    static Optional<FoundTable> ofGrids(TableFile file, Names names) {
        List<WellGrid> grids = names.areOnlyLabels() ? WellGrid.in(file) : List.of();
        List<Cell> corners = grids.stream().map(WellGrid::name).toList();
        boolean isMeant = names.labels().equals(List.of(WELL))
                ? Blocks.in(file, names).isEmpty()
                : corners.stream().map(Cell::text).anyMatch(NameIndex.answersTo(names.labels()));
        if (grids.isEmpty() || !isMeant) {
            return Optional.empty();
        }
        List<Map<String, Cell>> cells = grids.stream().map(WellGrid::wells).toList();
        Reshaped table = new Reshaped(file, false);
        table.add(corners.get(0).with(WELL), corners.stream());
        Map<String, Cell> wells = WellGrid.filled(cells.stream());
        wells.forEach((well, first) ->
                table.add(first.with(well), cells.stream().map(grid -> grid.getOrDefault(well, Cell.ABSENT))));
        return Optional.of(table.table(WellGrid.outside(grids)));
    }

    /** Rows are letters, or numbers from 1. */
    static Optional<FoundTable> ofRowsAndColumns(TableFile file, Names names) {
        List<String> others = names.labels().stream()
                .filter(name -> !name.equalsIgnoreCase(WELL))
                .toList();
        if (!names.numbers().isEmpty() || others.equals(names.labels())) {
            return Optional.empty();
        }
        return Stream.of(
                        List.of("row", "col"),
                        List.of("row", "column"),
                        List.of("well row", "well col"),
                        List.of("well row", "well column"))
                .flatMap(pair -> TableSearch.upright(file, new Names(List.of(), pair).withLabels(others), "")
                        .map(found -> withWells(found, pair))
                        .stream())
                .findFirst();
    }

    private static FoundTable withWells(FoundTable found, List<String> pair) {
        TableFile file = found.file();
        Reshaped table = new Reshaped(file, false);
        Columns columns = found.columns();
        Place corner = file.cell(columns.layout().headers().get(0), 0).place();
        table.addAt(corner, Stream.concat(Stream.of(WELL), columns.names().stream()));
        int rowAt = columns.named(pair.get(0));
        int columnAt = columns.named(pair.get(1));
        found.data().forEach(row -> {
            file.requireWidth(row, columns.layout().width(), true);
            int rank = count(row.cell(rowAt)) > 0 ? count(row.cell(rowAt)) - 1 : WellGrid.rank(row.cell(rowAt));
            int number = count(row.cell(columnAt));
            if (rank < 0 || number == 0) {
                String rule = "a row is a letter or a number from 1, and a column is a number from 1";
                throw file.origin().error(row.line(), "names no well; " + rule);
            }
            table.add(file.cell(row, rowAt).with(CellRange.letters(rank) + number), file.cells(row).stream());
        });
        return table.table(row -> false);
    }

    /** 0 for what is no count from 1. */
    private static int count(String cell) {
        return cell.matches("0?[1-9]\\d?(\\.0)?") ? (int) Double.parseDouble(cell) : 0;
    }
}
