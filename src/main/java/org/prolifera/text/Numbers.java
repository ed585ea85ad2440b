package org.prolifera.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as text. */
public final class Numbers {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Numbers() {}

    /** Rounded to four significant digits, for a reader. */
    public static String brief(double value) {
        return rounded(value, 4);
    }

    /** Rounded to some significant digits, without trailing zeros: {@code 0.0125}, {@code 3.1e-9}. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        // A double's exact decimal has some fifty digits. Few of them are needed, unless it lies beside a tie.
        int shift = value == 0 ? 0 : digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        double scaled = Math.abs(value) * Math.pow(10, shift);
        boolean isClear = digits <= 6
                && scaled >= Math.pow(10, digits - 1)
                && scaled < Math.pow(10, digits)
                && Math.abs(scaled - Math.floor(scaled) - 0.5) > 1e-6;
        return plain(
                isClear
                        ? BigDecimal.valueOf((value < 0 ? -1 : 1) * Math.round(scaled), shift)
                        : new BigDecimal(value).round(new MathContext(digits)));
    }

    /** Few digits that read back as the same double. The same on every Java version, so fit for fingerprints. */
    public static String exact(double value) {
        for (int digits = 15; digits < 17; digits++) {
            String text = rounded(value, digits);
            if (Double.parseDouble(text) == value) {
                return text;
            }
        }
        return rounded(value, 17);
    }

    /** Reads back as the same double, and is quick enough for a million rows. */
    public static String forData(double value) {
        String text = Double.toString(value);
        return text.endsWith(".0")
                ? text.substring(0, text.length() - 2)
                : text.replace(".0E", "e").replace('E', 'e');
    }

    /** With two significant digits and a power of ten, so that a column of errors reads alike: {@code 3.1e-4}. */
    public static String scientific(double value) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(2));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return value == 0 || exponent >= -1
                ? plain(rounded)
                : plain(rounded.scaleByPowerOfTen(-exponent)) + "e" + exponent;
    }

    /** With commas between the thousands. */
    public static String grouped(long count) {
        return Long.toString(count).replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",");
    }

    /** A fraction as a percentage with three significant digits. */
    public static String percent(double fraction) {
        return rounded(100 * fraction, 3) + "%";
    }

    /** An error as a share of the thing itself: {@code 18%}, or from a factor of 2 on, {@code 12-fold}. */
    public static String error(double share) {
        if (share >= 1) {
            return share > 1e6 ? "over a millionfold" : rounded(1 + share, 2) + "-fold";
        }
        return share < 1e-4 ? "under 0.01%" : rounded(100 * share, 2) + "%";
    }

    /** A count with its noun: {@code 1 check}, {@code 2 checks}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Rounded to four significant digits, as a journal would print it: 3.1 × 10⁻⁹. */
    public static String printed(double value) {
        return typeset(brief(value));
    }

    /** A number that this class wrote, with any sign of comparison before it, as a journal would print it. Other text stays. */
    public static String typeset(String number) {
        Matcher parts = Scientific.NUMBER.matcher(number);
        if (!parts.matches()) {
            return number;
        }
        StringBuilder out = new StringBuilder(parts.group(1).replace('-', '−'));
        if (parts.group(3) == null) {
            return out + parts.group(2);
        }
        out.append(parts.group(2).equals("1") ? "10" : parts.group(2) + "\u00a0×\u00a010");
        parts.group(3).chars().forEach(c -> out.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return out.toString();
    }

    private static String plain(BigDecimal value) {
        if (value.signum() == 0) {
            return "0";
        }
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        return exponent >= -4 && exponent < 7
                ? stripped.toPlainString()
                : stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static final class Scientific {
        static final Pattern NUMBER = Pattern.compile("((?:[≤≥<>] )?-?)(\\d+(?:\\.\\d+)?)(?:e(-?\\d+))?");
    }
}
