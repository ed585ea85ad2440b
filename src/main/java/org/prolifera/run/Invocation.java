package org.prolifera.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.prolifera.text.Markup;

/**
 * What a reader needs to run the same again. Each option is quoted for a POSIX shell already.
 *
 * @param program what starts a command
 * @param catalogue its folder as the user named it; empty for the catalogue in the jar
 * @param solverOptions those that chose one of our solvers
 * @param judgingOptions those that {@code report} and {@code accept} take, and {@code solve} does not
 * @param keepsBaselines false where there is no folder for them until the user names one
 * @param only the selection, or empty
 */
public record Invocation(
        String program,
        String catalogue,
        List<String> solverOptions,
        List<String> judgingOptions,
        boolean keepsBaselines,
        String only) {
    public String solve(String file, Map<String, String> arm) {
        List<String> words = new ArrayList<>(List.of(program, "solve", path(file)));
        arm.forEach((column, value) -> words.add("--where " + Markup.shellWord(column + "=" + value)));
        words.addAll(solverOptions);
        return String.join(" ", words);
    }

    public String report(String selection) {
        return command("report", selection);
    }

    /** With {@code refresh}, it also records the error and the work of results that have not moved. */
    public String accept(String selection, boolean refresh) {
        return command("accept", selection) + (keepsBaselines ? "" : " " + suggestedBaselines())
                + (refresh ? " --refresh" : "") + " --reason 'Why these results are right'";
    }

    public String suggestedBaselines() {
        return "--baselines " + path((catalogue.isEmpty() ? "" : catalogue + "/") + "my-baselines");
    }

    private String command(String name, String selection) {
        List<String> words = new ArrayList<>(List.of(program, name));
        if (!catalogue.isEmpty()) {
            words.add(path(catalogue));
        }
        if (!selection.isEmpty()) {
            words.add((selection.startsWith("-") ? "--only=" : "--only ") + Markup.shellWord(selection));
        }
        words.addAll(solverOptions);
        words.addAll(judgingOptions);
        return String.join(" ", words);
    }

    private static String path(String name) {
        return Markup.shellWord(name.startsWith("-") ? "./" + name : name);
    }
}
