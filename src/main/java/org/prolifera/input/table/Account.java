package org.prolifera.input.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.TableUse;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;

/** What became of each row of a file, and what was read that the user may not have seen or meant. */
final class Account {
    /** Of the rows that were read, those that are not used. */
    private static final String GAP = "with a gap";

    private static final Pattern UNITS_NAME = Pattern.compile("(?i).*(units?|uom|einheit)");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[pnuµμmk]?(M|g|mol)(/[mµμud]?(l|kg|m2))?|[uµμmc]m(\\^?[23²³])|[uµμm]l|h|hrs?|hours?|min|days?");

    private final TableFile file;
    private final Columns columns;
    private final Layout layout;
    private final int[] numbers;
    private final Map<String, Long> passed = new LinkedHashMap<>();
    private final BitSet commentsLikeData = new BitSet();
    private final BitSet hidden = new BitSet();
    private final BitSet percents = new BitSet();
    /** Of the first rows that were read: the columns that hold numbers, and those that hold units, with every unit in them. */
    private final BitSet numeric = new BitSet();

    private final Map<Integer, Set<String>> units = new TreeMap<>();
    private int sampled;

    Account(FoundTable table, int[] numbers) {
        file = table.file();
        columns = table.columns();
        layout = columns.layout();
        this.numbers = numbers;
    }

    void add(Row row, Optional<String> reasonToPassOver) {
        if (row.line() <= layout.lastHeaderLine()
                && layout.headers().stream().anyMatch(header -> header.line() == row.line())) {
            return;
        }
        passed.merge(reasonToPassOver.orElse(GAP), 1L, Long::sum);
        if (row.isComment() && looksLikeData(row)) {
            commentsLikeData.set(row.line());
        }
        if (reasonToPassOver.isPresent()) {
            return;
        }
        hidden.set(row.line(), row.kind() == Row.Kind.HIDDEN);
        row.percents().forEach(percents::set);
        for (int column = 0; sampled < RowSource.SAMPLE_ROWS && column < row.width(); column++) {
            String cell = row.cell(column);
            numeric.set(column, numeric.get(column) || Cells.isNumber(cell));
            if (isNamedForUnits(column)
                    || (cell.length() > 1 && UNIT.matcher(cell).matches())) {
                units.putIfAbsent(column, new LinkedHashSet<>());
            }
        }
        sampled++;
        units.forEach((column, seen) -> {
            if (seen.size() < 10 && !Cells.isMissing(row.cell(column))) {
                seen.add(row.cell(column).replaceAll("[uμ](?=[MmgLl])", "µ"));
            }
        });
    }

    private boolean isNamedForUnits(int column) {
        return UNITS_NAME.matcher(columns.name(column)).matches();
    }

    private boolean looksLikeData(Row row) {
        return !layout.numeric().isEmpty()
                && row.width() <= layout.width()
                && row.width() >= layout.numeric().get(layout.numeric().size() - 1)
                && Arrays.stream(numbers)
                        .filter(layout.numeric()::contains)
                        .allMatch(column -> Cells.isNumber(row.cell(column)));
    }

    void report(Names names, long usedRows, int[] used, RowFilter filter) {
        BitSet unused = (BitSet) numeric.clone();
        Arrays.stream(used).forEach(unused::clear);
        warn(names, unused);
        filter.doubts().forEach(file.origin()::warn);
        unused.andNot(filter.selecting());
        file.origin().notices().used(use(usedRows, used, unused));
    }

    private void warn(Names names, BitSet unused) {
        Origin origin = file.origin();
        for (String name : names.areTimed() ? names.measured() : names.numbers()) {
            List<Integer> unnamed = columns.unnamedAfter(name)
                    .takeWhile(numeric::get)
                    .filter(unused::get)
                    .boxed()
                    .toList();
            if (!unnamed.isEmpty()) {
                String list = (columns.named(name) + 1) + ", " + Columns.numbered(unnamed, "");
                origin.warn(InputException.quote(name) + " is followed by "
                        + Numbers.count(unnamed.size(), origin.column()) + " of numbers with no name, which "
                        + (unnamed.size() == 1 ? "was" : "were") + " not read; if they are its replicates, name each"
                        + (origin.isReshaped() || !names.areTimed() ? "" : ", or write {replicates: [" + list + "]}"));
            }
        }
        units.forEach((column, seen) -> {
            long known = seen.stream().filter(UNIT.asMatchPredicate()).count();
            if (seen.size() > 1 && known > (isNamedForUnits(column) ? 0 : 1)) {
                origin.warn(columns.described(column) + " holds several units, " + Words.listed(List.copyOf(seen))
                        + ", and no number was converted; write them in one unit, or choose one with where");
            }
        });
        if (layout.hasRowNames()
                && !file.isSplitBy(Delimiter.SPACES)
                && layout.headers().stream().noneMatch(Row::isQuoted)) {
            origin.warn("the header has a name too few, so the first column was taken for R's row names;"
                    + " if it is the last column that lacks a name, give it one");
        }
        if (!commentsLikeData.isEmpty()) {
            origin.warn("took " + Numbers.count(commentsLikeData.cardinality(), "row") + " of numbers for comments ("
                    + origin.places(commentsLikeData) + "); put an id that starts with # or % in quotes");
        }
        if (!hidden.isEmpty()) {
            origin.warn("read " + Numbers.count(hidden.cardinality(), "row")
                    + " that the sheet keeps hidden, as a filter does (" + origin.places(hidden)
                    + "); to leave rows out, select with where");
        }
        int[] inPercent =
                Arrays.stream(numbers).filter(percents::get).distinct().toArray();
        if (inPercent.length > 0) {
            origin.warn("what is shown in per cent under " + shown(inPercent)
                    + " was read as a fraction, so 50% is 0.5; for observations, scale: 100 makes it 50");
        }
    }

    private TableUse use(long usedRows, int[] used, BitSet unasked) {
        Map<String, Long> unused = new LinkedHashMap<>(passed);
        unused.merge(GAP, -usedRows, Long::sum);
        unused.values().removeIf(count -> count == 0);
        String described = (used.length == 1 ? "column " : "columns ")
                + shown(used)
                + (file.sheet().isEmpty() ? "" : " in sheet " + InputException.quote(file.sheet()))
                + (file.origin().isAcross() ? ", with rows and columns exchanged" : "")
                + (layout.headers().size() > 1 ? ", under " + layout.headers().size() + " rows of header" : "")
                + (layout.hasRowNames() ? ", after a column of row names that the header leaves out" : "");
        List<String> others = unasked.stream().mapToObj(columns::shown).toList();
        return new TableUse(file.origin().file(), described, usedRows, unused, others);
    }

    private String shown(int[] some) {
        List<String> all = Arrays.stream(some).mapToObj(columns::shown).toList();
        return all.size() > 4 ? Words.some(all) : String.join(", ", all);
    }
}
