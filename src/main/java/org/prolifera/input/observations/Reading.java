package org.prolifera.input.observations;

import java.util.List;
import java.util.stream.Collectors;
import org.prolifera.input.table.Place;
import org.prolifera.model.Observations;

/**
 * One row of the tidy table that every layout becomes.
 *
 * @param well what the file calls its well; empty if that is not known
 * @param cells those that were summed
 * @param blanks those whose mean was taken off as background
 */
public record Reading(Observations.Point point, String well, List<Place> cells, List<Place> blanks) {
    /** As in {@code C5}, {@code C5+D5} or {@code C5-mean(H5 I5)}. */
    public String source() {
        String background = blanks.size() > 1 ? "mean(" + addresses(blanks, " ") + ")" : addresses(blanks, "");
        return addresses(cells, "+") + (blanks.isEmpty() ? "" : "-" + background);
    }

    private static String addresses(List<Place> places, String between) {
        return places.stream().map(Place::address).collect(Collectors.joining(between));
    }
}
