package org.prolifera.model;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.prolifera.numeric.Rounding;
import org.prolifera.text.Numbers;

/** The two equations with rates that are formulas, from one dose or edge of a window until the next. */
record FormulaEquations(Model phase, Program program, int[] lastDoses) implements VaryingEquations {
    /** The places of a population's numbers among the program's formulas. Those of the fast cells follow those of the slow. */
    private static final int R = 0;

    private static final int ALPHA = 1;
    private static final int BETA = 2;
    private static final int GAMMA = 3;
    private static final int DELTA = 4;
    private static final int CROWDING = 5;
    private static final int FAST = 6;

    private static final Formula LOGISTIC = Formula.parse("(K - P) / K");

    /** Gives the equations in force at a time, for a model without treatments. */
    static DoubleFunction<Equations> of(Model phase) {
        List<Formula> formulas = new ArrayList<>();
        for (Population cells : List.of(phase.slow(), phase.fast())) {
            for (Rate rate : Rate.values()) {
                formulas.add(cells.formulas().getOrDefault(rate.key(), Formula.of(rate.of(cells))));
            }
            formulas.add(cells.formulas()
                    .getOrDefault(Population.CROWDING, phase.contactInhibition() ? LOGISTIC : Formula.of(1)));
        }
        Program program = new Program(formulas, phase.carryingCapacity(), phase.drugs());
        return time -> new FormulaEquations(
                phase,
                program,
                phase.drugs().stream().mapToInt(drug -> drug.lastDose(time)).toArray());
    }

    private double[] levels(double time) {
        double[] levels = new double[lastDoses.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = phase.drugs().get(i).after(lastDoses[i], time);
        }
        return levels;
    }

    @Override
    public Instant at(double time) {
        return new Slots(program.at(time, levels(time)));
    }

    @Override
    public double nextLandmark(double from, double to) {
        return program.nextLandmark(from, to);
    }

    private final class Slots implements Instant {
        private final double[] values;

        Slots(double[] values) {
            this.values = values;
        }

        private double get(int place) {
            return values[program.result(place)];
        }

        @Override
        public Terms terms(double slow, double fast) {
            program.enter(slow, fast, values);
            Terms terms = assembled(slow, fast);
            if ((slow < 0 || fast < 0) && Double.isNaN(terms.slowRate(1, 1) + terms.fastRate(1, 1))) {
                // Rounding may put an empty population below zero. A true dip is still a breach.
                program.enter(Math.max(0, slow), Math.max(0, fast), values);
                return assembled(slow, fast);
            }
            return terms;
        }

        private Terms assembled(double slow, double fast) {
            double switching = (get(BETA) - get(FAST + BETA)) * slow * (fast / phase.carryingCapacity())
                    + (get(GAMMA) * slow - get(FAST + GAMMA) * fast);
            double restarts = phase.switchingRestartsCycle() ? 1 : 0;
            return new Terms(
                    (2 * get(ALPHA) - 1) * get(R),
                    2 * (1 - get(FAST + ALPHA)) * get(FAST + R),
                    2 * (1 - get(ALPHA)) * get(R),
                    (2 * get(FAST + ALPHA) - 1) * get(FAST + R),
                    get(CROWDING),
                    get(FAST + CROWDING),
                    -switching - get(DELTA) * slow,
                    switching - get(FAST + DELTA) * fast,
                    get(DELTA) + restarts * get(GAMMA),
                    get(FAST + DELTA) + restarts * get(FAST + GAMMA),
                    slow >= 0 && fast >= 0 && isSound(0) && isSound(FAST));
        }

        private boolean isSound(int cells) {
            double r = get(cells + R);
            double alpha = get(cells + ALPHA);
            double beta = get(cells + BETA);
            double gamma = get(cells + GAMMA);
            double delta = get(cells + DELTA);
            boolean isInRange = r >= 0 && alpha >= 0 && alpha <= 1 && beta >= 0 && gamma >= 0 && delta >= 0;
            return isInRange && Double.isFinite(r + beta + gamma + delta + get(cells + CROWDING));
        }

