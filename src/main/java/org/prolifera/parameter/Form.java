package org.prolifera.parameter;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.prolifera.model.Definition;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;

/**
 * A type of kernel or history, with its keys and the way to make one from their numbers. A tabulated one has no keys.
 */
public record Form<T>(String type, List<Key> keys, Function<Definition, T> maker) {
    private static final Key MIN =
            new Key("min", Key.Unit.TIME, Key.Range.NOT_NEGATIVE, OptionalDouble.of(0), "The shortest duration.");
    private static final Key MAX = Key.required("max", Key.Unit.TIME, Key.Range.POSITIVE, "The longest duration.");
    private static final Key RATE =
            Key.required("rate", Key.Unit.PER_TIME, Key.Range.POSITIVE, "The shape over the mean duration.");
    private static final Key VALUE =
            Key.required("value", Key.Unit.DENSITY, Key.Range.NOT_NEGATIVE, "The density at time 0.");

    private static final List<Key> MOMENTS = List.of(
            Key.required("mean", Key.Unit.TIME, Key.Range.POSITIVE, "The mean duration, before any cut."),
            Key.required("sd", Key.Unit.TIME, Key.Range.POSITIVE, "Its standard deviation."),
            MIN,
            new Key(
                    "max",
                    Key.Unit.TIME,
                    Key.Range.POSITIVE,
                    OptionalDouble.of(Double.POSITIVE_INFINITY),
                    "The longest duration. By default it cuts off under 1e-16 of the mass."));

    /** Its rate depends on the cells, so {@link Resolver} fills that in. */
    static final Form<History> BALANCED =
            new Form<>("balanced", List.of(VALUE), d -> History.constant(d.number("value")));

    /** A type may have two forms, with different keys. */
    public static final List<Form<Kernel>> KERNELS = List.of(
            new Form<>(
                    "gamma",
                    List.of(
                            Key.required(
                                    "shape", Key.Unit.NONE, Key.Range.POSITIVE, "The squared mean over the variance."),
                            RATE,
                            MIN,
                            MAX),
                    d -> Kernel.gamma(d.number("shape"), d.number("rate"), d.number("min"), d.number("max"))),
            new Form<>(
                    "erlang",
                    List.of(
                            Key.required("shape", Key.Unit.NONE, Key.Range.WHOLE, "The number of equal phases."),
                            RATE,
                            MIN,
                            MAX),
                    d -> Kernel.erlang(d.number("shape"), d.number("rate"), d.number("min"), d.number("max"))),
            new Form<>(
                    "lognormal",
                    List.of(
                            Key.required("mu", Key.Unit.NONE, Key.Range.ANY, "The mean of the duration's logarithm."),
                            Key.required(
                                    "sigma",
                                    Key.Unit.NONE,
                                    Key.Range.POSITIVE,
                                    "The standard deviation of that logarithm."),
                            MIN,
                            MAX),
                    d -> Kernel.lognormal(d.number("mu"), d.number("sigma"), d.number("min"), d.number("max"))),
            new Form<>(
                    "hypoexponential",
                    List.of(
                            Key.required(
                                    "rates",
                                    Key.Unit.PER_TIME,
                                    Key.Range.POSITIVE_LIST,
                                    "The rate of leaving each phase."),
                            MIN,
                            MAX),
                    d -> Kernel.hypoexponential(d.all("rates"), d.number("min"), d.number("max"))),
            new Form<>(
                    "uniform",
                    List.of(Key.required("min", Key.Unit.TIME, Key.Range.NOT_NEGATIVE, MIN.meaning()), MAX),
                    d -> Kernel.uniform(d.number("min"), d.number("max"))),
            new Form<>(
                    "discrete",
                    List.of(Key.required(
                            "delay", Key.Unit.TIME, Key.Range.NOT_NEGATIVE, "The duration of every cycle.")),
                    d -> Kernel.discrete(d.number("delay"))),
            tabulated(Kernel::tabulated),
            new Form<>(
                    "gamma",
                    MOMENTS,
                    d -> Kernel.gammaWithMean(d.number("mean"), d.number("sd"), d.number("min"), d.number("max"))),
            new Form<>(
                    "lognormal",
                    MOMENTS,
                    d -> Kernel.lognormalWithMean(d.number("mean"), d.number("sd"), d.number("min"), d.number("max"))));

    public static final List<Form<History>> HISTORIES = List.of(
            new Form<>("constant", List.of(VALUE), d -> History.constant(d.number("value"))),
            new Form<>(
                    "exponential",
                    List.of(
                            VALUE,
                            Key.required(
                                    "rate",
                                    Key.Unit.PER_TIME,
                                    Key.Range.ANY,
                                    "The rate at which it grew up to time 0.")),
                    d -> History.exponential(d.number("value"), d.number("rate"))),
            BALANCED,
            tabulated(History::tabulated));

    private static <T> Form<T> tabulated(BiFunction<double[], double[], T> constructor) {
        return new Form<>("tabulated", List.of(), definition -> {
            double[] points = definition.all("points");
            double[][] columns = new double[2][points.length / 2];
            for (int i = 0; i < points.length; i++) {
                columns[i % 2][i / 2] = points[i];
            }
            return constructor.apply(columns[0], columns[1]);
        });
    }

    /** Of the forms of a type, the one that has most of the keys that are given; the first if none has more. */
    public static <T> Form<T> of(List<Form<T>> forms, String type, Predicate<String> isGiven) {
        Form<T> best = null;
        for (Form<T> form : forms) {
            if (form.type.equals(type) && (best == null || form.given(isGiven) > best.given(isGiven))) {
                best = form;
            }
        }
        return Objects.requireNonNull(best, type);
    }

    /** Builds a kernel or a history from its definition. */
    public static <T> T make(List<Form<T>> forms, Definition definition) {
        return of(forms, definition.type(), definition.numbers()::containsKey)
                .maker
                .apply(definition);
    }

    private long given(Predicate<String> isGiven) {
        return keys.stream().map(Key::name).filter(isGiven).count();
    }

    public boolean isTabulated() {
        return keys.isEmpty();
    }
}
