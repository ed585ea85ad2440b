package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.input.TextFile;

/**
 * Runs the manual. On each page, a block whose first line is {@code # NAME} is saved as that file, each line of a
 * {@code sh} block must exit 0 unless it says {@code # exits N}, and a {@code java} block must print the next
 * {@code output} block.
 */
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("(?sm)^```(\\w+)\\n(.*?)^```");
    private static final Pattern COMMAND = Pattern.compile("prolifera (.*?)(?:\\s+# exits (\\d))?");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

    @TempDir
    Path folder;

    static Stream<Path> pagesWithExamples() {
        return Links.files(Path.of("site/manual")).values().stream()
                .filter(page -> Pattern.compile("```(sh|java)\\n")
                        .matcher(TextFile.read(page, 1))
                        .find());
    }

    @ParameterizedTest
    @MethodSource("pagesWithExamples")
    void everyExampleWorks(Path page) throws IOException {
        String printed = "";
        for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
            String body = block.group(2);
            switch (block.group(1)) {
                case "yaml", "csv" ->
                    Examples.write(folder.resolve(body.substring("# ".length(), body.indexOf('\n'))), body);
                case "sh" -> body.lines().forEach(this::run);
                case "java" ->
                    printed = Run.finish(new ProcessBuilder(
                                    Run.JAVA,
                                    "-cp",
                                    Run.JAR.toString(),
                                    Examples.write(folder.resolve("Example.java"), body)
                                            .toString()))
                            .exits(0)
                            .out();
                case "output" -> assertThat(printed).isEqualToNormalizingNewlines(body);
                default -> assertThat(block.group(1)).isIn("text", "xml");
            }
        }
    }

    private void run(String line) {
        Matcher command = COMMAND.matcher(line);
        assertThat(command.matches()).as(line).isTrue();
        Object[] words = WORD.matcher(command.group(1))
                .results()
                .map(word -> Stream.of(word.group(1), word.group(2), word.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow())
                .toArray();
        Run.ofJar(folder, words).exits(command.group(2) == null ? 0 : Integer.parseInt(command.group(2)));
    }
}
