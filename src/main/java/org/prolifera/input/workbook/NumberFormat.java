package org.prolifera.input.workbook;

import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.prolifera.text.Numbers;

/** What a cell's format makes of its number. A time or a date is stored as a number of days. */
enum NumberFormat {
    PLAIN,
    PERCENT,
    TIME,
    DATE;

    /** Text in quotes, a colour or a locale in brackets, and an escaped character say nothing of the number. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|general");

    /** From 27 years on, a number that is shown as a time is the time of day on some date. */
    private static final double MOST_ELAPSED_DAYS = 10_000;

    private static final long MILLISECONDS_A_DAY = 86_400_000;

    /** The formats that a workbook need not spell out. Those from 27 to 36 and from 50 on are East Asian or Thai. */
    static NumberFormat builtIn(String id) {
        return switch (id.matches("\\d{1,9}") ? Integer.parseInt(id) : 0) {
            case 9, 10, 67, 68 -> PERCENT;
            // 34, 35 and 52 to 56 are dates in some languages, which their size then shows.
            case 18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47, 52, 53, 55, 56, 75, 76, 78, 79, 80 -> TIME;
            case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 77, 81 -> DATE;
            default -> PLAIN;
        };
    }

    static NumberFormat of(String code) {
        String symbols = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (!symbols.contains("y") && (symbols.contains("h") || symbols.contains("s") || symbols.contains("[m"))) {
            return TIME;
        }
        return symbols.matches("(?s).*[dmy].*") ? DATE : symbols.contains("%") ? PERCENT : PLAIN;
    }

    /** A time as in 36:00:00, to the millisecond as a spreadsheet has it, and a date as in 2024-03-05. */
    String text(double value, LocalDateTime dayZero) {
        if (this == PLAIN || this == PERCENT) {
            return Numbers.forData(value);
        }
        long milliseconds = Math.round(Math.abs(value) * MILLISECONDS_A_DAY);
        long seconds = milliseconds / 1000;
        if (this == DATE || Math.abs(value) >= MOST_ELAPSED_DAYS) {
            return dayZero.plusSeconds(seconds).toString().replace('T', ' ').replaceFirst(" 00:00$", "");
        }
        String clock = String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        String fraction = milliseconds % 1000 == 0 ? "" : String.format(Locale.ROOT, ".%03d", milliseconds % 1000);
        return (value < 0 ? "-" : "") + clock + fraction;
    }
}
