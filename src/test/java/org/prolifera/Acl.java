package org.prolifera;

import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Access control lists, by the system's own programs. A test is skipped where there are none. */
public final class Acl {
    private Acl() {}

    /** Opens a file to one more user and closes it to its group, whose bits in the mode are then the list's mask. */
    public static String shareWithOneUser(Path file) throws InterruptedException {
        run("setfacl", "-m", "u:12345:rwx,g::---", file.toString());
        return of(file);
    }

    public static String of(Path file) throws InterruptedException {
        return run("getfacl", "-cnp", file.toString());
    }

    private static String run(String... command) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(command).start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assumeTrue(process.waitFor() == 0, "this disk keeps no such lists");
            return printed;
        } catch (IOException e) {
            return abort(command[0] + " is not installed");
        }
    }
}
