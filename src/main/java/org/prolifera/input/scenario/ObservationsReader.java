package org.prolifera.input.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.prolifera.input.table.Rows;
import org.prolifera.input.table.Table;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.text.Numbers;

/** Reads a scenario's {@code observations} and the table that they name. */
final class ObservationsReader {
    private static final int MOST_POINTS = 100_000;

    private ObservationsReader() {}

    static Observations read(Fields fields, double end, Consumer<String> notices) {
        fields.allow("file", "time", "slow", "fast", "total", "scale", "maxRmse");
        Table table = new Table(fields.file("file"));
        double scale = fields.number("scale", 1);
        if (scale <= 0) {
            throw fields.error("scale", "must be positive");
        }
        List<Observations.Point> points = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            List<String> names = fields.texts(quantity.name().toLowerCase(Locale.ROOT));
            if (names.isEmpty()) {
                continue;
            }
            int[] columns = Stream.concat(Stream.of(fields.text("time")), names.stream())
                    .mapToInt(table::column)
                    .toArray();
            Rows rows = table.rows(columns)
                    .complete(notices)
                    .require(
                            0,
                            time -> time >= 0 && time <= end,
                            "a time must be from 0 to the scenario's end, " + Numbers.exact(end));
            if (rows.size() == 0 || points.size() + rows.size() > MOST_POINTS) {
                throw fields.error(
                        "file", "must give from 1 to " + MOST_POINTS + " observations of " + quantity.symbol());
            }
            for (int row = 0; row < rows.size(); row++) {
                double sum = 0;
                for (int column = 1; column < columns.length; column++) {
                    sum += rows.column(column)[row];
                }
                points.add(new Observations.Point(quantity, rows.column(0)[row], scale * sum));
            }
        }
        if (points.isEmpty()) {
            throw fields.error("total", "is missing; name a column for slow, fast or total");
        }
        return new Observations(points, fields.nonNegative("maxRmse"));
    }
}
