package org.prolifera.verify.independent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The model as a scenario's text states it. Populations are numbered: 0 is slow and 1 is fast. */
public final class WrittenModel {
    private static final Set<String> NO = Set.of("false", "no", "n", "off");
    private static final Set<String> YES = Set.of("true", "yes", "y", "on");

    /** What a text leaves to the code under test. Each is checked: a cut when it is taken, and windows by {@link DosingRule}. */
    public interface Choices {
        /** Of the kernel of {@code slow} or {@code fast}. */
        double max(String cells);

        /** The start and the end of each, for a treatment that has a dosing rule. */
        List<double[]> windows(String treatment);
    }

    private final boolean restartsCycle;
    private final boolean namesSlowCells;
    private final List<DosingRule> rules;
    private final Section text;
    private final BiFunction<String, String, double[][]> tables;
    private final double capacity;
    private final boolean isCrowded;
    private final double end;
    private final List<Regime> regimes;
    private final Arithmetic arithmetic;
    private final List<WrittenDrug> drugs;
    private final boolean varies;
    private final List<WrittenHistory> histories = new ArrayList<>();
    private final List<WrittenKernel> kernels = new ArrayList<>();

    /**
     * Takes a file that the scenario reader has accepted.
     *
     * @param tables gives the two columns of a table from the names of its file and its sheet
     */
    public WrittenModel(Map<?, ?> scenario, BiFunction<String, String, double[][]> tables, Choices choices) {
        Longhand longhand = new Longhand(new Section(scenario), tables, choices);
        text = longhand.scenario();
        rules = longhand.rules;
        namesSlowCells = new Section(scenario).has("slow");
        restartsCycle = YES.contains(text.word("switchingRestartsCycle"));
        this.tables = tables;
        capacity = text.number("carryingCapacity");
        isCrowded = !NO.contains(text.word("contactInhibition"));
        end = text.section("time").number("end");
        arithmetic = longhand.arithmetic;
        drugs = text.sections("drugs").stream()
                .map(WrittenDrug::of)
                .filter(drug -> isUsed(drug.name()))
                .toList();
        regimes = Regime.all(text, drugs, end);
        varies = regimes.stream().anyMatch(Regime::varies);
        for (String name : List.of("slow", "fast")) {
            WrittenHistory history = WrittenHistory.of(text.section(name).section("history"), tables);
            double usual = Math.min(capacity, history.start() > 0 ? history.start() : capacity);
            histories.add(history);
            kernels.add(WrittenKernel.of(
                    text.section(name).section("kernel"),
                    tables,
                    reach -> Math.max(1, Math.min(1e280, history.largest(reach) / usual))));
        }
    }

    public double capacity() {
        return capacity;
    }

    public double end() {
        return end;
    }

    public double outputStep() {
        return text.section("time").number("outputStep", end / 200);
    }

    public double meanCycle(int kind) {
        return new Transform(kernel(kind), 0, 0).moments()[1];
    }

    public Regime untreated() {
        return regimes.get(0);
    }

    /** Whether some formula is ever in force. */
    boolean varies() {
        return varies;
    }

    /** The longest that a step or a rule may be, lest it stride over a pulse in t. */
    double longestStride() {
        return isUsed("t") ? end / 200 : end;
    }

    private boolean isUsed(String name) {
        return Stream.concat(Stream.of(text.section("formulas")), text.sections("treatments").stream())
                .flatMap(owner ->
                        Stream.of("slow", "fast").flatMap(cells -> owner.section(cells).entries().values().stream()))
                .anyMatch(value -> value instanceof Postfix formula && arithmetic.uses(formula, name));
    }

    /** The shortest time in which a drug's level falls by a factor e. */
    double shortestElimination() {
        return 1 / drugs.stream().mapToDouble(WrittenDrug::elimination).max().orElse(0);
    }

    /** The rates at a time within a regime, as numbers. A density that rounding has put below zero counts as none. */
    Regime at(Regime regime, double time, double[] state) {
        if (!regime.varies()) {
            return regime;
        }
        Map<String, Double> levels = new HashMap<>();
        drugs.forEach(drug -> levels.put(drug.name(), drug.level(time, regime.start() * (1 + 2e-14))));
        Regime now = regime.frozen(arithmetic.at(time, state, levels));
        IntPredicate lacksCrowding = kind ->
                Double.isNaN(now.of(kind).crowding()) && regime.formulas().containsKey(kind + "crowding");
        if (!lacksCrowding.test(0) && !lacksCrowding.test(1) && !Double.isNaN(changeWithoutBirths(now, state))) {
            return now;
        }
        if (Math.min(state[0], state[1]) < 0) {
            return at(regime, time, new double[] {Math.max(0, state[0]), Math.max(0, state[1])});
        }
        Rates none = now.slow().overriddenBy((key, number) -> Double.NaN);
        return new Regime(regime.start(), none, none, Map.of());
    }

    /** The rates just before a time. */
    public Regime at(double time, double slow, double fast) {
        return at(regimes.get(regimeBefore(time)), time, new double[] {slow, fast});
    }