        @Override
        public double[] cornerGaps(double slow, double fast) {
            if (!program.hasCorners()) {
                return new double[0];
            }
            var unused = terms(slow, fast);
            return program.cornerGaps(values, errors(1e-13 * Math.abs(slow), 1e-13 * Math.abs(fast)));
        }

        /** Of each slot, given those of the densities that were entered last. */
        private double[] errors(double slowError, double fastError) {
            double[] errors = new double[values.length];
            errors[Program.TIME] = 2 * Rounding.EPSILON * values[Program.TIME];
            errors[Program.SLOW] = slowError;
            errors[Program.FAST] = fastError;
            errors[Program.TOTAL] = slowError + fastError;
            double[] later = levels(values[Program.TIME] + errors[Program.TIME]);
            for (int i = 0; i < later.length; i++) {
                errors[Program.DRUGS + i] =
                        Math.abs(later[i] - values[Program.DRUGS + i]) + Rounding.EPSILON * later[i];
            }
            program.propagate(values, errors);
            return errors;
        }

        @Override
        public Terms rounding(double slow, double fast) {
            var unused = terms(slow, fast);
            double[] error =
                    program.results(errors(Rounding.EPSILON * Math.abs(slow), Rounding.EPSILON * Math.abs(fast)));
            double induced = (error[BETA] + error[FAST + BETA]) * Math.abs(slow * (fast / phase.carryingCapacity()));
            double switching = induced + error[GAMMA] * Math.abs(slow) + error[FAST + GAMMA] * Math.abs(fast);
            return new Terms(
                    births(0, 0.5, error),
                    births(FAST, 1, error),
                    births(0, 1, error),
                    births(FAST, 0.5, error),
                    1,
                    1,
                    switching + error[DELTA] * Math.abs(slow),
                    switching + error[FAST + DELTA] * Math.abs(fast),
                    0,
                    0,
                    true);
        }

        /** The error of 2 (α − none) r c, where α = none gives no such births. */
        private double births(int cells, double none, double[] error) {
            double share = Math.abs(get(cells + ALPHA) - none);
            double crowding = Math.abs(get(cells + CROWDING));
            double ofProduct =
                    share * (error[cells + CROWDING] + Rounding.EPSILON * crowding) + error[cells + ALPHA] * crowding;
            return 2 * get(cells + R) * ofProduct + 2 * share * crowding * error[cells + R];
        }

        @Override
        public Optional<String> breach(double slow, double fast, double accuracy) {
            double slack = accuracy * (Math.abs(slow) + Math.abs(fast));
            program.enter(slow < -slack ? slow : Math.max(0, slow), fast < -slack ? fast : Math.max(0, fast), values);
            double[] error = program.results(errors(slack, slack));
            for (int place = 0; place < 2 * FAST; place++) {
                int kind = place % FAST;
                String key = kind == CROWDING
                        ? Population.CROWDING
                        : List.of(Rate.values()).get(kind).key();
                Population cells = place < FAST ? phase.slow() : phase.fast();
                Formula formula = cells.formulas().get(key);
                double value = get(place);
                double allowed = 2 * error[place];
                String problem = "";
                if (!Double.isFinite(value)) {
                    problem = "is no finite number";
                } else if (kind == CROWDING && value < 0 && Math.min(slow, fast) < -slack) {
                    problem = "drives " + (slow < fast ? "S" : "F") + " below zero";
                } else if (kind != CROWDING && value < -allowed) {
                    problem = "falls below zero";
                } else if (kind == ALPHA && value > 1 + allowed) {
                    problem = "rises above 1";
                }
                if (formula != null && !problem.isEmpty()) {
                    String path = formula.source.isEmpty() ? (place < FAST ? "slow." : "fast.") + key : formula.source;
                    return Optional.of(path + " " + problem + ": it is " + Numbers.brief(value));
                }
            }
            return Optional.empty();
        }
    }
}
