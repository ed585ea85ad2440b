package org.prolifera.input;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the text of one cell means. */
public final class Cells {
    /** Which character a cell shows to be the decimal mark. */
    public enum Mark {
        POINT,
        COMMA
    }

    /** Stands for a workbook's formula that has no true result. */
    public static final String UNCALCULATED = "=(never calculated)";

    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "-nan", "null", "none", "missing", "-", "–", "—", ".", "?");

    private Cells() {}

    public static String trimmed(String cell) {
        return cell.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace("\u200b", "")
                .strip();
    }

    public static boolean isMissing(String cell) {
        return cell.length() < 8 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static Optional<Boolean> flag(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "1", "1.0", "1,0", "true", "t", "yes", "y", "on", "x", "censored", "wahr", "vrai" -> Optional.of(true);
            case "0", "0.0", "0,0", "false", "f", "no", "n", "off", "divided", "falsch", "faux" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** A number with a decimal point and no grouping. */
    public static OptionalDouble plainNumber(String cell) {
        String text = trimmed(cell).replace('−', '-');
        return text.length() < 400 && PLAIN.matcher(text).matches()
                ? OptionalDouble.of(Double.parseDouble(text))
                : OptionalDouble.empty();
    }

    /** A number with the given decimal mark, perhaps with grouped thousands or Fortran's exponent; or an infinity. */
    public static OptionalDouble number(String cell, Mark mark) {
        OptionalDouble plain = mark == Mark.POINT ? plainNumber(cell) : OptionalDouble.empty();
        if (plain.isPresent() || cell.length() > 400) {
            return plain;
        }
        if (Unusual.INFINITE.matcher(cell).matches()) {
            return OptionalDouble.of(cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        String text = mark == Mark.POINT
                ? cell
                : cell.replace('.', '\0').replace(',', '.').replace('\0', ',');
        if (Unusual.GROUPED.matcher(text).matches()) {
            text = text.replaceAll("[ ,'’]", "");
        }
        // Fortran leaves out the E when the exponent has three digits.
        Matcher bare = Unusual.BARE_EXPONENT.matcher(text);
        if (bare.matches()) {
            return plainNumber(bare.group(1) + "e" + bare.group(2));
        }
        boolean isClone = Unusual.CLONE.matcher(text).matches();
        return plainNumber(isClone ? text : text.replace('D', 'e').replace('d', 'e'));
    }

    public static boolean isNumber(String cell) {
        return number(cell, Mark.POINT).isPresent() || number(cell, Mark.COMMA).isPresent();
    }

    /** The decimal mark, if the cell can be read with only one of the two. */
    public static Optional<Mark> evidence(String cell) {
        boolean point = number(cell, Mark.POINT).isPresent();
        return point == number(cell, Mark.COMMA).isPresent()
                ? Optional.empty()
                : Optional.of(point ? Mark.POINT : Mark.COMMA);
    }

    private static final class Unusual {
        static final Pattern BARE_EXPONENT = Pattern.compile("([-+]?\\d?\\.\\d+)([-+][1-3]\\d\\d)");
        /** Fortran writes a point or a sign. Without them, 2D3 is the name of a clone. */
        static final Pattern CLONE = Pattern.compile("\\d+[Dd]\\d+");

        static final Pattern INFINITE = Pattern.compile("(?i)[-+]?inf(inity)?");
        static final Pattern GROUPED = Pattern.compile("[-+−]?[1-9]\\d{0,2}([ ,'’]\\d{3})+(\\.\\d*)?");
    }
}
