package org.prolifera.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.prolifera.Examples;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;

/** Prints the time and the error of our solvers, and of each peer that is installed, as a Markdown table. */
public final class Comparison {
    /** The slow peers run on these alone. */
    private static final List<String> HEADLINE = List.of("figure-3e", "figure-3j");

    private static final List<String> VARYING = List.of("richards", "periodic-switching", "injections");

    private static final String PYTHON = System.getenv().getOrDefault("PYTHON", "python3");

    private Comparison() {}

    /** The one argument is a regular expression that chooses scenarios, or the word calibration. */
    public static void main(String[] args) throws Exception {
        Predicate<String> chosen = Pattern.compile(args[0]).asPredicate();
        System.out.println("| Scenario | Solver | Time (ms) | Error / K |\n|---|---|---|---|");
        for (String id : Examples.withReferences().stream().filter(chosen).toList()) {
            ours(id, "1e-9");
            Optional<Double> peerError = id.startsWith("figure-3")
                    ? peer(id, "deSolve, model in C", "Rscript", "src/bench/dede.R", "compiled")
                    : VARYING.contains(id) ? fasterPeer(id) : Optional.empty();
            if (peerError.isPresent()) {
                ours(
                        id,
                        IntStream.rangeClosed(2, 9)
                                .mapToObj(digits -> "1e-" + digits)
                                .filter(tolerance ->
                                        Examples.error(SolverBenchmark.solver(tolerance), id) <= peerError.get())
                                .findFirst()
                                .orElseThrow());
            }
            if (HEADLINE.contains(id)) {
                ours(id, "paper");
                peer(id, "deSolve, model in R", "Rscript", "src/bench/dede.R", "interpreted");
                peer(id, "SciPy, linear chain", PYTHON, "src/bench/chain.py");
            }
        }
        if (chosen.test("calibration")) {
            calibration();
        }
    }

    private static double milliseconds(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.verbosity(VerboseMode.SILENT).build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }

    private static void ours(String id, String solver) throws RunnerException {
        print(
                id,
                solver.equals("paper") ? solver : "adaptive at " + solver,
                milliseconds(new OptionsBuilder()
                        .include(SolverBenchmark.class.getName())
                        .param("id", id)
                        .param("solverName", solver)),
                Examples.error(SolverBenchmark.solver(solver), id));
    }

    /** Times both ways to give deSolve the model, and returns the error of the faster. */
    private static Optional<Double> fasterPeer(String id) throws InterruptedException {
        List<double[]> ways = new ArrayList<>();
        for (String way : List.of("chain", "dede")) {
            String name = "deSolve, " + way + " in C";
            figures(id, name, List.of("Rscript", "src/bench/varying.R", way, "verification/references/" + id + ".csv"))
                    .ifPresent(both -> {
                        print(id, name, both[0], both[1]);
                        ways.add(both);
                    });
        }
        return ways.stream().min(Comparator.comparingDouble(both -> both[0])).map(both -> both[1]);
    }

    /** Returns its error, if it ran. */
    private static Optional<Double> peer(String id, String name, String... program) throws InterruptedException {
        List<String> command = new ArrayList<>(List.of(program));
        command.add("verification/references/" + id + ".csv");
        Map<String, String> inputs = Examples.scenario(id).inputs();
        command.add(inputs.get("carryingCapacity"));
        for (String population : List.of("slow.", "fast.")) {
            Stream.of(
                            "growthRate",
                            "symmetricDivision",
                            "switchingRate",
                            "kernel.shape",
                            "kernel.rate",
                            "kernel.max",
                            "history.value",
                            "history.rate")
                    .forEach(key -> command.add(inputs.get(population + key)));
        }
        Optional<double[]> figures = figures(id, name, command);
        figures.ifPresent(both -> print(id, name, both[0], both[1]));
        return figures.map(both -> both[1]);
    }

    /** In place of an error, the peer's row has its largest relative difference from our estimates and intervals. */
    private static void calibration() throws RunnerException, InterruptedException {
        CalibrationResult ours = new CalibrationBenchmark().calibrate();
        double[] expected = DoubleStream.concat(
                        DoubleStream.of(ours.rss()),
                        ours.estimates().stream()
                                .flatMapToDouble(one -> DoubleStream.of(
                                        one.value(),
                                        one.lower().orElseThrow(),
                                        one.upper().orElseThrow())))
                .toArray();
        print(
                "calibration",
                "Prolifera",
                milliseconds(new OptionsBuilder().include(CalibrationBenchmark.class.getName())),
                0);
        figures("calibration", "SciPy", List.of(PYTHON, "src/bench/calibrate.py", new CalibrationBenchmark().asJson()))
                .ifPresent(theirs -> print(
                        "calibration",
                        "SciPy",
                        theirs[0],
                        IntStream.range(0, expected.length)
                                .mapToDouble(i -> Distance.relative(theirs[i + 1], expected[i]))
                                .max()
                                .orElseThrow()));
    }

    /** The numbers on the last line that a peer prints. */
    private static Optional<double[]> figures(String id, String name, List<String> command)
            throws InterruptedException {
        String last;
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            last = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .strip()
                    .replaceFirst("(?s).*\n", "");
            if (process.waitFor() == 0) {
                return Optional.of(Arrays.stream(last.split("\\s+", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
            }
        } catch (IOException e) {
            last = command.get(0) + " is not installed";
        }
        System.out.println("| " + id + " | " + name + " | not run: " + last + " | |");
        return Optional.empty();
    }

    private static void print(String id, String solver, double milliseconds, double error) {
        System.out.println("| " + id + " | " + solver + " | " + Numbers.rounded(milliseconds, 3) + " | "
                + Numbers.rounded(error, 2) + " |");
    }
}
