package org.prolifera.bench;

import java.util.HashMap;
import java.util.Map;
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
import org.prolifera.input.ScenarioFile;
import org.prolifera.input.ScenarioTemplate;
import org.prolifera.model.Scenario;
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

    @Param("adaptive")
    public String solverName;

    private ScenarioTemplate template;
    private final Map<String, Double> kernelValues = new HashMap<>();
    private Solver solver;
    private double[] times;

    @Setup
    public void read() {
        template = ScenarioFile.read(Examples.file(id)).template();
        Scenario scenario = template.asWritten();
        // Setting a kernel's key, even to the value that it has, makes the template build that kernel again.
        scenario.inputs().forEach((key, value) -> {
            if (key.endsWith(".kernel.max") || key.endsWith(".kernel.delay")) {
                kernelValues.put(key, Double.valueOf(value));
            }
        });
        solver = solver(solverName);
        times = scenario.timeline().outputTimes();
    }

    @Benchmark
    public Trajectory solve() {
        return solver.sample(Problem.of(template.with(kernelValues).model(), times[times.length - 1]), times);
    }

    static Solver solver(String name) {
        return name.equals("paper") ? Solver.paper() : Solver.adaptive();
    }
}
