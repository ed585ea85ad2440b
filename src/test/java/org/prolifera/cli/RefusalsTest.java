package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The refusals and warnings that the manual promises. */
class RefusalsTest {
    private static final String SOLVE = "solve @s.yaml";
    private static final String PAPER = SOLVE + " --solver paper";
    private static final String OUTSIDE = "outside the theorems' hypotheses: ";

    /**
     * A command on the usual scenario, with some of its text replaced.
     *
     * @param edits patterns and their replacements, in turn
     * @param says part of the message; empty if there must be none
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Promise(String name, String command, int exit, String says, String... edits) {
        @Override
        public String toString() {
            return name;
        }
    }

    static final List<Promise> PROMISES = List.of(
            new Promise("A sound scenario is solved without a word", SOLVE, 0, ""),
            new Promise(
                    "The edges of the hypotheses get no warning",
                    SOLVE,
                    0,
                    "",
                    "0\\.03",
                    "0.08",
                    "0\\.95?",
                    "0.5",
                    "lognormal, .*}",
                    "gamma, shape: 7.5, rate: 0.5, min: 9, max: 40}"),
            new Promise("A negative rate is refused", SOLVE, 2, "s.yaml:3: slow.growthRate", "0\\.03", "-0.03"),
            new Promise(
                    "A negative switching rate is refused",
                    SOLVE,
                    2,
                    "s.yaml:5: slow.switchingRate",
                    "0\\.002",
                    "-0.002"),
            new Promise("α above 1 is refused", SOLVE, 2, "from 0 to 1", "0\\.95", "1.01"),
            new Promise("A capacity of zero is refused", SOLVE, 2, "positive", "500", "0"),
            new Promise("An unknown key is refused", SOLVE, 2, "unknown key", "sigma", "spread"),
            new Promise("A repeated key is refused", SOLVE, 2, "duplicate", "sigma: 0.3", "sigma: 0.3, sigma: 0.4"),
            new Promise("An Erlang shape must be whole", SOLVE, 2, "whole", "gamma", "erlang"),
            new Promise("A kernel's min must be below its max", SOLVE, 2, "above min", "min: 9", "min: 40"),
            new Promise(
                    "A history must reach as far as its kernel",
                    SOLVE,
                    2,
                    "looks back",
                    "constant, .*}",
                    "tabulated, points: [[-89, 1], [0, 1]]}"),
            new Promise(
                    "A negative density is refused",
                    SOLVE,
                    2,
                    "zero or more",
                    "constant, .*}",
                    "tabulated, points: [[-90, -1], [0, 1]]}"),
            new Promise(
                    "Too many output rows are refused", SOLVE, 2, "output rows", "outputStep: 7", "outputStep: 0.0003"),
            new Promise(
                    "Treatments that clash are refused",
                    SOLVE,
                    2,
                    "s.yaml:17: treatments.a overlaps treatments.b",
                    "time: .*",
                    "$0\ntreatments:\n- {name: b, start: 9, duration: 5, fast: {deathRate: 1}}\n- {name: a, start: 5, duration: 5, fast: {deathRate: 2}}"),
            new Promise(
                    "Too many windows are refused",
                    SOLVE,
                    2,
                    "limit of 20000",
                    "time: .*",
                    "$0\ntreatments: [{name: a, start: 0, duration: 1, every: 2, times: 20001}]"),
            new Promise(
                    "Regrowth from below the smallest double is refused",
                    SOLVE,
                    3,
                    "grow back",
                    "time: .*",
                    "time: {end: 6e4}\ntreatments: [{name: a, start: 0, duration: 9, slow: {deathRate: 90}, fast: {deathRate: 90}}]",
                    "(lognormal|gamma), .*}",
                    "discrete, delay: 0}"),
            new Promise("Too large a sweep is refused", "sweep @s.yaml --vary time.end=1:2:10000001", 2, "limit"),
            new Promise("A cell that is no number is refused", "fit @cells.csv --column 2", 2, "cells.csv:3"),
            new Promise(
                    "A tolerance past double precision is refused",
                    SOLVE + " --tolerance 1e-14",
                    3,
                    "cannot be reached"),
            new Promise(
                    "An overflow is refused",
                    SOLVE,
                    3,
                    "overflow",
                    "time: .*",
                    "time: {end: 1e5}\ncontactInhibition: false",
                    "0\\.002",
                    "0.02"),
            new Promise("A blow-up with α below ½ is refused", SOLVE, 3, "blows up", "0\\.95", "0.25", "0\\.08", "2"),
            new Promise(
                    "A takeover that rounding decides is refused",
                    SOLVE,
                    3,
                    "too sensitive",
                    "value: 30",
                    "value: 1e-12",
                    "exponential, .*}",
                    "constant, value: 499.999999995}",
                    "time: .*",
                    "time: {end: 3000}"),
            new Promise(
                    "The paper solver refuses an infinite density",
                    PAPER,
                    3,
                    "infinite",
                    "7.5, rate: 0.5, min: 9",
                    "0.5, rate: 0.05"),
            new Promise("The paper solver refuses hopeless work", PAPER + " --step 1e-9", 3, "work limit"),
            new Promise("The paper solver warns of a missed kernel", PAPER + " --intervals 4", 0, "a mass of"),
            new Promise("The paper solver warns of too long a step", PAPER + " --step 11", 0, "too long"),
            new Promise("The paper solver warns of a large error", PAPER + " --step 8", 0, "the error is about"),
            new Promise("A zero growth rate gets a warning", SOLVE, 0, OUTSIDE + "a growthRate is zero", "0\\.03", "0"),
            new Promise("Unordered rates get a warning", SOLVE, 0, OUTSIDE + "the slow growthRate", "0\\.03", "0.081"),
            new Promise("α below ½ gets a warning", SOLVE, 0, OUTSIDE + "symmetricDivision", "0\\.95", "0.49"),
            new Promise(
                    "Unordered cycles get a warning",
                    SOLVE,
                    0,
                    OUTSIDE + "the slow cells' mean",
                    "lognormal, .*}",
                    "discrete, delay: 15}"),
            new Promise(
                    "A zero history gets a warning", SOLVE, 0, OUTSIDE + "a history is zero", "value: 20", "value: 0"),
            new Promise(
                    "A start at capacity gets a warning",
                    SOLVE,
                    0,
                    OUTSIDE + "the histories add up",
                    "value: 30",
                    "value: 480"),
            new Promise(
                    "No contact inhibition gets a warning",
                    SOLVE,
                    0,
                    OUTSIDE + "contact",
                    "time: .*",
                    "time: {end: 9}\ncontactInhibition: false"));

    @ParameterizedTest
    @FieldSource("PROMISES")
    void isKept(Promise promise, @TempDir Path folder) {
        Lab lab = new Lab(folder);
        String scenario = Lab.SCENARIO;
        for (int i = 0; i < promise.edits.length; i += 2) {
            scenario = scenario.replaceAll(promise.edits[i], promise.edits[i + 1]);
        }
        lab.write("s.yaml", scenario);
        lab.write("cells.csv", "cell,hours\n1,12\n2,l4\n3,15\n4,19\n");

        Run run = lab.run(promise.command).exits(promise.exit);

        assertThat(run.err()).contains(promise.says);
        assertThat(run.err().isEmpty()).as("silence, with %s", run.err()).isEqualTo(promise.says.isEmpty());
        assertThat(run.out().isEmpty()).as("no result is printed").isEqualTo(promise.exit != 0);
    }
}
