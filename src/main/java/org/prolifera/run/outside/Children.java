package org.prolifera.run.outside;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.prolifera.output.Folders;

/** The programs that this one has started, which end with it, and so do theirs. */
final class Children {
    /** Every descendant inherits this, so even one that has lost its parent can be found. */
    private static final String MARK = "PROLIFERA_RUN";

    private static final Map<Process, Path> RUNNING = new HashMap<>();
    private static boolean isEnding;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Children::endAll));
    }

    private Children() {}

    /** Starts a program that works in a scratch folder of its own. */
    static synchronized Process start(ProcessBuilder builder, Path scratch) throws IOException {
        if (isEnding) {
            throw new IllegalStateException("interrupted");
        }
        builder.environment().put(MARK, String.valueOf(scratch.getFileName()));
        Process process = builder.start();
        RUNNING.put(process, scratch);
        process.getOutputStream().close();
        return process;
    }

    /** Kills the program, and all that it started and left running. */
    static synchronized void finish(Process process) {
        Path scratch = RUNNING.remove(process);
        if (scratch != null) {
            kill(process, scratch);
        }
        if (isEnding) {
            throw new IllegalStateException("interrupted");
        }
    }

    private static synchronized void endAll() {
        isEnding = true;
        RUNNING.forEach((process, scratch) -> {
            kill(process, scratch);
            Folders.deleteQuietly(scratch);
        });
    }

    private static void kill(Process process, Path scratch) {
        // The id of a process that has ended may be another's by now.
        List<ProcessHandle> descendants =
                process.isAlive() ? process.descendants().toList() : List.of();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        String mark = MARK + "=" + scratch.getFileName() + "\0";
        ProcessHandle.allProcesses()
                .filter(other -> environment(other).contains(mark))
                .forEach(ProcessHandle::destroyForcibly);
    }

    private static String environment(ProcessHandle process) {
        try {
            return Files.readString(Path.of("/proc/" + process.pid() + "/environ"), StandardCharsets.ISO_8859_1);
        } catch (IOException notOursOrNotLinux) {
            return "";
        }
    }
}
