package org.prolifera.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CheckWordsTest {
    @Test
    void aCheckThatDidNotPassNeverReadsAsIfItHad() {
        assertThat(CheckWords.of("The error is within the tolerance", Status.FAILED))
                .isEqualTo("The error is over the tolerance");
        assertThat(CheckWords.of("The error is within the tolerance", Status.ERROR))
                .isEqualTo("Could not check: the error is within the tolerance");
        assertThat(CheckWords.of("G winds once", Status.FAILED)).isEqualTo("Not so: G winds once");
        assertThat(CheckWords.of("G winds once", Status.PASSED)).isEqualTo("G winds once");
    }

    @Test
    void eachListedFailureIsOfACheckAndEachDenialIsListed() throws IOException {
        StringBuilder source = new StringBuilder();
        StringBuilder checks = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                source.append(Files.readString(file));
                checks.append(file.startsWith("src/main/java/org/prolifera/verify") ? Files.readString(file) : "");
            }
        }
        // The names of the two ratios' limits are put together, and ChangesTest reads their failures.
        assertThat(CheckWords.FAILURES.keySet())
                .filteredOn(check -> !check.endsWith("-ratio allows"))
                .isNotEmpty()
                .allMatch(check -> source.indexOf('"' + check + '"') >= 0);
        assertThat(Pattern.compile(
                                "\"(No[rt]? [^\"]+[a-z]|[A-Z][^\"\n]+ (changes nothing|has no effect|does not grow))\"")
                        .matcher(checks)
                        .results()
                        .map(name -> name.group(1)))
                .as("“Not so” before these would be a double negative")
                .isNotEmpty()
                .isSubsetOf(CheckWords.FAILURES.keySet());
    }
}
