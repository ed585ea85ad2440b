package org.prolifera.input.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.Formula;
import org.prolifera.model.Observations;
import org.prolifera.model.ParameterException;
import org.prolifera.model.Quantity;
import org.prolifera.model.Rate;
import org.prolifera.model.Timeline;
import org.prolifera.parameter.FirstMeasurements;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.ModelWarnings;
import org.prolifera.parameter.Resolution;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.solve.SolverException;
import org.prolifera.text.Words;

/** Reads the model and the span of time of a scenario file, as they are written. */
public final class ModelReader {
    static final String RESTARTS = "switchingRestartsCycle";

    /** The keys of a scenario that this reads. */
    public static final List<String> KEYS = List.of(
            "timeUnit",
            FormulaReader.PARAMETERS,
            Key.CAPACITY.name(),
            "contactInhibition",
            RESTARTS,
            "slow",
            "fast",
            DosingReader.TREATMENTS,
            DosingReader.DRUGS,
            "time");

    /** The keys of a population that no treatment may set. */
    static final List<String> UNTREATED = List.of(Key.DOUBLING_TIME.name(), "kernel", "history");

    private final Fields fields;
    private final Notices notices;
    final FormulaReader numbers;
    final WrittenScenario.Outline outline;

    /** For each drug whose doses stand in a table, the section that names it. */
    final Map<String, Fields> doseTables;

    public ModelReader(String id, Fields fields, Notices notices) {
        this.fields = fields;
        this.notices = notices;
        numbers = new FormulaReader(fields);
        numbers.read("", fields, List.of(Key.CAPACITY));
        Map<String, WrittenScenario.Cells> cells = new LinkedHashMap<>();
        if (fields.has("slow")) {
            cells.put("slow", population("slow"));
        }
        cells.put("fast", population("fast"));
        Fields time = fields.nested("time").allow(Key.END.name(), "outputStep");
        double end = time.number(Key.END.name());
        Timeline timeline = time.build(
                () -> time.has("outputStep") ? new Timeline(end, time.number("outputStep")) : Timeline.until(end));
        numbers.read("time.", time, List.of(Key.END));
        doseTables = DosingReader.drugs(fields, numbers);
        Map<String, List<double[]>> drugs = new LinkedHashMap<>();
        numbers.drugs.forEach(name -> drugs.put(name, List.of()));
        outline = new WrittenScenario.Outline(
                id,
                fields.text("timeUnit", "h"),
                fields.flag("contactInhibition", true),
                fields.flag(RESTARTS, false),
                cells,
                DosingReader.treatments(fields, numbers, notices),
                drugs,
                timeline);
        numbers.warnOfUnused(notices);
    }

    private WrittenScenario.Cells population(String name) {
        Fields cells = fields.nested(name).allow(Key.names(Key.VARYING), UNTREATED);
        List<Key> keys = new ArrayList<>(Key.VARYING);
        String growth = Rate.GROWTH.key();
        String doubling = Key.DOUBLING_TIME.name();
        if (cells.has(doubling)) {
            cells.require(!cells.has(growth), doubling, "and growthRate say one thing in two ways; keep one");
            keys.replaceAll(key -> key.name().equals(growth) ? Key.DOUBLING_TIME : key);
        } else {
            cells.require(cells.has(growth), growth, "is missing; give it, or a doublingTime");
        }
        numbers.read(name + ".", cells, keys);
        FormReader forms = new FormReader(name + ".", cells, numbers, notices);
        return new WrittenScenario.Cells(forms.kernel(), forms.history());
    }

    /**
     * One arm of the scenario.
     *
     * @param values of the {@code by} columns
     * @param given numbers that the arm has in place of the file's, by their paths
     * @param doses those that tables give it, by the drug's name
     */
    public Arm arm(
            Map<String, String> values,
            Map<String, Double> given,
            Optional<Observations> observations,
            Map<String, List<double[]>> doses) {
        Map<String, List<double[]>> drugs = new LinkedHashMap<>(outline.drugs());
        drugs.putAll(doses);
        String whose = values.isEmpty() ? "" : " (in the arm " + Words.pairs(values) + ")";
        Map<String, Formula> formulas = new LinkedHashMap<>();
        Map<String, Double> settings = new LinkedHashMap<>();
        List<Observations.Point> points = observations.map(Observations::points).orElse(List.of());
        for (String name : numbers.measurementsUsed()) {
            settings.put(WrittenScenario.PARAMETERS + name, firstMeasurement(name, points, whose));
        }
        settings.forEach((path, mean) -> formulas.put(path, Formula.of(mean)));
        formulas.putAll(numbers.formulas);
        settings.putAll(given);
        try {
            WrittenScenario written = new WrittenScenario(outline.with(outline.cells(), drugs), formulas).with(given);
            Resolution resolution = written.resolution(Map.of());
            ModelWarnings.of(resolution, fields.has(RESTARTS), this::warn);
            return new Arm(values, written, resolution, settings, observations);
        } catch (ParameterException e) {
            throw numbers.error(e.key(), e.reason() + whose);
        } catch (SolverException e) {
            String ofRule = "has a dosing rule that cannot be followed" + whose + ": " + e.getMessage();
            InputException located = formulas.keySet().stream().anyMatch(path -> path.endsWith(".adaptive.every"))
                    ? numbers.error(DosingReader.TREATMENTS, ofRule)
                    : fields.error(e.getMessage() + whose);
            throw new SolverException(located.getMessage());
        }
    }

    private void warn(String path, String remark) {
        notices.warn(numbers.error(path, remark).getMessage());
    }

    private double firstMeasurement(String name, List<Observations.Point> points, String whose) {
        Quantity quantity = FirstMeasurements.quantity(name);
        String lack = "uses " + name + ", but the observations have no "
                + quantity.name().toLowerCase(Locale.ROOT);
        double mean =
                FirstMeasurements.mean(points, quantity).orElseThrow(() -> numbers.errorAtUse(name, lack + whose));
        if (points.stream().allMatch(point -> point.time() > 0)) {
            String advice = "; allow for the growth before them, or estimate the start";
            warn("observations", "start after time 0, but " + name + " takes the earliest as they are" + advice);
        }
        return mean;
    }
}
