package org.prolifera.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Hears what a user should know about input that was nevertheless read. */
public interface Notices {
    /** For what is read on trial, or a second time. */
    Notices UNHEARD = warning -> {};

    void warn(String message);

    /** Tells of what was read from a table. Nothing is amiss. */
    default void used(TableUse use) {}

    /** The same for all that many scenarios read. */
    default void usedOnce(Stream<TableUse> uses) {
        uses.distinct().forEach(this::used);
    }

    /** Keeps both kinds, to be passed on later. */
    final class Kept implements Notices {
        private final Set<String> warnings = new LinkedHashSet<>();
        private final Set<TableUse> tables = new LinkedHashSet<>();

        @Override
        public void warn(String message) {
            warnings.add(message);
        }

        @Override
        public void used(TableUse use) {
            tables.add(use);
        }

        public List<String> warnings() {
            return List.copyOf(warnings);
        }

        public List<TableUse> tables() {
            return List.copyOf(tables);
        }
    }
}
