package org.prolifera.run;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.TextFile;
import org.prolifera.input.yaml.Fields;
import org.prolifera.output.Json;

/**
 * A statement that checks give evidence for, from a Markdown file with YAML front matter.
 *
 * @param label a name short enough to head a column
 * @param source its place in the paper, or the part of this program that it is about
 * @param body Markdown with the four required sections
 */
public record Claim(String id, String title, String label, String source, Group group, double order, String body) {
    private static final List<String> SECTIONS = List.of("Statement", "Hypotheses", "Method", "Tolerance");
    private static final Pattern FRONT_MATTER = Pattern.compile("(?s)(---\\n.*?\\n)---\\n(.*)");

    /** The parts of the list of claims, in order. */
    public enum Group {
        MODEL("The model and its theorems"),
        EXTENSION("Beyond the paper: death, spontaneous switching and treatments"),
        SOLVERS("The solvers"),
        CALIBRATION("Calibration"),
        CATALOGUE("Baselines and data"),
        SUITE("The checks themselves"),
        FINDINGS("Findings about the paper");

        private final String label;

        Group(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** The first section, without its heading. */
    public String statement() {
        return body.replaceFirst("(?s)^.*?## Statement\\s*(.*?)(\\n## .*|$)", "$1");
    }

    static Claim read(Path file) {
        Matcher parts = FRONT_MATTER.matcher(TextFile.read(file, 1));
        if (!parts.matches()) {
            throw new InputException(
                    file, 1, "a claim starts with its title, source, group and order between two lines of ---");
        }
        // Catalogues that were copied from an earlier release have an edition, which means nothing now.
        Fields fields =
                Fields.parse(file, parts.group(1)).allow("title", "label", "source", "group", "order", "edition");
        for (String section : SECTIONS) {
            if (parts.group(2).lines().noneMatch(line -> line.strip().equals("## " + section))) {
                throw new InputException(file, "has no section '## " + section + "'");
            }
        }

        return new Claim(
                FileNames.withoutEnding(file),
                fields.text("title"),
                fields.text("label", FileNames.withoutEnding(file)),
                fields.text("source"),
                fields.choice("group", List.of(Group.values()), Json::word),
                fields.number("order"),
                parts.group(2));
    }

    /** Stands in for a file that is missing, so that its verdicts still have a page. */
    static Claim unstated(String id) {
        String body = "This check has no claim. Write `claims/" + id + ".md`.";
        return new Claim(id, id, id, "No file in claims/", Group.SUITE, 0, body);
    }
}
