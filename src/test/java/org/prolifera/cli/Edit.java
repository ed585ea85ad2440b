package org.prolifera.cli;

import java.util.Map;
import java.util.stream.Stream;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;

/** One number of a scenario, and another value for it. */
record Edit(String scenario, String key, double value) {
    /** Between them, these change every kind of number that a scenario can have. */
    static Stream<Edit> ofEveryNumber() {
        return Stream.of(
                        of(Lab.SCENARIO, """
                        carryingCapacity=450 time.end=120
                        slow.growthRate=0.02 slow.symmetricDivision=0.7 slow.switchingRate=0.03 slow.history.value=100
                        fast.growthRate=0.1 fast.symmetricDivision=0.6 fast.switchingRate=0.01
                        slow.kernel.mu=3.3 slow.kernel.sigma=0.5 slow.kernel.min=30 slow.kernel.max=50
                        fast.kernel.shape=9 fast.kernel.rate=0.4 fast.kernel.min=14 fast.kernel.max=20
                        fast.history.value=5 fast.history.rate=0"""),
                        of(
                                withKernels(
                                        "hypoexponential, rates: [0.05, 0.1], max: 90", "uniform, min: 10, max: 25"),
                                "slow.kernel.rates.1=0.2 slow.kernel.rates.2=0.05 slow.kernel.min=5 fast.kernel.min=3 fast.kernel.max=30"),
                        of(
                                withKernels("erlang, shape: 8, rate: 0.2, max: 120", "discrete, delay: 15"),
                                "slow.kernel.shape=5 slow.kernel.min=30 fast.kernel.delay=21"),
                        of(Lab.TREATED, """
                        slow.deathRate=0.004 fast.deathRate=0
                        slow.spontaneousSwitchingRate=0.01 fast.spontaneousSwitchingRate=0.005
                        treatments.drug.start=50 treatments.drug.duration=5 treatments.drug.every=45 treatments.drug.times=3
                        treatments.drug.fast.deathRate=0.3 treatments.drug.slow.deathRate=0
                        treatments.drug2.start=40 treatments.drug2.fast.growthRate=0.01
                        treatments.drug2.slow.spontaneousSwitchingRate=4e-12"""))
                .flatMap(edits -> edits);
    }

    private static Stream<Edit> of(String scenario, String changes) {
        return Stream.of(changes.split("\\s+"))
                .map(change -> change.split("=", -1))
                .map(parts -> new Edit(scenario, parts[0], Double.parseDouble(parts[1])));
    }

    private static String withKernels(String slow, String fast) {
        return Lab.SCENARIO.replaceFirst("lognormal, .*}", slow + "}").replaceFirst("gamma, .*}", fast + "}");
    }

    /** The file with its text edited, and read again. */
    ScenarioFile edited() {
        return Examples.parseFile(scenario).edited(Map.of(key, value));
    }

    @Override
    public String toString() {
        return key + "=" + value;
    }
}
