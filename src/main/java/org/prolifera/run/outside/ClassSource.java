package org.prolifera.run.outside;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.prolifera.input.InputException;
import org.prolifera.model.Scenario;
import org.prolifera.resources.Bundle;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Step;
import org.prolifera.solve.Trajectory;
import org.prolifera.solve.Work;
import org.prolifera.text.Numbers;
import org.prolifera.verify.grade.Answer;
import org.prolifera.verify.grade.Case;
import org.prolifera.verify.grade.ResultSource;

/**
 * Someone's Java solver from the class path. It declines a case by throwing {@link UnsupportedOperationException}.
 *
 * @param timeout in seconds
 */
public record ClassSource(Solver solver, double timeout) implements ResultSource {
    /** Those that the class path offers, by the simple names of their classes. */
    public static Map<String, Supplier<Solver>> installed() {
        Map<String, Supplier<Solver>> solvers = new TreeMap<>();
        try {
            ServiceLoader.load(Solver.class).stream()
                    .forEach(provider -> solvers.put(provider.type().getSimpleName(), () -> made(provider)));
        } catch (ServiceConfigurationError e) {
            throw unloadable(e);
        }
        return solvers;
    }

    private static Solver made(ServiceLoader.Provider<Solver> provider) {
        try {
            return provider.get();
        } catch (ServiceConfigurationError e) {
            throw unloadable(e);
        }
    }

    private static InputException unloadable(ServiceConfigurationError cause) {
        return new InputException("a solver on the class path cannot be loaded: " + cause.getMessage());
    }

    @Override
    public String description() {
        return OUTSIDE + solver.description();
    }

    @Override
    public List<Path> files() {
        return Bundle.originOf(solver.getClass()).stream().toList();
    }

    private Answer solve(Problem problem, double[] times) throws NoSuchMethodException {
        Counted counted = new Counted(solver);
        // A solver's own way of sampling is what its users call, but that tells of no work.
        boolean samplesItself = solver.getClass()
                        .getMethod("sample", Problem.class, double[].class)
                        .getDeclaringClass()
                != Solver.class;
        Trajectory rows = (samplesItself ? solver : counted).sample(problem, times);
        int[] whole = IntStream.range(0, rows.size())
                .filter(row -> Double.isFinite(rows.slow()[row] + rows.fast()[row]))
                .toArray();
        return new Answer.Rows(
                rows.rows(whole),
                rows.size() - whole.length,
                counted.work > 0 ? OptionalLong.of(counted.work) : OptionalLong.empty(),
                List.of());
    }

    @Override
    public Answer answer(Case asked) {
        Scenario scenario = asked.file().scenario();
        FutureTask<Answer> task = new FutureTask<>(() -> solve(
                Problem.of(scenario.model(), scenario.timeline().end()),
                asked.times().clone()));
        // A thread cannot be killed, but a daemon does not keep the program alive.
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get((long) (1000 * timeout), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            return e.getCause() instanceof UnsupportedOperationException declined
                    ? new Answer.Declined(Objects.requireNonNullElse(declined.getMessage(), ""))
                    : new Answer.Broken("the solver threw " + e.getCause());
        } catch (TimeoutException e) {
            return new Answer.Broken("the solver was given up at the --timeout of " + Numbers.exact(timeout) + " s");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Answer.Broken("the run was interrupted");
        } finally {
            task.cancel(true);
        }
    }

    private static final class Counted implements Solver {
        private final Solver solver;
        private long work;

        Counted(Solver solver) {
            this.solver = solver;
        }

        @Override
        public Work integrate(Problem problem, Consumer<Step> listener) {
            Work done = solver.integrate(problem, listener);
            work = done == null ? 0 : done.total();
            return Objects.requireNonNullElse(done, new Work(0, 0, 0));
        }

        @Override
        public String description() {
            return solver.description();
        }

        @Override
        public double errorBound(Problem problem) {
            return solver.errorBound(problem);
        }

        @Override
        public double overshootBound() {
            return solver.overshootBound();
        }
    }
}
