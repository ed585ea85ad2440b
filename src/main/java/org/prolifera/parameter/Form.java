package org.prolifera.parameter;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.prolifera.model.Definition;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.parameter.Key.Range;
import org.prolifera.parameter.Key.Unit;

/**
 * A type of kernel or history, with its keys and the way to make one from their numbers. A tabulated one has no keys.
 */
public record Form<T>(String type, List<Key> keys, Function<Definition, T> maker) {
    private static final Key SHORTEST = Key.notNegative("min", Unit.TIME, "The shortest duration.");
    private static final Key MIN = SHORTEST.orElse(0);
    private static final Key MAX = Key.positive("max", Unit.TIME, "The longest duration.");
    private static final Key SHAPE = Key.positive("shape", Unit.NONE, "The squared mean over the variance.");
    private static final Key PHASES = Key.required("shape", Unit.NONE, Range.WHOLE, "The number of equal phases.");
    private static final Key RATE = Key.positive("rate", Unit.PER_TIME, "The shape over the mean duration.");
    private static final Key MU = Key.required("mu", Unit.NONE, Range.ANY, "The mean of the duration's logarithm.");
    private static final Key SIGMA = Key.positive("sigma", Unit.NONE, "The standard deviation of that logarithm.");
    private static final Key RATES =
            Key.required("rates", Unit.PER_TIME, Range.POSITIVE_LIST, "The rate of leaving each phase.");
    private static final Key DELAY = Key.notNegative("delay", Unit.TIME, "The duration of every cycle.");
    private static final Key VALUE = Key.notNegative("value", Unit.DENSITY, "The density at time 0.");
    private static final Key GROWTH =
            Key.required("rate", Unit.PER_TIME, Range.ANY, "The rate at which it grew up to time 0.");

    private static final List<Key> MOMENTS = List.of(
            Key.positive("mean", Unit.TIME, "The mean duration, before any cut."),
            Key.positive("sd", Unit.TIME, "Its standard deviation."),
            MIN,
            Key.optionalTime("max", "The longest duration. By default it cuts off under 1e-16 of the mass."));

    /** Its rate depends on the cells, so {@link Resolver} fills that in. */
    static final Form<History> BALANCED =
            new Form<>("balanced", List.of(VALUE), d -> History.constant(d.number("value")));

    /** A type may have two forms, with different keys. */
    public static final List<Form<Kernel>> KERNELS = List.of(
            family("gamma", List.of(SHAPE, RATE, MIN, MAX), Kernel::gamma),
            family("erlang", List.of(PHASES, RATE, MIN, MAX), Kernel::erlang),
            family("lognormal", List.of(MU, SIGMA, MIN, MAX), Kernel::lognormal),
            new Form<>(
                    "hypoexponential",
                    List.of(RATES, MIN, MAX),
                    d -> Kernel.hypoexponential(d.all("rates"), d.number("min"), d.number("max"))),
            new Form<>("uniform", List.of(SHORTEST, MAX), d -> Kernel.uniform(d.number("min"), d.number("max"))),
            new Form<>("discrete", List.of(DELAY), d -> Kernel.discrete(d.number("delay"))),
            tabulated(Kernel::tabulated),
            family("gamma", MOMENTS, Kernel::gammaWithMean),
            family("lognormal", MOMENTS, Kernel::lognormalWithMean));

    public static final List<Form<History>> HISTORIES = List.of(
            new Form<>("constant", List.of(VALUE), d -> History.constant(d.number("value"))),
            new Form<>(
                    "exponential",
                    List.of(VALUE, GROWTH),
                    d -> History.exponential(d.number("value"), d.number("rate"))),
            BALANCED,
            tabulated(History::tabulated));

    /** A distribution of two numbers, cut off at both ends. */
    private interface Family {
        Kernel of(double first, double second, double min, double max);
    }

    private static Form<Kernel> family(String type, List<Key> keys, Family family) {
        String first = keys.get(0).name();
        String second = keys.get(1).name();
        return new Form<>(
                type, keys, d -> family.of(d.number(first), d.number(second), d.number("min"), d.number("max")));
    }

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
