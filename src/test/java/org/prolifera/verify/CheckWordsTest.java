package org.prolifera.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    void eachListedFailureIsOfACheckInTheSource() throws IOException {
        StringBuilder source = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                source.append(Files.readString(file));
            }
        }
        assertThat(CheckWords.FAILURES.keySet()).isNotEmpty().allMatch(check -> source.indexOf('"' + check + '"') >= 0);
    }
}
