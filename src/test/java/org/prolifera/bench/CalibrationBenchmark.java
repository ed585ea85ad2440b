package org.prolifera.bench;

import com.google.gson.Gson;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.prolifera.calibrate.Calibration;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Experiment;
import org.prolifera.model.Model;
import org.prolifera.model.Observations;
import org.prolifera.model.Treatment;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.run.Calibrations;

/** A dose series on one thread: its search, profiles, bands and prediction. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 2, jvmArgsAppend = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0")
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 1)
public class CalibrationBenchmark {
    /** That of {@code init --study}, unless the environment names another with the same unknowns. */
    private final Calibration calibration = Calibrations.readOne(Path.of(
                    System.getenv().getOrDefault("STUDY", "src/main/resources/starter-study/calibrations/doses.yaml")))
            .calibration();

    @Benchmark
    public CalibrationResult calibrate() {
        return calibration.run();
    }

    /** What the peer needs to make the same fit. */
    String asJson() {
        Experiment first = calibration.fitted().get(0);
        Model model = first.scenario().model();
        Treatment drug = model.treatments().get(0);
        String effect = ((WrittenScenario) first.template())
                .formulas()
                .get("parameters.effect")
                .toString();
        return new Gson()
                .toJson(Map.of(
                        "kernels",
                                Stream.of(model.slow(), model.fast())
                                        .map(cells -> cells.kernel().definition())
                                        .map(kernel -> List.of(kernel.number("shape"), kernel.number("rate")))
                                        .toList(),
                        "slowGrowth", model.slow().growthRate(),
                        "window", List.of(drug.start(), drug.start() + drug.duration()),
                        "steepness", Double.valueOf(effect.replaceAll(".*,|\\)", "")),
                        "starts", calibration.starts(),
                        "ranges",
                                calibration.unknowns().stream()
                                        .map(unknown -> List.of(unknown.from(), unknown.to()))
                                        .toList(),
                        "arms",
                                calibration.fitted().stream()
                                        .map(arm -> Map.of(
                                                "dose", Double.valueOf(arm.arm().get("dose")),
                                                "times",
                                                        arm.observations().points().stream()
                                                                .map(Observations.Point::time)
                                                                .toList(),
                                                "counts",
                                                        arm.observations().points().stream()
                                                                .map(Observations.Point::value)
                                                                .toList()))
                                        .toList()));
    }
}
