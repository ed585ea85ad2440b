package org.prolifera.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.prolifera.Examples;
import org.prolifera.calibrate.Calibration;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.run.Calibrations;

/** The shipped calibration on one thread: its search, profiles, bands and prediction. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 2, jvmArgsAppend = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class CalibrationBenchmark {
    private final Calibration calibration = Calibrations.readOne(Examples.CATALOGUE.resolve("calibrations/plate.yaml"))
            .calibration();

    @Benchmark
    public CalibrationResult calibrate() {
        return calibration.run();
    }
}
