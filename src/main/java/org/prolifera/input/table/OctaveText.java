package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;

/** What Octave's {@code save} writes. Its variables become columns side by side, and a vector is a column by its name. */
final class OctaveText {
    private static final Pattern START = Pattern.compile("(?:#.*\\n)?# name: .*\\n# type: ");

    /** Its values by row, each row with its line. */
    private record Variable(String name, int line, String type, List<Row> rows) {
        InputException error(Path file, String problem) {
            return new InputException(file, line, "'" + name + "' " + problem);
        }
    }

    private OctaveText() {}

    static boolean isOne(String text) {
        return START.matcher(text).lookingAt();
    }

    static List<Row> rows(Path file, String text) {
        List<Variable> variables = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.startsWith("# name: ")) {
                String name = line.substring("# name: ".length()).strip();
                String next = i + 1 < lines.size() ? lines.get(i + 1) : "";
                String type = next.replace("# type: ", "").replace("global ", "");
                variables.add(new Variable(name, i + 1, type, new ArrayList<>()));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                Variable last = variables.get(variables.size() - 1);
                last.rows.add(Row.plain(i + 1, List.of(line.strip().split("\\s+"))));
            }
        }
        List<Row> table = new ArrayList<>();
        List<Row> data = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Variable variable : variables) {
            if (variable.type.matches("(.* )?scalar|bool|(sq_)?string")) {
                table.add(Row.comment(variable.line, List.of(variable.name + ":")));
                continue;
            }
            List<Row> rows = upright(file, variable);
            if (!data.isEmpty() && rows.size() != data.size()) {
                throw variable.error(
                        file, "has " + rows.size() + " rows, but the variables before it have " + data.size());
            }
            int width = rows.get(0).width();
            IntStream.rangeClosed(1, width)
                    .forEach(i -> names.add(width == 1 ? variable.name : variable.name + "." + i));
            for (int i = 0; i < rows.size(); i++) {
                if (i == data.size()) {
                    data.add(Row.plain(rows.get(i).line(), new ArrayList<>()));
                }
                data.get(i).cells().addAll(rows.get(i).cells());
            }
        }
        table.add(Row.plain(1, names));
        table.addAll(data);
        return table;
    }

    private static List<Row> upright(Path file, Variable variable) {
        List<Row> rows = variable.rows;
        if (variable.type.endsWith("range") && rows.size() == 1 && rows.get(0).numbers() == 3) {
            double[] range = rows.get(0).cells().stream()
                    .mapToDouble(cell -> Cells.plainNumber(cell).orElse(Double.NaN))
                    .toArray();
            double steps = Math.floor((range[1] - range[0]) / range[2] * (1 + 1e-15));
            if (steps >= 0 && steps < Table.MOST_ROWS) {
                return IntStream.rangeClosed(0, (int) steps)
                        .mapToObj(i -> Row.plain(rows.get(0).line(), List.of(String.valueOf(range[0] + i * range[2]))))
                        .toList();
            }
        }
        long widths = rows.stream().map(row -> row.width()).distinct().count();
        if (!variable.type.matches("(float |bool )?matrix") || widths != 1) {
            throw variable.error(file, "is no real matrix or vector; save only those");
        }
        return rows.size() > 1
                ? rows
                : rows.get(0).cells().stream()
                        .map(cell -> Row.plain(rows.get(0).line(), List.of(cell)))
                        .toList();
    }
}
