package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.prolifera.solve.Trajectory;

/** Reads what commands print and write: CSV, JSON, and numbers in words. */
final class Printed {
    private Printed() {}

    /** A column of a CSV by its name, with NaN for a blank. */
    static double[] column(String csv, String name) {
        List<String> lines = csv.lines().toList();
        List<String> header = List.of(lines.get(0).split(","));
        assertThat(header).contains(name);
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1)[header.indexOf(name)])
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }

    static Trajectory trajectory(String csv) {
        return new Trajectory(column(csv, "t"), column(csv, "S"), column(csv, "F"));
    }

    /** A member by its path, such as {@code corners.0.S}. It must be there. */
    static JsonElement at(JsonElement json, String path) {
        JsonElement found = json;
        for (String key : path.split("\\.", -1)) {
            found = found.isJsonArray()
                    ? found.getAsJsonArray().get(Integer.parseInt(key))
                    : found.getAsJsonObject().get(key);
            assertThat(found).as(path).isNotNull();
        }
        return found;
    }

    /** NaN for null. */
    static double number(JsonElement json, String path) {
        return at(json, path).isJsonNull() ? Double.NaN : at(json, path).getAsDouble();
    }

    /** Empty for null. */
    static String text(JsonElement json, String path) {
        return at(json, path).isJsonNull() ? "" : at(json, path).getAsString();
    }

    static List<JsonElement> list(JsonElement json, String path) {
        return at(json, path).getAsJsonArray().asList();
    }

    /** Text from a page with its numbers as a program writes them: 3 × 10⁻⁴ becomes 3e-4. */
    static String plain(String typeset) {
        String marked = typeset.replace('\u00a0', ' ')
                .replaceAll("(?<![\\d.])(?<!× )10(?=[⁻⁰¹²³⁴-⁹])", "1e")
                .replace(" × 10", "e");
        return Normalizer.normalize(marked, Normalizer.Form.NFKC).replace('−', '-');
    }

    /** The numbers that stand at each # of a phrase, which the text must have. Any run of spaces counts as one. */
    static double[] numbers(String text, String phrase) {
        Pattern pattern =
                Pattern.compile(Pattern.quote(plain(phrase)).replace("#", "\\E(-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?)\\Q"));
        String words = plain(text).replaceAll("\\s+", " ");
        assertThat(words).containsPattern(pattern);
        MatchResult match = pattern.matcher(words).results().findFirst().orElseThrow();
        return IntStream.rangeClosed(1, match.groupCount())
                .mapToDouble(group -> Double.parseDouble(match.group(group)))
                .toArray();
    }

    /** Asserts that a text has a phrase, in which each # is the next value to so many significant digits. */
    static void says(String text, String phrase, int digits, double... values) {
        double[] found = numbers(text, phrase);
        assertThat(found).hasSameSizeAs(values);
        for (int i = 0; i < values.length; i++) {
            assertThat(found[i])
                    .as("number %d of “%s” in: %s", i + 1, phrase, text)
                    .isCloseTo(values[i], within(5.01 * Math.pow(10, -digits) * Math.abs(values[i])));
        }
    }
}
