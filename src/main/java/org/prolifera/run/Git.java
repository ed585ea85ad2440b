package org.prolifera.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Asks git about a folder that may be someone else's, and so lets it run no program that a repository names. */
final class Git {
    record Reply(int exit, String text) {
        /** Those of an answer to -z. */
        List<String> entries() throws IOException {
            if (exit != 0) {
                throw new IOException("git failed");
            }
            return Arrays.stream(text.split("\0"))
                    .filter(entry -> !entry.isEmpty())
                    .toList();
        }
    }

    private final Path folder;

    Git(Path folder) {
        this.folder = folder;
    }

    /** The top folder and the commit, as the last two lines, or else git's complaint. */
    Reply head() throws IOException {
        return run(true, List.of("rev-parse", "--show-toplevel", "HEAD"));
    }

    /** Each tracked file as a letter for how it is watched, its mode, hash and stage, a tab, and its name. */
    List<String> tracked() throws IOException {
        return run(false, List.of("ls-files", "-z", "-v", "--stage", "--full-name", ":/"))
                .entries();
    }

    /** The names of changed and untracked files. Submodules, which have filters of their own, are not entered. */
    List<String> changed() throws IOException {
        List<String> arguments = withoutFilters();
        arguments.addAll(List.of(
                "status", "--porcelain", "-z", "--no-renames", "--untracked-files=all", "--ignore-submodules=dirty"));
        return run(false, arguments).entries().stream()
                .map(entry -> entry.substring(3))
                .toList();
    }

    /** Git has no switch for all filters, so each is unset by name. The user's own go too: a repository can steer them. */
    private List<String> withoutFilters() throws IOException {
        List<String> options = new ArrayList<>();
        for (String key :
                run(false, List.of("config", "-z", "--name-only", "--list")).entries()) {
            if (key.startsWith("filter.")) {
                if (!key.matches("[\\w./ -]+")) {
                    throw new IOException("a filter's name cannot be passed to git");
                }
                options.addAll(List.of("-c", key + "="));
            }
        }
        return options;
    }

    private Reply run(boolean withErrors, List<String> arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("git", "-C", folder.toString().isEmpty() ? "." : folder.toString()));
        // With no lock it writes no index, and so calls no hook.
        command.addAll(List.of("--no-optional-locks", "-c", "core.fsmonitor=", "-c", "core.hooksPath=/dev/null"));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(withErrors)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // A hook exports GIT_DIR and its like, which would make git speak of another repository.
        builder.environment().keySet().removeIf(name -> name.matches("GIT_(?!CONFIG_|EXEC_PATH|TEST_).*"));
        // A partial clone would fetch what it lacks, through any program that it names.
        builder.environment().putAll(Map.of("LC_ALL", "C", "GIT_NO_LAZY_FETCH", "1", "GIT_ALLOW_PROTOCOL", ""));
        Process git = builder.start();
        git.getOutputStream().close();
        try {
            String text = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Reply(git.waitFor(), text);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
    }
}
