package org.prolifera.input.observations;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.prolifera.input.table.Label;
import org.prolifera.model.Quantity;

/**
 * The sum of some columns of a table, as one measurement in each row.
 *
 * @param well what it follows through time; empty if the rows say so, or nothing does
 * @param wellName the same as the user wrote it
 * @param arm what a plate map says of that well; empty if the rows say so, or there are no arms
 */
record ColumnSum(Quantity quantity, List<String> columns, String well, String wellName, List<Label> arm) {
    static Stream<String> keys() {
        return Arrays.stream(Quantity.values()).map(ColumnSum::key);
    }

    static String key(Quantity quantity) {
        return quantity.name().toLowerCase(Locale.ROOT);
    }
}
