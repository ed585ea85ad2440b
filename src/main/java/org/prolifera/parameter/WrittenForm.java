package org.prolifera.parameter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.prolifera.model.Definition;

/** A kernel or a history without its numbers. It keeps the last few that it built, since one costs as much as a short solve. */
public final class WrittenForm<T> {
    private static final int KEPT = 8;

    private final Form<T> form;
    private final List<Double> points;
    private final Map<Map<String, List<Double>>, T> built = new LinkedHashMap<>();

    /** Takes the rows of a tabulated one, each time followed by its density; else none. */
    public WrittenForm(Form<T> form, List<Double> points) {
        this.form = form;
        this.points = points;
    }

    /** The form of one that is built already. */
    static <T> WrittenForm<T> of(List<Form<T>> forms, Definition definition, T value) {
        Map<String, List<Double>> numbers = new LinkedHashMap<>(definition.numbers());
        List<Double> points = numbers.remove("points");
        WrittenForm<T> written = new WrittenForm<>(
                Form.of(forms, definition.type(), numbers::containsKey), points == null ? List.of() : points);
        written.built.put(numbers, value);
        return written;
    }

    public Form<T> form() {
        return form;
    }

    public List<Double> points() {
        return points;
    }

    synchronized T build(Map<String, List<Double>> numbers) {
        T value = built.remove(numbers);
        if (value == null) {
            Map<String, List<Double>> all = new LinkedHashMap<>(numbers);
            all.put("points", points);
            value = form.maker().apply(new Definition(form.type(), all));
        }
        built.put(numbers, value);
        if (built.size() > KEPT) {
            built.remove(built.keySet().iterator().next());
        }
        return value;
    }
}
