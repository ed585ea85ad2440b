package org.prolifera;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is public in the library stays. The lists are plain files, so this works in a shallow clone too. */
class LibraryApiTest {
    /** Written from commit 59375c7, and never changed. */
    private static final Path FIRST = Path.of("src/test/resources/format-1/library-api.txt");

    /** Lines are only ever added to this. */
    private static final Path SINCE = Path.of("src/test/resources/library-api-added.txt");

    private static List<String> released() throws IOException {
        return Stream.concat(Files.readAllLines(FIRST).stream(), Files.readAllLines(SINCE).stream())
                .toList();
    }

    @Test
    void nothingReleasedIsRemovedOrChanged() throws IOException {
        assertThat(released()).hasSizeGreaterThan(250).isSubsetOf(LibraryApi.lines());
    }

    @Test
    void nothingBecomesPublicByAccident() throws IOException {
        NavigableSet<String> unlisted = LibraryApi.lines();
        released().forEach(unlisted::remove);
        assertThat(unlisted)
                .as("make these package-private, or add them to %s for good", SINCE)
                .isEmpty();
    }

    interface Before {
        double rate(double time);
    }

    interface OtherType {
        float rate(double time);
    }

    interface OneMoreToImplement {
        double rate(double time);

        double other();
    }

    interface OneMoreWithADefault {
        double rate(double time);

        default double other() {
            return 0;
        }
    }

    @Test
    void theListTellsABreakFromAnAddition() {
        Function<Class<?>, List<String>> lines = type -> LibraryApi.lines(type)
                .map(line -> line.substring(line.indexOf(':')))
                .toList();
        List<String> before = lines.apply(Before.class);
        assertThat(Stream.of(OtherType.class, OneMoreToImplement.class, OneMoreWithADefault.class)
                        .map(type -> lines.apply(type).containsAll(before)))
                .containsExactly(false, false, true);
    }
}
