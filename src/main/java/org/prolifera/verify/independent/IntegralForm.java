package org.prolifera.verify.independent;

import java.util.List;

/**
 * Sets a solution's change over a step against the integral of the equations' right-hand sides.
 *
 * <p>Each mismatch is divided by the most that it could be if every density were off by 100% of itself. So it is the
 * relative error in the densities that would explain it, and a trace of cells is held as tightly as a full tumour.
 */
public final class IntegralForm {
    /** The step is also tested here, away from the middle, where odd errors vanish. */
    private static final double INSIDE = 0.42;

    /** A kernel's mass is known to 1e-15 in its tails, which is this share of the limit that the checks use. */
    private static final double TAIL_SHARE = 1e-4;

    /** The same for a population that has died out, which solvers follow only down to 1e-30 of its peak. */
    private static final double EXTINCT_SHARE = 1e-18;

    /** The same for one that underflows, at 1e-292. */
    private static final double UNDERFLOW = 1e-278;

    private static final double NUDGE = 1e-6;

    /** The relative mismatches in the equations for S, for F and for their sum. */
    public record Mismatch(double slow, double fast, double total) {
        public double largest() {
            return Math.max(total, Math.max(slow, fast));
        }
    }

    private final WrittenModel model;
    private final List<List<Piece>> steps;
    private final List<WeightedPast> pasts;
    private final double[][] floors;
    private final double stride;

    /** Takes the steps of S and of F, which share their times. */
    public IntegralForm(WrittenModel model, List<Piece> slow, List<Piece> fast) {
        this.model = model;
        this.steps = List.of(slow, fast);
        this.pasts = List.of(new WeightedPast(model, 0), new WeightedPast(model, 1));
        this.floors = new double[2][slow.size()];
        boolean canRegrow = model.mayRegrow();
        for (int kind = 0; kind < 2; kind++) {
            pasts.get(kind).pieces.addAll(steps.get(kind));
            double peak = 0;
            for (int i = 0; i < slow.size(); i++) {
                peak = Math.max(peak, Math.abs(before(kind, i)));
                floors[kind][i] = UNDERFLOW + (canRegrow ? 0 : EXTINCT_SHARE * peak);
            }
        }
        stride = model.longestStride();
        for (int i = 0; model.varies() && i < slow.size(); i++) {
            Piece slowStep = slow.get(i);
            Piece fastStep = fast.get(i);
            parts(slowStep.start(), slowStep.end(), 1, (regime, from, width) -> {
                for (int kind = 0; kind < 2; kind++) {
                    pasts.get(kind).hazard.add(from, from + width, model.lossRate(kind, regime, slowStep, fastStep), 0);
                }
            });
        }
    }

    private interface Part {
        void take(Regime regime, double from, double width);
    }

    /** Divides a span where the regime changes, and then into so many equal parts, or more if they could stride over a pulse. */
    private void parts(double start, double to, int least, Part part) {
        double from = start;
        for (int regime = model.regimeBefore(Math.nextUp(from)); from < to; regime++) {
            double stop = Math.min(to, model.endOf(regime));
            int count = least * (int) Math.ceil((stop - from) / stride);
            for (int i = 0; i < count; i++) {
                part.take(model.regimes().get(regime), from + (stop - from) * i / count, (stop - from) / count);
            }
            from = stop;
        }
    }

    /** Where the step before ended, so that a jump between steps is a mismatch too. */
    private double before(int kind, int step) {
        return step == 0
                ? model.history(kind).start()
                : steps.get(kind).get(step - 1).at(steps.get(kind).get(step).start());
    }

