package org.prolifera.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.prolifera.Examples;
import org.prolifera.text.Numbers;

/** Prints the time and the error of our solvers, and of each peer that is installed, as a Markdown table. */
public final class Comparison {
    /** The slow peers run on these alone. */
    private static final List<String> HEADLINE = List.of("figure-3e", "figure-3j");

    private Comparison() {}

    /** The one argument is a regular expression that chooses scenarios. */
    public static void main(String[] args) throws Exception {
        System.out.println("| Scenario | Solver | Time (ms) | Error / K |\n|---|---|---|---|");
        for (String id : Examples.withReferences().stream()
                .filter(Pattern.compile(args[0]).asPredicate())
                .toList()) {
            ours(id, "adaptive");
            if (id.startsWith("figure-3")) {
                peer(id, "deSolve, model in C", "Rscript", "src/bench/dede.R", "compiled");
            }
            if (HEADLINE.contains(id)) {
                ours(id, "paper");
                peer(id, "deSolve, model in R", "Rscript", "src/bench/dede.R", "interpreted");
                peer(
                        id,
                        "SciPy, linear chain",
                        System.getenv().getOrDefault("PYTHON", "python3"),
                        "src/bench/chain.py");
            }
        }
    }

    private static void ours(String id, String solver) throws RunnerException {
        double milliseconds = new Runner(new OptionsBuilder()
                        .include(SolverBenchmark.class.getName())
                        .param("id", id)
                        .param("solverName", solver)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
        print(id, solver, milliseconds, Examples.error(SolverBenchmark.solver(solver), id));
    }

    private static void peer(String id, String name, String... program) throws InterruptedException {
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
        String output;
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            if (process.waitFor() == 0) {
                String[] figures = output.split("\\s+", -1);
                print(
                        id,
                        name,
                        Double.parseDouble(figures[figures.length - 2]),
                        Double.parseDouble(figures[figures.length - 1]));
                return;
            }
        } catch (IOException e) {
            output = program[0] + " is not installed";
        }
        System.out.println(
                "| " + id + " | " + name + " | not run: " + output.substring(output.lastIndexOf('\n') + 1) + " | |");
    }

    private static void print(String id, String solver, double milliseconds, double error) {
        System.out.println("| " + id + " | " + solver + " | " + Numbers.rounded(milliseconds, 3) + " | "
                + Numbers.rounded(error, 2) + " |");
    }
}
