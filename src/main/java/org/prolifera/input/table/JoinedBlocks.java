package org.prolifera.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.prolifera.input.Cells;
import org.prolifera.input.table.Reshaped.Cell;
import org.prolifera.text.Numbers;

/** Reshapes blocks that each have some of the columns into one table, with a row for each time. */
final class JoinedBlocks {
    /** A block, with the names that it is read for, and the title that they were given with. */
    private record Part(FoundTable table, List<String> names, String prefix) {}

    private final Names names;
    private final List<Cell> header = new ArrayList<>();
    private final Map<String, Integer> columnsByName = new HashMap<>();
    /** By the time, the labels, and how often those have come before in the same block. */
    private final Map<List<Object>, List<Cell>> rows = new LinkedHashMap<>();

    private JoinedBlocks(Names names) {
        this.names = names;
    }

    /** Names may be BLOCK:COLUMN. The others must stand in blocks of one title, which may be given. */
    static Optional<FoundTable> in(TableFile file, Names names, String title) {
        if (!names.areTimed() || names.words().size() < names.all().size()) {
            return Optional.empty();
        }
        Map<String, List<String>> byPrefix = new LinkedHashMap<>();
        for (String name : names.measured()) {
            int end = name.lastIndexOf(':') > 0 ? name.lastIndexOf(':') + 1 : 0;
            byPrefix.computeIfAbsent(name.substring(0, end), any -> new ArrayList<>())
                    .add(name.substring(end).strip());
        }
        List<Part> parts = new ArrayList<>();
        for (Map.Entry<String, List<String>> group : byPrefix.entrySet()) {
            String prefix = group.getKey();
            String block = prefix.isEmpty()
                    ? title
                    : prefix.substring(0, prefix.length() - 1).strip();
            List<Part> found = parts(file, names.measuring(group.getValue()), block, prefix);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            parts.addAll(found);
        }
        return new JoinedBlocks(names).join(parts);
    }

    private static List<Part> parts(TableFile file, Names names, String title, String prefix) {
        List<Part> pieces = pieces(file, names, title, prefix);
        if (pieces.isEmpty()) {
            pieces = Across.turn(file, names)
                    .map(turned -> pieces(turned, names, title, prefix))
                    .orElse(pieces);
        }
        if (pieces.size() > 1 || prefix.isEmpty()) {
            return pieces;
        }
        Optional<FoundTable> whole = TableSearch.inOneBlock(file, names, title);
        if (whole.isEmpty() && Blocks.withKeysOf(file, names).size() > 1) {
            // The refusal then names the block or the column that is not there.
            whole = TableSearch.upright(file, names.keys(), title);
        }
        return whole.isEmpty() ? List.of() : List.of(new Part(whole.get(), names.measured(), prefix));
    }

    /** A block without a title goes on under that of the one before. */
    private static List<Part> pieces(TableFile file, Names names, String title, String prefix) {
        List<Blocks.Stack> all = Blocks.withKeysOf(file, names);
        Set<Blocks.Stack> titled = new HashSet<>(new Titles(file.origin(), all).under(title));
        Map<Blocks.Stack, List<String>> pieces = new LinkedHashMap<>();
        Set<String> titles = new HashSet<>();
        Set<String> missing = new HashSet<>(names.measured());
        String present = "";
        boolean isChosen = false;
        for (Blocks.Stack stack : all) {
            String heading = Titles.of(stack);
            isChosen = titled.contains(stack) || (isChosen && heading.isEmpty());
            present = heading.lines().findFirst().orElse(present);
            NameIndex index = new NameIndex(stack.top().header());
            List<String> own = names.measured().stream()
                    .filter(name -> index.first(name) >= 0)
                    .toList();
            if (isChosen && !own.isEmpty()) {
                pieces.put(stack, own);
                titles.add(present);
                own.forEach(missing::remove);
            }
        }
        if (!missing.isEmpty()) {
            return List.of();
        }
        if (titles.size() > 1) {
            throw new Titles(file.origin(), List.copyOf(pieces.keySet())).refusal("");
        }
        return pieces.entrySet().stream()
                .map(piece -> new Part(TableSearch.of(file, piece.getKey()), piece.getValue(), prefix))
                .toList();
    }

    /** Empty if two blocks give one column at one time. */
    private Optional<FoundTable> join(List<Part> parts) {
        TableFile first = parts.get(0).table.file();
        Reshaped joined = new Reshaped(first, first.origin().isAcross());
        Set<Place> taken = new HashSet<>();
        if (!parts.stream().allMatch(part -> add(part, taken))) {
            return Optional.empty();
        }
        joined.add(header);
        rows.values().forEach(joined::add);
        return Optional.of(joined.table(row -> !taken.contains(first.origin().placeOfRow(row.line()))));
    }

    private boolean add(Part part, Set<Place> taken) {
        TableFile file = part.table.file();
        Columns columns = part.table.columns();
        List<Integer> keys = names.keys().all().stream().map(columns::named).toList();
        Map<Integer, String> asked = new HashMap<>();
        part.names.forEach(name -> asked.put(columns.named(name), name));
        Row top = columns.layout().headers().get(0);
        taken.add(file.origin().placeOfRow(top.line()));
        Map<Integer, Integer> targets = new LinkedHashMap<>();
        Set<Integer> keysFirst = new LinkedHashSet<>(keys);
        IntStream.range(0, columns.layout().width()).forEach(keysFirst::add);
        for (int column : keysFirst) {
            String own = part.prefix.isEmpty() || !asked.containsKey(column) ? columns.name(column) : asked.get(column);
            String name = keys.contains(column) || own.isEmpty() ? own : part.prefix + own;
            int target = keys.contains(column)
                    ? keys.indexOf(column)
                    : name.isEmpty() ? header.size() : columnsByName.computeIfAbsent(name, any -> header.size());
            if (target >= header.size()) {
                header.add(file.cell(top, keys.get(0)).with(name));
            }
            targets.put(column, target);
        }
        ShortRows shortRows = new ShortRows(file.origin(), Collections.min(asked.keySet()), true);
        Map<List<String>, Integer> counts = new HashMap<>();
        boolean isSound = true;
        for (Row row : part.table.data()) {
            file.requireWidth(row, columns.layout().width(), true);
            shortRows.add(row);
            taken.add(file.origin().placeOfRow(row.line()));
            List<String> key =
                    keys.stream().map(row::cell).map(JoinedBlocks::plain).toList();
            List<Cell> cells =
                    rows.computeIfAbsent(List.of(key, counts.merge(key, 1, Integer::sum)), any -> new ArrayList<>());
            cells.addAll(Collections.nCopies(header.size() - cells.size(), Cell.ABSENT));
            for (Map.Entry<Integer, Integer> move : targets.entrySet()) {
                Cell before = cells.set(move.getValue(), file.cell(row, move.getKey()));
                isSound &= before.equals(Cell.ABSENT) || !asked.containsKey(move.getKey());
            }
        }
        shortRows.judge();
        return isSound;
    }

    private static String plain(String cell) {
        OptionalDouble number = Cells.plainNumber(cell);
        return number.isPresent() ? Numbers.exact(number.getAsDouble()) : cell;
    }
}
