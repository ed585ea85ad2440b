package org.prolifera.input.scenario;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.Formula;
import org.prolifera.model.Observations;
import org.prolifera.model.ParameterException;
import org.prolifera.model.Population;
import org.prolifera.model.Quantity;
import org.prolifera.model.Rate;
import org.prolifera.model.Timeline;
import org.prolifera.parameter.FirstMeasurements;
import org.prolifera.parameter.Form;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.ModelWarnings;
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
            TreatmentReader.KEY,
            DrugReader.KEY,
            "time");

    /** Those of a population that may vary, and that a treatment may set. */
    static final List<String> RATES = Stream.concat(
                    Arrays.stream(Rate.values()).map(Rate::key), Stream.of(Population.CROWDING))
            .toList();

    private final Fields fields;
    private final FormulaReader numbers;
    private final WrittenScenario.Outline outline;

    /** For each drug whose doses stand in a table, the section that names it. */
    final Map<String, Fields> doseTables;

    public ModelReader(String id, Fields fields, Notices notices) {
        this.fields = fields;
        numbers = new FormulaReader(fields);
        numbers.read("", fields, Key.CAPACITY);
        Map<String, WrittenScenario.Cells> cells = new LinkedHashMap<>();
        if (fields.has("slow")) {
            cells.put("slow", population("slow.", fields.nested("slow"), numbers, notices));
        }
        cells.put("fast", population("fast.", fields.nested("fast"), numbers, notices));
        Fields time = numbers.enter("time.", fields.nested("time").allow(Key.END.name(), "outputStep"));
        double end = time.number(Key.END.name());
        Timeline timeline = time.build(
                () -> time.has("outputStep") ? new Timeline(end, time.number("outputStep")) : Timeline.until(end));
        numbers.read("time.", time, Key.END);
        doseTables = DrugReader.read(fields, numbers);
        Map<String, List<double[]>> drugs = new LinkedHashMap<>();
        numbers.drugs.forEach(name -> drugs.put(name, List.of()));
        outline = new WrittenScenario.Outline(
                id,
                fields.text("timeUnit", "h"),
                fields.flag("contactInhibition", true),
                fields.flag(RESTARTS, false),
                cells,
                TreatmentReader.read(fields, numbers, notices),
                drugs,
                timeline);
        numbers.warnOfUnused(notices);
    }

    private static WrittenScenario.Cells population(
            String prefix, Fields fields, FormulaReader numbers, Notices notices) {
        numbers.enter(prefix, fields).allow(RATES, List.of(Key.DOUBLING_TIME.name(), "kernel", "history"));
        boolean doubles = fields.has(Key.DOUBLING_TIME.name());
        if (doubles && fields.has(Rate.GROWTH.key())) {
            throw fields.error(Key.DOUBLING_TIME.name(), "and growthRate say one thing in two ways; keep one");
        }
        if (!doubles && !fields.has(Rate.GROWTH.key())) {
            throw fields.error(Rate.GROWTH.key(), "is missing; give it, or a doublingTime");
        }
        for (Rate rate : Rate.values()) {
            numbers.read(prefix, fields, rate == Rate.GROWTH && doubles ? Key.DOUBLING_TIME : Key.of(rate));
        }
        numbers.read(prefix, fields, Key.CROWDING);
        return new WrittenScenario.Cells(
                FormReader.read(Form.KERNELS, prefix, fields, "kernel", numbers, notices),
                FormReader.read(Form.HISTORIES, prefix, fields, "history", numbers, notices));
    }

    WrittenScenario.Outline outline() {
        return outline;
    }

    FormulaReader numbers() {
        return numbers;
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
            Map<String, List<double[]>> doses,
            Notices notices) {
        Map<String, List<double[]>> drugs = new LinkedHashMap<>(outline.drugs());
        drugs.putAll(doses);
        String whose = values.isEmpty() ? "" : " (in the arm " + Words.pairs(values) + ")";
        Map<String, Formula> formulas = new LinkedHashMap<>();
        Map<String, Double> settings = new LinkedHashMap<>();
        for (String name : numbers.measurementsUsed()) {
            List<Observations.Point> points =
                    observations.map(Observations::points).orElse(List.of());
            double mean = firstMeasurement(name, points, whose, notices);
            formulas.put(WrittenScenario.PARAMETERS + name, Formula.of(mean));
            settings.put(WrittenScenario.PARAMETERS + name, mean);
        }
        formulas.putAll(numbers.formulas());
        settings.putAll(given);
        try {
            WrittenScenario written = new WrittenScenario(outline.with(outline.cells(), drugs), formulas).with(given);
            Arm arm = new Arm(values, written, settings, observations);
            BiConsumer<String, String> warn =
                    (path, remark) -> notices.warn(numbers.error(path, remark).getMessage());
            ModelWarnings.of(arm.resolution(), fields.has(RESTARTS), warn);
            return arm;
        } catch (ParameterException e) {
            throw numbers.error(e.key(), e.reason() + whose);
        } catch (SolverException e) {
            String ofRule = "has a dosing rule that cannot be followed" + whose + ": " + e.getMessage();
            InputException located = formulas.keySet().stream().anyMatch(path -> path.endsWith(".adaptive.every"))
                    ? numbers.error(TreatmentReader.KEY, ofRule)
                    : fields.error(e.getMessage() + whose);
            throw new SolverException(located.getMessage());
        }
    }

    private double firstMeasurement(String name, List<Observations.Point> points, String whose, Notices notices) {
        Quantity quantity = FirstMeasurements.quantity(WrittenScenario.PARAMETERS + name);
        String lack = "uses " + name + ", but the observations have no "
                + quantity.name().toLowerCase(Locale.ROOT);
        double mean =
                FirstMeasurements.mean(points, quantity).orElseThrow(() -> numbers.error(userOf(name), lack + whose));
        if (points.stream().allMatch(point -> point.time() > 0)) {
            String advice = "; allow for the growth before them, or estimate the start";
            notices.warn(fields.describe(
                    "observations", "start after time 0, but " + name + " takes the earliest as they are" + advice));
        }
        return mean;
    }

    private String userOf(String name) {
        return numbers.formulas().entrySet().stream()
                .filter(entry -> entry.getValue().names().containsKey(name))
                .findFirst()
                .orElseThrow()
                .getKey();
    }
}
