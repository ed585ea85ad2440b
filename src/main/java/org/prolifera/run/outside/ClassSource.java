package org.prolifera.run.outside;

import java.lang.reflect.Method;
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
import java.util.concurrent.atomic.AtomicLong;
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
import org.prolifera.verify.WrappedSolver;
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
        AtomicLong work = new AtomicLong();
        // A solver's own way of sampling is what its users call, but that tells of no work.
        Method sample = solver.getClass().getMethod("sample", Problem.class, double[].class);
        Solver sampler = sample.getDeclaringClass() == Solver.class ? new Counted(solver, work) : solver;
        Trajectory rows = sampler.sample(problem, times);
        int[] whole = IntStream.range(0, rows.size())
                .filter(row -> Double.isFinite(rows.slow()[row] + rows.fast()[row]))
                .toArray();
        OptionalLong told = work.get() > 0 ? OptionalLong.of(work.get()) : OptionalLong.empty();
        return new Answer.Rows(rows.rows(whole), rows.size() - whole.length, told, List.of());
    }

    @Override
    public Answer answer(Case asked) {
        Scenario scenario = asked.file().scenario();
        Problem problem = Problem.of(scenario.model(), scenario.timeline().end());
        double[] times = asked.times().clone();
        FutureTask<Answer> task = new FutureTask<>(() -> solve(problem, times));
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

    /** Notes the work that the solver tells of, which someone else's may leave null. */
    private record Counted(Solver solver, AtomicLong work) implements WrappedSolver {
        @Override
        public Work integrate(Problem problem, Consumer<Step> listener) {
            Work done = Objects.requireNonNullElse(solver.integrate(problem, listener), new Work(0, 0, 0));
            work.set(done.total());
            return done;
        }
    }
}
