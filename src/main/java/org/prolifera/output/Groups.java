package org.prolifera.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the items that are shown together. */
public final class Groups {
    private Groups() {}

    /** In the order in which their keys first come. */
    public static <K, T> Map<K, List<T>> of(Stream<T> items, Function<T, K> key) {
        return items.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
