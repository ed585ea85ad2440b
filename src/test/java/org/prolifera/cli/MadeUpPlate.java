package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prolifera.input.table.Workbooks;

/** A small, lopsided experiment, and the same in each shape that a laboratory might save it in. Cells are parted by bars. */
final class MadeUpPlate {
    /** What was measured in one well at one time. */
    record Count(String well, String dose, double time, double value) {}

    /** The text of a table, and the keys that read it with the plate map. */
    enum Shape {
        WIDE("time: Time"),
        PADDED_WELLS("time: Time"),
        LONG("time: Time"),
        ACROSS("time: Time"),
        LABEL_IN_SECOND_COLUMN("time: Time"),
        TIMES_IN_NAMES("time: Id"),
        GRID_FOR_EACH_TIME("time: Read at"),
        GRID_WITH_TIME_BESIDE("time: Time"),
        CUT_BY_WELLS("time: Time"),
        CUT_BY_WELLS_ACROSS("time: Time"),
        CUT_BY_TIMES("time: Time"),
        AMONG_OTHER_BLOCKS("time: Time, block: Green");

        final String keys;

        Shape(String keys) {
            this.keys = keys;
        }
    }

    enum MapShape {
        LIST,
        GRIDS,
        ROW_AND_COLUMN,
        INCUCYTE
    }

    final List<Count> counts = new ArrayList<>();

    private final Random random;
    private final List<Character> letters;
    private final List<Integer> numbers;
    private final List<String> wells = new ArrayList<>();
    private final List<Double> times = new ArrayList<>();

    MadeUpPlate(Random random) {
        this.random = random;
        letters = List.of('B', 'C', 'D').subList(0, 2 + random.nextInt(2));
        numbers = IntStream.rangeClosed(8, 10 + random.nextInt(2)).boxed().toList();
        letters.forEach(letter -> numbers.forEach(number -> wells.add("" + letter + number)));
        for (int i = 4 + random.nextInt(3); i > 0; i--) {
            times.add(times.isEmpty() ? 0 : times.get(times.size() - 1) + 0.25 * (1 + random.nextInt(60)));
        }
        for (String well : wells) {
            times.forEach(time -> counts.add(new Count(well, dose(well), time, (1 + random.nextInt(900_000)) / 100.0)));
        }
    }

    private static String dose(String well) {
        return List.of("0", "0.3", "10", "3").get(Integer.parseInt(well.substring(1)) - 8);
    }

    private String value(String well, double time) {
        return ""
                + counts.stream()
                        .filter(count -> count.well.equals(well) && count.time == time)
                        .findFirst()
                        .orElseThrow()
                        .value;
    }

    private static <T> String each(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining());
    }

    private String wide(List<String> some, List<Double> when, Function<String, String> name) {
        return "Time|T°" + each(some, well -> "|" + name.apply(well)) + "\n"
                + each(when, time -> time + "|37.1" + each(some, well -> "|" + value(well, time)) + "\n");
    }

    private String across(List<String> some, String corner, String beside, String before) {
        return corner + each(times, time -> "|" + before + time) + "\n"
                + each(some, well -> well + beside + each(times, time -> "|" + value(well, time)) + "\n");
    }

    private String grid(String corner, Function<String, String> cell) {
        return corner + each(numbers, number -> "|" + number) + "\n"
                + each(
                        letters,
                        letter -> letter + each(numbers, number -> "|" + cell.apply("" + letter + number)) + "\n");
    }

    /** With settings above it and a footer below, or not. */
    String table(Shape shape) {
        List<String> first = wells.subList(0, 2);
        List<String> rest = wells.subList(2, wells.size());
        String table = switch (shape) {
            case WIDE -> wide(wells, times, well -> well);
            case PADDED_WELLS ->
                wide(
                        wells,
                        times,
                        well -> ": "
                                + well.replaceFirst("(?<=\\D)(?=\\d$)", "0").toLowerCase(Locale.ROOT));
            case LONG ->
                "Well|Dose\n" + each(first, well -> well + "|" + dose(well) + "\n") + "\nwell|dose|Time|cells\n"
                        + each(
                                counts,
                                count -> count.well + "|" + count.dose + "|" + count.time + "|" + count.value + "\n");
            case ACROSS -> across(wells, "Time", "", "");
            case LABEL_IN_SECOND_COLUMN -> across(wells, "Well|Time (h)", "|", "");
            case TIMES_IN_NAMES -> across(wells, "Id|Cage", "|7", "Hour ");
            case GRID_FOR_EACH_TIME ->
                each(times, time -> "Read at: " + time + " h\n" + grid("", well -> value(well, time)) + "\n");
            case GRID_WITH_TIME_BESIDE ->
                each(
                        times,
                        time -> "Time [h]|" + time + "\nTemp.|37\n"
                                + grid("#", well -> value(well, time)).replace("#", "OD"));
            case CUT_BY_WELLS ->
                "OD 590\n\n" + wide(first, times, well -> well) + "\nOD 590\n\n" + wide(rest, times, well -> well);
            case CUT_BY_WELLS_ACROSS ->
                "OD 590\n" + across(first, "Time", "", "") + "\nOD 590\n" + across(rest, "Time", "", "");
            case CUT_BY_TIMES ->
                "OD 590\n" + wide(wells, times.subList(0, 2), well -> well) + "\nOD 590\n"
                        + wide(wells, times.subList(2, times.size()), well -> well);
            case AMONG_OTHER_BLOCKS ->
                "Red\n" + wide(wells, times, well -> well).replace("|37.1|", "|37.1|1") + "\nGreen\n"
                        + wide(first, times, well -> well) + "\nGreen\n" + wide(rest, times, well -> well);
        };
        return (random.nextBoolean() ? "Software|3.0.1\nTime|9:30:01 PM\nGain|50\n\n" : "")
                + table
                + (random.nextBoolean() ? "\nEnd Time:|08/03/2024\n" : "");
    }

    String map(MapShape shape) {
        return switch (shape) {
            case LIST -> "well|dose\n" + each(wells, well -> well + "|" + dose(well) + "\n");
            case GRIDS -> grid("line", well -> "SEM") + "\n" + grid("dose", MadeUpPlate::dose);
            case ROW_AND_COLUMN ->
                "Row|Column|dose\n"
                        + each(wells, well -> well.charAt(0) + "|" + well.substring(1) + "|" + dose(well) + "\n");
            case INCUCYTE ->
                "<?xml version='1.0' encoding='utf-16'?><plateMap><wellStore><wells><well row='0' col='0'><items/></well>"
                        + each(
                                wells,
                                well -> "<well row='" + (well.charAt(0) - 'A') + "' col='"
                                        + (Integer.parseInt(well.substring(1)) - 1) + "'><items>"
                                        + "<wellItem type='CellType' passage='2'><referenceItem displayName='HeLa'/></wellItem>"
                                        + (dose(well).equals("0")
                                                ? ""
                                                : "<wellItem type='Compound' concentration='" + dose(well)
                                                        + "' concentrationUnits='µM'><referenceItem displayName='X'/></wellItem>")
                                        + "</items></well>")
                        + "</wells></wellStore></plateMap>";
        };
    }

    /** As a workbook, or as text with one separator or another. */
    void save(Path file, String table) throws IOException {
        int form = table.startsWith("<") ? 0 : random.nextInt(4);
        if (form == 3) {
            Workbooks.write(file, table);
        } else {
            Files.writeString(file, table.replace('|', ",;\t".charAt(form)));
        }
    }
}
