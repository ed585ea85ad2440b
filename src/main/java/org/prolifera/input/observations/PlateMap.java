package org.prolifera.input.observations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.Spelling;
import org.prolifera.input.table.Label;
import org.prolifera.input.table.Names;
import org.prolifera.input.table.Rows;
import org.prolifera.input.table.Selection;
import org.prolifera.input.table.Table;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.Quantity;
import org.prolifera.text.Words;

/** A table with a row for each well, which names the well's columns in the data and says what is in it. */
final class PlateMap {
    static final String KEY = "plateMap";

    final Rows rows;
    final List<ColumnSum> sums = new ArrayList<>();

    private final Fields fields;
    private final Notices notices;
    private final Path file;

    /** How many of the map's columns name the data's. The {@code by} columns follow them. */
    private final int naming;

    private final Set<String> everyWell = new HashSet<>();

    PlateMap(Fields fields, List<Map.Entry<String, String>> where, Notices notices) {
        this.fields = fields;
        this.notices = notices;
        file = fields.file(KEY);
        for (String key : List.of("series", "slow", "fast", "total")) {
            boolean namesWells = key.equals("series") ? fields.has(key) : fields.isSection(key);
            fields.require(!namesWells, key, "cannot name wells beside a plateMap, each of whose rows is a well");
        }
        List<String> wells =
                ColumnSum.keys().map(fields::texts).flatMap(List::stream).toList();
        List<String> names =
                Stream.concat(wells.stream(), fields.texts("by").stream()).toList();
        naming = wells.size();
        Table trial = new Table(file, Selection.ALL, new Names(List.of(), names), Notices.UNHEARD);
        Rows all = trial.rows(new int[0], trial.columnsOf(names));
        forEachWell(all, (well, row) -> {
            if (!everyWell.add(well)) {
                String advice =
                        "; to share a control among drugs, give it a label of its own, as in where: {drug: [none, A]}";
                throw all.error(row, "names the well " + InputException.quote(well) + " a second time" + advice);
            }
        });
        Table table = new Table(file, new Selection("", where), new Names(List.of(), names), notices);
        rows = table.rows(new int[0], table.columnsOf(names));
        if (rows.size() == 0) {
            throw new InputException(file, "has no well with anything in it");
        }
        table.report(rows.size(), table.columnsOf(names));
        IntStream.range(0, rows.size()).forEach(row -> add(row, names));
    }

    private void forEachWell(Rows map, BiConsumer<String, Integer> action) {
        for (int i = 0; i < map.size() * naming; i++) {
            String well = map.labels(i % naming).get(i / naming).text();
            if (!well.isEmpty()) {
                action.accept(well, i / naming);
            }
        }
    }

    private void add(int row, List<String> names) {
        List<String> cells = rows.labelsOf(row).stream().map(Label::text).toList();
        String well = cells.subList(0, naming).stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        List<Label> arm = rows.labelsOf(row).subList(naming, names.size());
        String advice = "; fill it in, or leave this well out with where";
        int next = 0;
        for (Quantity quantity : Quantity.values()) {
            int count = fields.texts(ColumnSum.key(quantity)).size();
            List<String> own =
                    IntStream.range(next, next + count).mapToObj(cells::get).toList();
            // A well may have been measured in one channel only.
            if (count > 0 && (well.isEmpty() || !own.stream().allMatch(String::isEmpty))) {
                rows.requireLabels(row, next, names.subList(next, next + count), advice);
                sums.add(new ColumnSum(quantity, own, well, well, arm));
            }
            next += count;
        }
        rows.requireLabels(row, naming, names.subList(naming, names.size()), advice);
    }

    /** Opens the table that has a column for each well. One that it lacks is refused at its line of the map. */
    Table data(Path path, Selection selection, Names names, List<String> blanks) {
        try {
            Table table = new Table(path, selection, names, notices);
            table.columnsOf(names.all());
            requireNoneMissing(table, blanks);
            return table;
        } catch (InputException e) {
            Table byTime = new Table(path, selection, names.keys(), Notices.UNHEARD);
            forEachWell(rows, (well, row) -> {
                try {
                    byTime.column(well);
                } catch (InputException absent) {
                    throw rows.error(
                            row, "names the well " + InputException.quote(well) + ", but " + absent.getMessage());
                }
            });
            throw e;
        }
    }

    /**
     * Refuses a column of the data that holds numbers and is named as the map's wells are, but that the map lacks. Where wells
     * are not named as on a plate, any other column of numbers may be one, and is warned of.
     */
    private void requireNoneMissing(Table data, List<String> blanks) {
        List<String> names = data.names();
        Set<Integer> listed = new HashSet<>(Set.of(data.column(fields.text("time"))));
        blanks.forEach(blank -> listed.add(data.column(blank)));
        Set<String> shapes = new HashSet<>();
        for (String well : everyWell) {
            try {
                listed.add(data.column(well));
                shapes.add(shape(names.get(data.column(well))));
            } catch (InputException leftOutByWhere) {
                shapes.add(shape(well));
            }
        }
        int[] others = IntStream.range(0, names.size())
                .filter(column -> !listed.contains(column))
                .toArray();
        Rows cells = others.length == 0 ? rows : data.rows(new int[0], others);
        List<String> measured = IntStream.range(0, others.length)
                .filter(i ->
                        cells.labels(i).stream().anyMatch(cell -> cell.number().isPresent()))
                .mapToObj(i -> names.get(others[i]))
                .toList();
        List<String> strays =
                measured.stream().filter(name -> shapes.contains(shape(name))).toList();
        boolean isPlate = shapes.size() == 1 && shapes.iterator().next().contains("0");
        List<String> missing = isPlate ? strays : measured;
        if (!missing.isEmpty()) {
            String some = Words.some(missing.stream().map(InputException::quote).toList());
            String cause = "has no row for " + some + ", which the data have. List every well in " + FileNames.of(file)
                    + ", and leave out with where any that you do not want";
            fields.require(strays.isEmpty(), KEY, cause);
            notices.warn(fields.describe(KEY, cause));
        }
    }

    /** B2 and H11 have one shape, and "Temp 600" another. */
    private static String shape(String name) {
        return Spelling.folded(name).replaceAll("\\d+", "0").replaceAll("(?<!\\p{L})\\p{L}(?!\\p{L})", "a");
    }
}
