package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** One command, run in this process or by the packaged jar. */
record Run(int exit, String out, String err) {
    static final Path JAR = Path.of("target/prolifera.jar").toAbsolutePath();
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final Map<String, String> ENVIRONMENT = Map.of("SOURCE_DATE_EPOCH", "1700000000");

    static Run of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
                new Terminal(out, new PrintWriter(err, true), ENVIRONMENT));
        return new Run(exit, out.toString(), err.toString());
    }

    static ProcessBuilder process(Path folder, List<String> javaOptions, Object... args) {
        // The launcher's options, which halve the time of a short run.
        List<String> command = new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", JAR.toString()));
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().putAll(ENVIRONMENT);
        return builder;
    }

    static Run ofJar(Path folder, Object... args) {
        return finish(process(folder, List.of(), args));
    }

    static Run finish(ProcessBuilder builder) {
        try {
            Process process = builder.start();
            CompletableFuture<String> err = CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
            String out = text(process.getInputStream());
            return new Run(process.waitFor(), out, err.join());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Asserts the exit code, and that no stack trace was printed. */
    Run exits(int expected) {
        assertThat(exit).as("exit code, with output%n%s%s", out, err).isEqualTo(expected);
        assertThat(err).doesNotContain("\tat ", "Exception");
        return this;
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    private static String text(InputStream stream) {
        try {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