    /** The untreated rates in a tumour that is all but empty. */
    Regime atOrigin() {
        Regime empty = at(untreated(), 0, new double[2]);
        return Double.isFinite(changeWithoutBirths(empty, new double[2]))
                ? empty
                : at(untreated(), 0, new double[] {0, 1e-250 * capacity});
    }

    /** Of the total. It is a number only if all the rates are. */
    private double changeWithoutBirths(Regime now, double[] state) {
        return rate(0, now, state, new double[2]) + rate(1, now, state, new double[2]);
    }

    /** The rates with some treatments held on, by their names. */
    public Regime under(List<String> names) {
        Regime regime = untreated();
        for (Section treatment : text.sections("treatments")) {
            regime = names.contains(treatment.text("name")) ? regime.under(treatment) : regime;
        }
        return regime;
    }

    public List<DosingRule> rules() {
        return rules;
    }

    /** For how long some treatment is on. */
    public double timeOnDrug() {
        return Regime.timeOn(text, end);
    }

    /** The rate at which cells leave their cycle undivided. */
    double lossRate(int kind, Regime regime) {
        return regime.of(kind).death() + (restartsCycle ? regime.of(kind).spontaneous() : 0);
    }

    /** The same through time, along a step of S and F. */
    DoubleUnaryOperator lossRate(int kind, Regime regime, Piece slow, Piece fast) {
        return time -> lossRate(kind, at(regime, time, new double[] {slow.at(time), fast.at(time)}));
    }

    /** Whether the text has slow cells, or fast ones become slow under these rates. */
    public boolean hasSlowCells(Regime regime) {
        return namesSlowCells || regime.fast().otherBirths() + regime.fast().spontaneous() > 0;
    }

    /** When the first dose is given; infinite if none is. */
    public double firstDose() {
        DoubleStream doses = drugs.stream()
                .flatMap(drug -> drug.doses().stream())
                .filter(dose -> dose[1] > 0)
                .mapToDouble(dose -> dose[0]);
        DoubleStream starts = text.sections("treatments").stream().mapToDouble(treatment -> treatment.number("start"));
        return DoubleStream.concat(doses, starts).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether a population that has all but vanished can come back: its rival may die, or the rates may change. */
    boolean mayRegrow() {
        return varies || regimes.size() > 1 || lossRate(0, untreated()) + lossRate(1, untreated()) > 0;
    }

    /** The share of a population's cells that live through a cycle, under rates that are held. */
    public double survival(int kind, Regime regime) {
        return new Transform(kernel(kind), lossRate(kind, regime), 0).moments()[0];
    }

    /** With tails that are deep enough to be weighted by e^(−tilt·z). */
    WrittenKernel kernel(int kind, double tilt) {
        if (-tilt * kernel(kind).max() < 3) {
            return kernel(kind);
        }
        Section written = text.section(kind == 0 ? "slow" : "fast").section("kernel");
        return WrittenKernel.of(written, tables, reach -> Math.min(1e280, Math.exp(-tilt * reach)));
    }

    /** In order; the first is the untreated past. */
    public List<Regime> regimes() {
        return regimes;
    }

    /** The index of the regime in force just before a time. */
    int regimeBefore(double time) {
        return Math.max(0, Piece.firstOf(regimes.size(), i -> !(regimes.get(i).start() < time)) - 1);
    }

    /** The time at which a regime ends. */
    double endOf(int regime) {
        return regime + 1 < regimes.size() ? regimes.get(regime + 1).start() : Double.POSITIVE_INFINITY;
    }

    WrittenHistory history(int kind) {
        return histories.get(kind);
    }

    WrittenKernel kernel(int kind) {
        return kernels.get(kind);
    }

    public boolean isCrowded() {
        return isCrowded;
    }

    /** The factor on the births from some cells. */
    public double room(Rates parents, double[] state) {
        return !Double.isNaN(parents.crowding())
                ? parents.crowding()
                : isCrowded ? (capacity - state[0] - state[1]) / capacity : 1;
    }

    /** One population's rate of change, given both densities and both kernel-weighted pasts. */
    public double rate(int kind, Regime regime, double[] state, double[] delayed) {
        Rates own = regime.of(kind);
        Rates other = regime.of(1 - kind);
        return own.ownBirths() * delayed[kind] * room(own, state)
                + other.otherBirths() * delayed[1 - kind] * room(other, state)
                + (other.induced() - own.induced()) * state[0] * (state[1] / capacity)
                + other.spontaneous() * state[1 - kind]
                - (own.spontaneous() + own.death()) * state[kind];
    }

    /** The derivative of that rate with respect to one of the present densities. */
    double presentSlope(int kind, int by, Regime regime, double[] state, double[] delayed) {
        Rates own = regime.of(kind);
        Rates other = regime.of(1 - kind);
        double births = own.ownBirths() * delayed[kind] + other.otherBirths() * delayed[1 - kind];
        return ((other.induced() - own.induced()) * state[1 - by] - (isCrowded ? births : 0)) / capacity
                + (by == kind ? -own.spontaneous() - own.death() : other.spontaneous());
    }

    /** The derivative of that rate with respect to one of the weighted pasts. */
    double delayedSlope(int kind, int by, Regime regime, double[] state) {
        return (by == kind ? regime.of(by).ownBirths() : regime.of(by).otherBirths()) * room(regime.of(by), state);
    }
}