    /** The mismatch over one step, with so many Gauss rules on each side of the point inside it. */
    public Mismatch over(int step, int rules) {
        double start = steps.get(0).get(step).start();
        double end = steps.get(0).get(step).end();
        double[] gains = new double[3];
        double[] sizes = new double[3];
        double[] worst = new double[3];
        double[] mismatches = new double[6];
        double from = start;
        for (int side = 0; side < 2; side++) {
            double to = side == 0 ? start + INSIDE * (end - start) : end;
            parts(from, to, rules, (regime, left, width) -> integrate(step, regime, left, width, gains, sizes));
            from = to;
            for (int kind = 0; kind < 2; kind++) {
                double density = steps.get(kind).get(step).at(to);
                double size = Math.abs(density) + Math.abs(before(kind, step)) + floors[kind][step];
                mismatches[3 * side + kind] = density - before(kind, step) - gains[kind];
                mismatches[3 * side + 2] += mismatches[3 * side + kind];
                sizes[kind] += size;
                sizes[2] += size;
            }
        }
        // Late in a long run, the times at which a step is read are themselves rounded.
        double clock = 4 * Math.ulp(end) / (end - start);
        for (int i = 0; i < 3; i++) {
            double mismatch = Math.max(Math.abs(mismatches[i]), Math.abs(mismatches[3 + i]));
            double change = i == 2 ? Math.abs(gains[0]) + Math.abs(gains[1]) : Math.abs(gains[i]);
            worst[i] = Math.max(0, mismatch - clock * change) / sizes[i];
        }
        return new Mismatch(worst[0], worst[1], worst[2]);
    }

    private void integrate(int step, Regime written, double from, double width, double[] gains, double[] sizes) {
        double[] state = new double[2];
        double[] size = new double[2];
        double[] delayed = new double[2];
        double[] parents = new double[2];
        for (int i = 0; i < Gauss.EIGHT.points().length; i++) {
            double time = from + width * Gauss.EIGHT.points()[i];
            double weight = width * Gauss.EIGHT.weights()[i];
            for (int kind = 0; kind < 2; kind++) {
                WeightedPast.Sum past = pasts.get(kind).at(time);
                state[kind] = steps.get(kind).get(step).at(time);
                size[kind] = Math.abs(state[kind]) + floors[kind][step];
                delayed[kind] = past.value;
                parents[kind] = Math.abs(past.value)
                        + floors[kind][step]
                        + TAIL_SHARE * Math.min(past.largest, model.capacity());
            }
            Regime regime = model.at(written, time, state);
            double fullness = model.isCrowded() ? (size[0] + size[1]) / model.capacity() : 0;
            double[] crowding = {
                Math.abs(model.room(regime.slow(), state)) + fullness,
                Math.abs(model.room(regime.fast(), state)) + fullness
            };
            double switching = Math.abs(regime.slow().induced() - regime.fast().induced());
            double meetings = 2 * switching * size[0] * (size[1] / model.capacity());
            for (int kind = 0; kind < 2; kind++) {
                Rates own = regime.of(kind);
                Rates other = regime.of(1 - kind);
                double unswitched = Math.abs(own.ownBirths()) * parents[kind] * crowding[kind]
                        + other.otherBirths() * parents[1 - kind] * crowding[1 - kind]
                        + own.death() * size[kind];
                for (int by = 0; by < 2 && written.varies(); by++) {
                    // A formula may be far steeper in a density than the terms above are.
                    double[] moved = state.clone();
                    moved[by] *= 1 + NUDGE;
                    double change = Math.abs(model.rate(kind, model.at(written, time, moved), state, delayed)
                            - model.rate(kind, regime, state, delayed));
                    unswitched += Double.isFinite(change) ? change / NUDGE : 0;
                }
                unswitched += written.feedsByFormula(1 - kind)
                        ? TAIL_SHARE * other.growth() * (parents[1 - kind] + size[1 - kind])
                        : 0;
                gains[kind] += weight * model.rate(kind, regime, state, delayed);
                double leaving = own.spontaneous() * size[kind];
                sizes[kind] += weight * (unswitched + meetings + leaving + other.spontaneous() * size[1 - kind]);
                // Switching cancels in the sum, but for its rounding.
                sizes[2] += weight * (unswitched + TAIL_SHARE * (meetings + leaving));
            }
        }
    }
}
