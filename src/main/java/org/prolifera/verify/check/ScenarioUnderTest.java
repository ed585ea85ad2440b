package org.prolifera.verify.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solution;
import org.prolifera.solve.SolverException;
import org.prolifera.solve.Step;
import org.prolifera.solve.Trajectory;
import org.prolifera.stability.Origin;
import org.prolifera.stability.Root;
import org.prolifera.sweep.Sweep;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.ErrorLimit;
import org.prolifera.verify.RecordedSolver;
import org.prolifera.verify.Reference;
import org.prolifera.verify.WorkPrecision;
import org.prolifera.verify.independent.Modes;
import org.prolifera.verify.independent.WrittenModel;

/** One scenario under test. It solves on first use and remembers, so it serves one thread. */
public final class ScenarioUnderTest {
    /** Seeds everything random in a report. */
    public static final long SEED = 20200301;

    private final ScenarioFile file;
    private final CodeUnderTest code;
    private final Optional<Reference> reference;
    private final List<Step> stepsTaken = new ArrayList<>();
    private final Supplier<Solution> solution = once(this::solve);
    private final Supplier<PreciseSolution> precise = once(() -> solvePrecisely(model(), end()));
    private final Supplier<ErrorLimit> errorLimit = once(() -> code().errorLimit(problem()));
    private final Supplier<Standard> standard = once(() -> Standard.of(this));
    private final Supplier<WrittenModel> written = once(() -> asWritten(file()));
    private final Supplier<Certificate> certificate =
            once(() -> Certificate.of(written(), precise(), Integer.MAX_VALUE, scenario()));
    private final Supplier<Milestones> milestones = once(() -> Milestones.of(solution(), model()));
    private final Supplier<Modes> modes = once(() -> Modes.atOrigin(written()));
    private final Supplier<Root> dominantRoot = once(() -> origin().dominantRoot());
    private final Supplier<List<Root>> unstableRoots = once(() -> origin().unstableRoots());
    private final Supplier<Origin.Contour> contour = once(() -> origin().contour());
    private final Supplier<List<LinearRates.AtCorner>> cornerRates =
            once(() -> List.of(LinearRates.atCorner(this, true), LinearRates.atCorner(this, false)));
    private final Supplier<List<Sweep.Point>> sweep = once(() -> file().sweep()
            .map(declared -> new Sweep(file().written(), declared.axes(), code().solver()).all())
            .orElse(List.of()));

    public ScenarioUnderTest(ScenarioFile file, CodeUnderTest code, Optional<Reference> reference) {
        this.file = file;
        this.code = code;
        this.reference = reference;
    }

    public static ScenarioUnderTest of(ScenarioFile file, CodeUnderTest code) {
        return new ScenarioUnderTest(file, code, Optional.empty());
    }

    /** A file's model as other code reads it from the text. */
    public static WrittenModel asWritten(ScenarioFile file) {
        Model model = file.scenario().model();
        return new WrittenModel(file.modelTree().entries(), file::table, new WrittenModel.Choices() {
            @Override
            public double max(String cells) {
                Population population = cells.equals("slow") ? model.slow() : model.fast();
                return population.kernel().max();
            }

            @Override
            public List<double[]> windows(String treatment) {
                return Objects.requireNonNull(file.arm().resolution().courses().get(treatment)).windows().stream()
                        .map(window -> new double[] {window.start(), window.start() + window.duration()})
                        .toList();
            }
        });
    }

    /** Whether the solution came from elsewhere, so that our spectra say nothing of the code under test. */
    public boolean isRecorded() {
        return code.chosen() instanceof RecordedSolver;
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

    /** The written model's, at the origin. */
    Modes modes() {
        return modes.get();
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

    public CodeUnderTest code() {
        return code;
    }

    public Optional<Reference> reference() {
        return reference;
    }

    Equations equations() {
        return code.equations().apply(model());
    }

    public Problem problem() {
        return code.problem(model(), end());
    }

    /** By the solver under test. */
    public Solution solution() {
        return solution.get();
    }

    public Milestones milestones() {
        return milestones.get();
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

    List<LinearRates.AtCorner> cornerRates() {
        return cornerRates.get();
    }

    Standard standard() {
        return standard.get();
    }

    /** Of one of our solvers, as the check of its accuracy measures it. */
    public WorkPrecision workPrecision() {
        try {
            Standard truth = standard();
            Trajectory result = solution().at(truth.trajectory().times());
            OptionalLong work = OptionalLong.of(solution().work().total());
            return WorkPrecision.of(
                    result, truth.trajectory(), capacity(), truth.uncertainty(), truth.relativeUncertainty(), work);
        } catch (RuntimeException reportedByThatCheck) {
            return WorkPrecision.UNKNOWN;
        }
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
        return PreciseSolution.of(code, relative, end);
    }

    private Solution solve() {
        try {
            return code.solver().solve(problem(), stepsTaken::add);
        } catch (SolverException e) {
            throw new SolverException("the scenario was not solved: " + e.getMessage());
        }
    }

    Origin origin() {
        return code.origin(model());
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
