package org.prolifera.verify.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;
import org.prolifera.model.Observations;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solution;
import org.prolifera.solve.SolverException;
import org.prolifera.solve.Step;
import org.prolifera.stability.Origin;
import org.prolifera.stability.Root;
import org.prolifera.verify.Reference;
import org.prolifera.verify.Subject;

/** One scenario under test. It solves on first use and remembers, so one trial serves one thread. */
public final class Trial {
    /** Seeds everything random in a report. */
    public static final long SEED = 20200301;

    private final Scenario scenario;
    private final Subject subject;
    private final Optional<Reference> reference;
    private final Optional<Observations> observations;
    private final List<Step> stepsTaken = new ArrayList<>();
    private final Supplier<Solution> solution = once(this::solve);
    private final Supplier<Solution> tight = once(() -> solvePrecisely(model(), end()));
    private final Supplier<Double> errorBound = once(() -> subject().solver().errorBound(problem()));
    private final Supplier<Root> dominantRoot = once(() -> origin().dominantRoot());
    private final Supplier<List<Root>> unstableRoots = once(() -> origin().unstableRoots());
    private final Supplier<Origin.Contour> contour = once(() -> origin().contour());

    public Trial(
            Scenario scenario, Subject subject, Optional<Reference> reference, Optional<Observations> observations) {
        this.scenario = scenario;
        this.subject = subject;
        this.reference = reference;
        this.observations = observations;
    }

    public static Trial of(Scenario scenario, Subject subject) {
        return new Trial(scenario, subject, Optional.empty(), Optional.empty());
    }

    public Scenario scenario() {
        return scenario;
    }

    public Model model() {
        return scenario.model();
    }

    public double capacity() {
        return model().carryingCapacity();
    }

    public double end() {
        return scenario.timeline().end();
    }

    public Subject subject() {
        return subject;
    }

    public Optional<Reference> reference() {
        return reference;
    }

    Optional<Observations> observations() {
        return observations;
    }

    Equations equations() {
        return subject.equations().apply(model());
    }

    public Problem problem() {
        return subject.problem(model(), end());
    }

    /** By the solver under test. */
    public Solution solution() {
        return solution.get();
    }

    /** The steps taken so far, which are there even if the solver gave up. */
    List<Step> stepsTaken() {
        return stepsTaken;
    }

    /** By the adaptive solver, far below the default tolerance. */
    public Solution tight() {
        return tight.get();
    }

    double errorBound() {
        return errorBound.get();
    }

    public Root dominantRoot() {
        return dominantRoot.get();
    }

    public List<Root> unstableRoots() {
        return unstableRoots.get();
    }

    public Origin.Contour contour() {
        return contour.get();
    }

    /** Solves a relative of the scenario. One may be too sensitive for that, which is no fault. */
    Solution solvePrecisely(Model relative, double end) {
        solution();
        try {
            return subject.solvePrecisely(relative, end);
        } catch (SolverException e) {
            if (!e.isTooSensitive()) {
                throw e;
            }
            throw new Undecidable("no tighter solve to compare with", e);
        }
    }

    private Solution solve() {
        try {
            return subject.solver().solve(problem(), stepsTaken::add);
        } catch (SolverException e) {
            throw new SolverException("the scenario was not solved: " + e.getMessage());
        }
    }

    private Origin origin() {
        return Origin.of(model(), equations());
    }

    /** Remembers a failure too, since running into a work limit twice takes twice as long. */
    private static <T> Supplier<T> once(Supplier<T> source) {
        return new Supplier<>() {
            private @Nullable Supplier<T> known;

            @Override
            public T get() {
                if (known == null) {
                    try {
                        T value = source.get();
                        known = () -> value;
                    } catch (RuntimeException e) {
                        known = () -> {
                            throw e;
                        };
                    }
                }
                return known.get();
            }
        };
    }
}
