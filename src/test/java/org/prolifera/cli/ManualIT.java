package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.input.TextFile;
import org.prolifera.output.Folders;

/**
 * Runs the manual. On each page, a block whose first line is {@code # NAME} is saved as that file, each line of a
 * {@code sh} block must exit 0 unless it says {@code # exits N}, and a {@code diff} block edits a file. An {@code output}
 * block must be what the last command or {@code java} block printed, where … stands for anything.
 */
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("(?sm)^```(\\w+)\\n(.*?)^```");
    private static final Pattern COMMAND = Pattern.compile("prolifera (.*?)(?:\\s+# exits (\\d))?");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

    @TempDir
    static Path folder;

    private static CommandServer commands;

    @BeforeAll
    static void start() throws IOException {
        commands = new CommandServer(folder);
    }

    @AfterAll
    static void stop() {
        commands.close();
    }

    @BeforeEach
    void startFromAnEmptyFolder() {
        Stream.of(folder.toFile().listFiles()).forEach(file -> Folders.deleteQuietly(file.toPath()));
        assertThat(folder).isEmptyDirectory();
    }

    static Stream<Path> pagesWithExamples() {
        return Links.files(Path.of("site/manual")).values().stream()
                .filter(page -> Pattern.compile("```(sh|java)\\n")
                        .matcher(TextFile.read(page, 1))
                        .find());
    }

    @ParameterizedTest
    @MethodSource("pagesWithExamples")
    void everyExampleWorks(Path page) throws IOException {
        if (Files.readString(page).contains("'python3 ")) {
            Interpreter.PYTHON.require();
        }
        String printed = "";
        for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
            String body = block.group(2);
            switch (block.group(1)) {
                case "yaml", "csv" ->
                    Examples.write(folder.resolve(body.substring("# ".length(), body.indexOf('\n'))), body);
                case "sh" ->
                    printed = body.lines()
                            .map(this::run)
                            .reduce((earlier, later) -> later)
                            .orElseThrow();
                case "diff" -> edit(body.lines().toList());
                case "java" ->
                    printed = Run.finish(new ProcessBuilder(
                                    Run.JAVA,
                                    "-XX:TieredStopAtLevel=1",
                                    "-cp",
                                    Run.JAR.toString(),
                                    Examples.write(folder.resolve("Example.java"), body)
                                            .toString()))
                            .exits(0)
                            .out();
                case "output" ->
                    assertThat(printed.replace("\r", "").replace(File.separatorChar, '/'))
                            .matches("(?s)" + Pattern.quote(body).replace("…", "\\E.*\\Q"));
                default -> assertThat(block.group(1)).isIn("text", "xml");
            }
        }
    }

    private void edit(List<String> diff) throws IOException {
        Path file = folder.resolve(diff.get(0).substring("--- ".length()));
        Function<String, String> side = sign -> diff.stream()
                .skip(1)
                .filter(line -> line.startsWith(sign) || line.startsWith(" "))
                .map(line -> line.substring(1) + "\n")
                .collect(Collectors.joining());
        assertThat(file).content().containsOnlyOnce(side.apply("-"));
        Files.writeString(file, Files.readString(file).replace(side.apply("-"), side.apply("+")));
    }

    private String run(String line) {
        Matcher command = COMMAND.matcher(line);
        assertThat(command.matches()).as(line).isTrue();
        Object[] words = WORD.matcher(command.group(1))
                .results()
                .map(word -> Stream.of(word.group(1), word.group(2), word.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow())
                .toArray();
        return commands.run(words)
                .exits(command.group(2) == null ? 0 : Integer.parseInt(command.group(2)))
                .out();
    }
}
