package org.prolifera.cli;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** Runs many commands of the packaged jar in one process, which spares each a cold start. Its folder is theirs. */
final class CommandServer implements AutoCloseable {
    private final Process process;

    CommandServer(Path folder) throws IOException {
        String classes =
                Run.JAR + File.pathSeparator + Path.of("target/test-classes").toAbsolutePath();
        process = new ProcessBuilder(
                        Run.JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        classes,
                        CommandServer.class.getName())
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    /** A line of JSON for each command, and one for what came of it. */
    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> out.println(new Gson().toJson(Run.of(new Gson().fromJson(line, Object[].class)))));
    }

    Run run(Object... words) {
        try {
            process.outputWriter(StandardCharsets.UTF_8)
                    .append(new Gson().toJson(words) + "\n")
                    .flush();
            return new Gson()
                    .fromJson(process.inputReader(StandardCharsets.UTF_8).readLine(), Run.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
