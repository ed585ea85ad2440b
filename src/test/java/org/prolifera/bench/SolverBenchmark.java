package org.prolifera.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.prolifera.Examples;
import org.prolifera.model.Definition;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.parameter.Form;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;

/** One solve, set-up included: the kernels are built afresh each time, and the output rows are filled. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class SolverBenchmark {
    @Param("figure-3e")
    public String id;

    /** A tolerance of the adaptive solver, or the word paper. */
    @Param("1e-9")
    public String solverName;

    private Scenario scenario;
    private Solver solver;
    private double[] times;

    @Setup
    public void read() {
        scenario = Examples.scenario(id);
        solver = solver(solverName);
        times = scenario.timeline().outputTimes();
    }

    @Benchmark
    public Trajectory solve() {
        Model fresh = scenario.model().withBoth(cells -> {
            Definition kernel = cells.kernel().definition();
            return cells.withKernel(Form.make(Form.KERNELS, kernel));
        });
        return solver.sample(Problem.of(fresh, times[times.length - 1]), times);
    }

    static Solver solver(String name) {
        return name.equals("paper") ? Solver.paper() : Solver.adaptive(Double.parseDouble(name));
    }
}
