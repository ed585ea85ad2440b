package org.prolifera.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prolifera.Examples;
import org.prolifera.numeric.Grid;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;

/**
 * A small, lopsided study from a seed: two lines that differ in every number, three doses, uneven numbers of wells, both kinds of
 * cell counted apart, and times that are no whole hours.
 */
@SuppressWarnings("ArrayRecordComponent") // Charts are read back by arrays, and no study is compared with another.
record MadeUpStudy(List<Well> wells, double[] times) {
    static final String MODEL = """
        carryingCapacity: 3000
        parameters: {dose: 0, kill: 0.03, seeded: 100}
        slow:
          growthRate: 0.02
          symmetricDivision: 0.8
          kernel: {type: erlang, shape: 3, rate: 0.1, max: 500}
          history: {type: constant, value: 0.4 * seeded}
        fast:
          growthRate: 0.07
          spontaneousSwitchingRate: 0.003
          kernel: {type: erlang, shape: 4, rate: 0.25, max: 250}
          history: {type: balanced, value: seeded}
        treatments:
          - {name: drug, windows: [[20.5, 61.25]], fast: {deathRate: kill * dose}}
        time: {end: 110.5, outputStep: 8.5}
        """;

    /** Its counts of slow and of fast cells, at each time. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Well(String name, String line, double dose, double[] slow, double[] fast) {}

    static MadeUpStudy of(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double[] times = IntStream.range(0, 6)
                .mapToDouble(i -> 17 * i + 0.25 * (1 + random.nextInt(30)))
                .toArray();
        WrittenScenario model = Examples.parseFile(MODEL).written();
        List<Well> wells = new ArrayList<>();
        for (String line : List.of("A", "B")) {
            double size = (line.equals("A") ? 1 : 1.6) + 0.2 * random.nextDouble();
            for (double dose : new double[] {0, 0.7, 2.5}) {
                Trajectory truth = Solver.adaptive()
                        .sample(
                                Problem.of(
                                        model.resolve(Map.of(
                                                        "parameters.dose",
                                                        dose,
                                                        "parameters.kill",
                                                        0.02 * size,
                                                        "parameters.seeded",
                                                        90 * size))
                                                .model(),
                                        110.5),
                                times);
                UnaryOperator<double[]> counted = values -> Grid.map(
                        values,
                        value -> Double.parseDouble(
                                Numbers.rounded(value * Math.exp(0.04 * size * random.nextGaussian()), 5)));
                for (int left = 2 + random.nextInt(2); left > 0; left--) {
                    wells.add(new Well(
                            "W" + (wells.size() + 1),
                            line,
                            dose,
                            counted.apply(truth.slow()),
                            counted.apply(truth.fast())));
                }
            }
        }
        return new MadeUpStudy(wells, times);
    }

    MadeUpStudy only(String line) {
        return new MadeUpStudy(
                wells.stream().filter(well -> well.line.equals(line)).toList(), times);
    }

    /** With the names of the lines exchanged, and the arms in the other order. */
    MadeUpStudy swapped() {
        List<Well> others = new ArrayList<>(wells.stream()
                .map(well -> new Well(well.name, well.line.equals("A") ? "B" : "A", well.dose, well.slow, well.fast))
                .toList());
        Collections.reverse(others);
        return new MadeUpStudy(others, times);
    }

    /** A row for each well and time. */
    String longTable() {
        return "well,line,dose,hours,green,red\n"
                + wells.stream()
                        .flatMap(well -> IntStream.range(0, times.length)
                                .mapToObj(i -> well.name + "," + well.line + "," + well.dose + "," + times[i] + ","
                                        + well.fast[i] + "," + well.slow[i] + "\n"))
                        .collect(Collectors.joining());
    }

    /** Two columns for each well. */
    String wideTable() {
        return "hours"
                + wells.stream()
                        .map(well -> ",G" + well.name + ",R" + well.name)
                        .collect(Collectors.joining()) + "\n"
                + IntStream.range(0, times.length)
                        .mapToObj(i -> times[i]
                                + wells.stream()
                                        .map(well -> "," + well.fast[i] + "," + well.slow[i])
                                        .collect(Collectors.joining())
                                + "\n")
                        .collect(Collectors.joining());
    }

    String plateMap() {
        return "dose,green,red,line\n"
                + wells.stream()
                        .map(well -> well.dose + ",G" + well.name + ",R" + well.name + "," + well.line + "\n")
                        .collect(Collectors.joining());
    }
}
