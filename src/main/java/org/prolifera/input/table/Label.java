package org.prolifera.input.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;

/**
 * A cell that says what its row belongs to: its text, and its value if the file means a number by it.
 *
 * <p>Numbers match by value, but two counts with a mark between them may be a name. Two such labels with one value are
 * <em>rivals</em>. The clones 1E10 and 10E9 are nobody's two ways to write a dose, so they are told apart. The sublines
 * 1.1 and 1.10 may be just that, so a column of numbers takes them as one, and the user is warned.
 */
public record Label(String text, OptionalDouble number) {
    private static final Pattern NAME = Pattern.compile("\\d+E\\d+|[1-9]\\d{0,2}\\.0?[1-9]\\d{0,2}");

    public static Label of(String text) {
        return new Label(text, Cells.plainNumber(text));
    }

    /** The one spelling of its value. Twelve digits make one dose of 0.3 and a spreadsheet's 0.1 + 0.2. */
    public String plain() {
        return number.isPresent()
                ? Numbers.rounded(number.getAsDouble(), 12)
                : Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    public boolean mayBeName() {
        return NAME.matcher(text).matches();
    }

    public boolean isClone() {
        return text.contains("E") && mayBeName();
    }

    boolean isRivalOf(Label other) {
        return !text.equals(other.text) && number.equals(other.number) && mayBeName() && other.mayBeName();
    }

    /** The arms' labels that this one asks for. Where rivals are arms of their own, it asks for its own spelling. */
    public List<String> among(List<String> labels) {
        boolean isExact = isClone() || labels.contains(text);
        return labels.stream()
                .filter(label -> of(label).plain().equals(plain()) && !(isExact && isRivalOf(of(label))))
                .toList();
    }

    /** Says that labels of one column, each with its place, were taken by their one value. */
    static String takenByValue(Map<Label, String> places, String column) {
        String value = places.keySet().iterator().next().plain();
        List<String> shown = new ArrayList<>();
        places.forEach((label, place) -> shown.add(InputException.quote(label.text) + " (" + place + ")"));
        return "took " + Words.some(shown) + " in " + column + " for the number " + value
                + "; start a name with a letter, or write the number as " + value;
    }
}
