package org.prolifera.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.output.Failures;
import org.prolifera.resources.Bundle;
import org.prolifera.solve.SolverException;
import org.prolifera.stability.SpectrumException;
import org.prolifera.verify.independent.UnsettledException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. */
@Command(
        name = "prolifera",
        description = "Solves a delay model of slow- and fast-dividing tumour cells, and checks the solutions.",
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done, and every check passed",
            "1:Done, and a check failed",
            "2:Bad input or usage; nothing was changed",
            "3:The work could not be finished; nothing was lost"
        })
public final class Main {
    /** Each is named for the word that calls it. */
    private static final List<Class<? extends Subcommand>> COMMANDS = List.of(
            ReportCommand.class,
            SolveCommand.class,
            StabilityCommand.class,
            AcceptCommand.class,
            CompareCommand.class,
            GradeCommand.class,
            SweepCommand.class,
            FitCommand.class,
            CalibrateCommand.class,
            DataCommand.class,
            CasesCommand.class,
            ReferenceCommand.class,
            InitCommand.class);

    private Main() {}

    public static void main(String[] args) {
        // Libraries that format numbers or fold case must do so in the same way on every machine.
        Locale.setDefault(Locale.ROOT);
        // Charts are drawn into files, so a display that is gone must not matter.
        System.setProperty("java.awt.headless", "true");
        PrintWriter err = new PrintWriter(utf8(FileDescriptor.err), true);
        System.exit(run(Arguments.restored(args), new Terminal(utf8(FileDescriptor.out), err, System.getenv())));
    }

    static int run(String[] args, Terminal terminal) {
        CommandLine commandLine = new CommandLine(new Main());
        // Reading a command's annotations takes time, so only those of the one asked for are read.
        List<Class<? extends Subcommand>> asked = COMMANDS.stream()
                .filter(type -> args.length > 0 && wordFor(type).equals(args[0]))
                .toList();
        for (Class<? extends Subcommand> type : asked.isEmpty() ? COMMANDS : asked) {
            CommandLine command = new CommandLine(type);
            command.<Subcommand>getCommand().terminal = terminal;
            commandLine.addSubcommand(wordFor(type), command);
        }
        commandLine.setOut(new PrintWriter(terminal.out(), true)).setErr(terminal.err());
        commandLine.setExpandAtFiles(false);
        commandLine.registerConverter(Path.class, FileNames::ofArgument);
        commandLine.setParameterExceptionHandler((problem, ignored) -> misuse(problem, terminal));
        commandLine.setExecutionExceptionHandler((problem, command, ignored) -> fail(problem, terminal));
        try {
            Arguments.requireWhole(args);
            int exit = commandLine.execute(args);
            if (exit != Exit.UNFINISHED) {
                terminal.out().flush();
            }
            return exit;
        } catch (IOException | InputException | VirtualMachineError | LinkageError problem) {
            return fail(problem, terminal);
        }
    }

    private static String wordFor(Class<? extends Subcommand> type) {
        return type.getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT);
    }

    private static int misuse(CommandLine.ParameterException problem, Terminal terminal) {
        terminal.err().println("error: " + problem.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(problem, terminal.err());
        terminal.err()
                .println("Try '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    private static int fail(Throwable problem, Terminal terminal) {
        Throwable cause = Failures.unwrapped(problem);
        String message = explain(cause);
        // A reader such as head has seen enough.
        if (!(cause instanceof IOException && message.endsWith(brokenPipe()))) {
            message.lines().forEach(line -> terminal.err().println("error: " + line));
        }
        return cause instanceof InputException ? Exit.BAD_INPUT : Exit.UNFINISHED;
    }

    /** What the system says of a pipe whose reader has gone. It says so in the user's language, so it is asked. */
    private static String brokenPipe() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
        return "Broken pipe";
    }

    private static String explain(Throwable problem) {
        if (problem instanceof InputException
                || problem instanceof SolverException
                || problem instanceof SpectrumException
                || problem instanceof UnsettledException) {
            return String.valueOf(problem.getMessage());
        }
        if (problem instanceof IOException) {
            return "cannot write: " + Failures.describe(problem);
        }
        return problem instanceof OutOfMemoryError
                ? "out of memory; give Java more, as with PROLIFERA_JAVA_OPTS=-Xmx2g, or java -Xmx2g -jar"
                : "could not finish: " + Failures.describe(problem);
    }

    private static Writer utf8(FileDescriptor stream) {
        return new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Prolifera " + Bundle.version()};
        }
    }
}
