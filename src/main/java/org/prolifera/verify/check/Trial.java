package org.prolifera.verify.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.ScenarioFile;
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
import org.prolifera.sweep.Sweep;
import org.prolifera.verify.ErrorLimit;
import org.prolifera.verify.Reference;
import org.prolifera.verify.Subject;
import org.prolifera.verify.independent.WrittenModel;

/** One scenario under test. It solves on first use and remembers, so one trial serves one thread. */
public final class Trial {
    /** Seeds everything random in a report. */
    public static final long SEED = 20200301;

    private final ScenarioFile file;
    private final Subject subject;
    private final Optional<Reference> reference;
    private final List<Step> stepsTaken = new ArrayList<>();
    private final Supplier<Solution> solution = once(this::solve);
    private final Supplier<PreciseSolution> precise = once(() -> solvePrecisely(model(), end()));
    private final Supplier<ErrorLimit> errorLimit = once(() -> subject().errorLimit(problem()));
    private final Supplier<WrittenModel> written =
            once(() -> new WrittenModel(file().tree().entries(), file()::table));
    private final Supplier<Certificate> certificate =
            once(() -> Certificate.of(written(), precise(), Integer.MAX_VALUE));
    private final Supplier<Root> dominantRoot = once(() -> origin().dominantRoot());
    private final Supplier<List<Root>> unstableRoots = once(() -> origin().unstableRoots());
    private final Supplier<Origin.Contour> contour = once(() -> origin().contour());
    private final Supplier<List<Sweep.Point>> sweep = once(() -> file().sweep()
            .map(declared ->
                    new Sweep(file().template(), declared.axes(), subject().solver()).all())
            .orElse(List.of()));

    public Trial(ScenarioFile file, Subject subject, Optional<Reference> reference) {
        this.file = file;
        this.subject = subject;
        this.reference = reference;
    }

    public static Trial of(ScenarioFile file, Subject subject) {
        return new Trial(file, subject, Optional.empty());
    }

    public ScenarioFile file() {
        return file;
    }

    public Scenario scenario() {
        return file.scenario();
    }

    /** The model as other code reads it from the file's text. */
    public WrittenModel written() {
        return written.get();
    }

    /** How well every step of the precise solution meets the written equations. */
    public Certificate certificate() {
        return certificate.get();
    }

    /** The points of the sweep that the file declares, if it does. */
    public List<Sweep.Point> sweep() {
        return sweep.get();
    }

    public Model model() {
        return scenario().model();
    }

    public double capacity() {
        return model().carryingCapacity();
    }

    public double end() {
        return scenario().timeline().end();
    }

    public Subject subject() {
        return subject;
    }

    public Optional<Reference> reference() {
        return reference;
    }

    Optional<Observations> observations() {
        return file.observations();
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
    public PreciseSolution precise() {
        return precise.get();
    }

    ErrorLimit errorLimit() {
        return errorLimit.get();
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

    /** Solves a relative of the scenario. If the scenario itself cannot be solved, that is the error to report. */
    PreciseSolution solvePrecisely(Model relative, double end) {
        solution();
        return PreciseSolution.of(subject, relative, end);
    }

    private Solution solve() {
        try {
            return subject.solver().solve(problem(), stepsTaken::add);
        } catch (SolverException e) {
            throw new SolverException("the scenario was not solved: " + e.getMessage());
        }
    }

    Origin origin() {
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
