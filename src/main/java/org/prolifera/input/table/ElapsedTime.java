package org.prolifera.input.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.text.Numbers;

/** Elapsed times as instruments and programs write them. */
final class ElapsedTime {
    /** The length of each unit in seconds, and its spellings. */
    private static final double[] SECONDS = {86_400, 3600, 60, 1};

    private static final List<String> UNITS =
            List.of("d|days?", "h|hrs?|hours?", "min|mins|minutes?", "s|secs?|seconds?");

    /** Each has a group for each unit. */
    private static final List<Pattern> FORMS = Stream.of(
                    // 36:00, 36:00:00, "1 day, 12:00:00" and 1.12:00:00
                    "(?:(\\d+)(?: ?d(?:ays?)?,? ?|[.:](?=\\d+:\\d+:)))?(\\d+):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?",
                    // 12:30.5, whose fraction shows it to be minutes and seconds
                    "()()(\\d+):([0-5]\\d[.,]\\d+)",
                    // "1 h 30 min", 900s, 01d12h00m and PT36H
                    "(?:p(?=.*t|\\d+d$))?(?=t?\\d)" + part(UNITS.get(0)) + "(?:(?<=[pd])t)?" + part(UNITS.get(1))
                            + part(UNITS.get(2) + "|m") + part(UNITS.get(3)))
            .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE))
            .toList();

    private static final Pattern TWO_FIELDS = Pattern.compile("-?\\d+:\\d\\d");
    private static final Pattern CALENDAR =
            Pattern.compile("(?i)\\d{1,4}([-/.])(\\d\\d?|\\p{L}{3})\\1\\d{2,4}([ T,].*)?|\\d\\d?:[\\d:]+ ?[AP]M");

    private static final Pattern IN_NAME = Pattern.compile("(?i)(\\p{L}+)[ _.=]*(\\d+(?:\\.\\d+)?) ?(\\p{L}*)");
    private static final Pattern WEEK = Pattern.compile("(?i)wks?|weeks?");

    private ElapsedTime() {}

    /** The time in a column's name, such as Day 3, t=12h or R's X24, as a cell would have it. */
    static Optional<String> inName(String name) {
        Matcher parts = IN_NAME.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String word = parts.group(1);
        String number = parts.group(2);
        String unit = word.matches("(?i)t|time|x") ? parts.group(3) : word + parts.group(3);
        // S1 and H1 are sooner samples and wells.
        if (secondsIn(unit).isEmpty() || word.equalsIgnoreCase("s") || word.equals("H")) {
            return Optional.of(number).filter(any -> unit.isEmpty());
        }
        boolean isWeek = WEEK.matcher(unit).matches();
        return Optional.of(isWeek ? Numbers.exact(7 * Double.parseDouble(number)) + " d" : number + " " + unit);
    }

    private static String part(String unit) {
        return "(?:(\\d+(?:\\.\\d+)?) ?(?:" + unit + ") ?)?";
    }

    /** Two fields, as in 12:30, are hours and minutes. */
    static OptionalDouble seconds(String cell) {
        boolean isNegative = cell.startsWith("-");
        for (Pattern form : FORMS) {
            Matcher fields = form.matcher(cell).region(isNegative ? 1 : 0, cell.length());
            if (cell.length() < 60 && fields.matches()) {
                double seconds = 0;
                for (int i = 0; i < SECONDS.length; i++) {
                    String field = Objects.toString(fields.group(i + 1), "");
                    seconds += SECONDS[i] * Double.parseDouble("0" + field.replace(',', '.'));
                }
                return OptionalDouble.of(isNegative ? -seconds : seconds);
            }
        }
        return OptionalDouble.empty();
    }

    static boolean hasTwoFields(String cell) {
        return TWO_FIELDS.matcher(cell).matches();
    }

    /** The length of a unit, if it is one of time. */
    static OptionalDouble secondsIn(String unit) {
        return WEEK.matcher(unit).matches()
                ? OptionalDouble.of(7 * SECONDS[0])
                : IntStream.range(0, UNITS.size())
                        .filter(i -> unit.toLowerCase(Locale.ROOT).matches(UNITS.get(i)))
                        .mapToDouble(i -> SECONDS[i])
                        .findFirst();
    }

    static boolean isCalendar(String cell) {
        return CALENDAR.matcher(cell).matches();
    }
}
