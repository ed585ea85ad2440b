package org.prolifera.input.table;

import java.util.regex.Pattern;

/** Tells a row of data with bad or missing cells from a header, title or footer, by how it starts. */
final class Ids {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern NUMBER_START = Pattern.compile("[<>≤≥~+-]? ?\\d");

    private Ids() {}

    /** Whether two ids differ only in their numbers. */
    static boolean areAlike(String id, String other) {
        return !id.isEmpty() && shape(id).equals(shape(other));
    }

    private static String shape(String id) {
        return DIGITS.matcher(id).replaceAll("0");
    }

    /** Whether a row starts as the other has it in that column. */
    static boolean isLike(Row row, Row other) {
        String id = other.cell(row.start());
        return (startsAsNumber(row.label()) && startsAsNumber(id)) || areAlike(row.label(), id);
    }

    private static boolean startsAsNumber(String id) {
        return NUMBER_START.matcher(id).lookingAt();
    }

    static boolean isNumbered(String id) {
        return DIGITS.matcher(id).find();
    }
}
