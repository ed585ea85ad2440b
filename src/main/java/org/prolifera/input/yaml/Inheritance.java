package org.prolifera.input.yaml;

import java.util.List;

/**
 * How a file's keys combine with those of the file that it extends. Mappings are merged key by key, and all else is replaced.
 *
 * @param whole the keys of mappings that are replaced whole too
 * @param alternatives keys that say one thing in different ways, so that giving one replaces the others
 */
public record Inheritance(List<String> whole, List<String> alternatives) {
    static final Inheritance NONE = new Inheritance(List.of(), List.of());
}
