package org.prolifera.run.outside;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.output.Folders;
import org.prolifera.text.Numbers;
import org.prolifera.verify.grade.Answer;
import org.prolifera.verify.grade.Case;
import org.prolifera.verify.grade.ResultSource;

/** A program that is run once for each case, without a shell. */
public record CommandSource(String command, List<String> words, double timeout, int refinement)
        implements ResultSource {
    /** As in Automake's test harness, where it means skipped. */
    private static final int DECLINED = 77;

    private static final String REFINE = "{refine}";
    private static final long MOST_PRINTED_MEGABYTES = 16;
    private static final long MOST_WRITTEN_MEGABYTES = 32;
    private static final long POLL_MILLISECONDS = 25;

    /** The timeout is in seconds. */
    public CommandSource(String command, double timeout) {
        this(command.strip(), CommandWords.split(command), timeout, 1);
        if (!command.contains("{case}") || !command.contains("{out}")) {
            throw new InputException(
                    "--solver-command must hold {case} and {out}, as in 'python3 solver.py {case} {out}'");
        }
    }

    @Override
    public String description() {
        return OUTSIDE + command.replaceAll("\\s+", " ");
    }

    @Override
    public Optional<ResultSource> refined(int factor) {
        return command.contains(REFINE)
                ? Optional.of(new CommandSource(command, words, timeout, factor))
                : Optional.empty();
    }

    @Override
    public List<Path> files() {
        return CommandWords.filesNamed(words);
    }

    @Override
    public Answer answer(Case asked) {
        try {
            Path scratch = Files.createTempDirectory("prolifera-case");
            try {
                Files.writeString(scratch.resolve("case.json"), CaseJson.of(asked));
                return run(scratch);
            } finally {
                Folders.deleteQuietly(scratch);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Answer.Broken("the run was interrupted");
        }
    }

    private Answer run(Path scratch) throws InterruptedException {
        Path out = scratch.resolve("out.csv");
        Path printed = scratch.resolve("stdout.txt");
        Path errors = scratch.resolve("stderr.txt");
        String input = scratch.resolve("case.json").toString();
        List<String> filled = new ArrayList<>(words);
        filled.replaceAll(word -> word.replace(REFINE, String.valueOf(refinement))
                .replace("{case}", input)
                .replace("{out}", out.toString()));
        ProcessBuilder builder = new ProcessBuilder(CommandWords.withAccentsKept(filled));
        builder.redirectOutput(printed.toFile()).redirectError(errors.toFile());
        Process process;
        try {
            process = Children.start(builder, scratch);
        } catch (IOException e) {
            throw cannotStart(e);
        }
        Optional<String> misconduct;
        try {
            misconduct = await(process, out, printed, errors);
        } finally {
            Children.finish(process);
        }
        if (misconduct.isEmpty() && process.exitValue() == DECLINED) {
            return new Answer.Declined(Printed.lastLine(errors));
        }
        Answer answer = misconduct.isEmpty() && process.exitValue() == 0
                ? FolderSource.rowsIn(out, "{out}")
                : new Answer.Broken(misconduct.orElseGet(() -> "the program exited with code " + process.exitValue()));
        if (!(answer instanceof Answer.Broken broken)) {
            return answer;
        }
        // MATLAB prints its errors to standard output.
        String tail =
                Printed.tail(Printed.tail(errors).isEmpty() ? printed : errors).replace(scratch + File.separator, "");
        String advice = lineEndAdvice()
                .or(() -> CommandWords.shellAdvice(command))
                .map(text -> "; " + text)
                .orElse("");
        return new Answer.Broken((broken.reason() + advice + "\n" + tail).strip());
    }

    private InputException cannotStart(IOException problem) {
        // Java 17 writes "error=13, Permission denied", and Java 25 "error: 13 (Permission denied)".
        Throwable cause = Objects.requireNonNullElse(problem.getCause(), problem);
        String message = String.valueOf(cause.getMessage()).strip();
        String reason = message.replaceFirst("^.*error[=:] ?\\d+(?:, (.*)| \\((.*)\\))$", "$1$2");
        String advice = firstLine().isEmpty()
                ? "is it installed, and on the PATH?"
                : Files.isExecutable(program())
                        ? "is the program on its first line installed?"
                        : "let it run, as with chmod +x";
        return new InputException("--solver-command cannot start " + InputException.quote(words.get(0)) + ": " + reason
                + "; " + lineEndAdvice().orElse(advice));
    }

    private Optional<String> lineEndAdvice() {
        return Optional.of("its first line ends in CRLF, as on Windows, so save it with LF line ends")
                .filter(any -> firstLine().startsWith("#!") && firstLine().endsWith("\r"));
    }

    private Path program() {
        return FileNames.resolve(Path.of(""), words.get(0));
    }

    /** Of a program that is given by its path; else empty. */
    private String firstLine() {
        if (!words.get(0).contains("/") || !Files.isRegularFile(program())) {
            return "";
        }
        try (InputStream in = Files.newInputStream(program())) {
            return new String(in.readNBytes(256), StandardCharsets.ISO_8859_1).split("\n", 2)[0];
        } catch (IOException unreadable) {
            return "";
        }
    }

    /** Waits until the program ends, and says why not if it has to be stopped. */
    private Optional<String> await(Process process, Path out, Path printed, Path errors) throws InterruptedException {
        long start = System.nanoTime();
        while (true) {
            boolean hasEnded = process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            if (printed.toFile().length() + errors.toFile().length() > MOST_PRINTED_MEGABYTES << 20) {
                return Optional.of("the program printed more than " + MOST_PRINTED_MEGABYTES + " MB");
            }
            if (out.toFile().length() > MOST_WRITTEN_MEGABYTES << 20) {
                return Optional.of("the program wrote more than " + MOST_WRITTEN_MEGABYTES + " MB to {out}");
            }
            if (hasEnded) {
                return Optional.empty();
            }
            if ((System.nanoTime() - start) / 1e9 > timeout) {
                return Optional.of("the program was stopped at the --timeout of " + Numbers.exact(timeout) + " s");
            }
        }
    }
}
