package org.prolifera.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.prolifera.model.Model;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.diagnosis.Diagnoser;
import org.prolifera.verify.diagnosis.Diagnosis;
import org.prolifera.verify.diagnosis.SharedFeatures;
import org.prolifera.verify.grade.Examination;
import org.prolifera.verify.grade.Grade;

/**
 * What is known of a solver from outside, beyond its verdicts.
 *
 * @param declined the ids of the cases that it declined, probes included
 * @param failing those of the cases on which it is wrong, or gave no answer
 * @param notAsked those of the scenarios whose rates vary, without {@code --case-format 2}
 * @param unchecked the names of the theorems on which nothing was measured
 * @param diagnoses the best first
 * @param findings the diagnosis, or that there is none, and what the failures share, in sentences
 */
public record OutsideRun(
        int cases,
        List<String> declined,
        List<String> failing,
        List<Probed> probes,
        List<String> notAsked,
        List<String> unchecked,
        List<Diagnosis> diagnoses,
        List<String> findings,
        OptionalDouble expectedOrder) {
    /** A probe's case, and the verdicts of the report on it. */
    public record Probed(Examination examination, List<Verdict> verdicts) {}

    static OutsideRun of(
            List<Examination> scenarios,
            List<Probed> probed,
            List<String> notAsked,
            List<String> unchecked,
            OptionalDouble expectedOrder) {
        List<Examination> probes = probed.stream().map(Probed::examination).toList();
        List<Examination> all =
                Stream.concat(scenarios.stream(), probes.stream()).toList();
        List<Diagnosis> diagnoses = Diagnoser.diagnose(grades(scenarios), grades(probes));
        List<String> findings =
                new ArrayList<>(diagnoses.stream().map(Diagnosis::describe).toList());
        if (diagnoses.isEmpty() && grades(all).stream().anyMatch(Grade::isInaccurate)) {
            findings.add(
                    "No known mistake explains the error. If it shrinks with your solver's step, it is the method's own.");
        }
        Function<Boolean, List<Model>> models = wrong -> scenarios.stream()
                .filter(one -> !one.isDeclined() && one.isWrong() == wrong)
                .map(one -> one.tested().model())
                .toList();
        // One scenario has many features of its own, which only distract once its mistake is known.
        if (diagnoses.isEmpty() || models.apply(true).size() > 1) {
            findings.addAll(SharedFeatures.describe(models.apply(true), models.apply(false)));
        }
        List<String> declined = ids(all.stream().filter(Examination::isDeclined));
        Stream<Examination> failedProbes = probed.stream()
                .filter(probe -> Status.of(probe.verdicts).isRed())
                .map(Probed::examination);
        List<String> failing = ids(Stream.concat(scenarios.stream().filter(Examination::isWrong), failedProbes));
        return new OutsideRun(
                all.size(), declined, failing, probed, notAsked, unchecked, diagnoses, findings, expectedOrder);
    }

    private static List<String> ids(Stream<Examination> examinations) {
        return examinations.map(Examination::id).toList();
    }

    private static List<Grade> grades(List<Examination> examinations) {
        return examinations.stream().flatMap(one -> one.grade().stream()).toList();
    }

    /** A solver that declines every scenario has shown nothing. */
    static Verdict someAnswered(List<Examination> scenarios) {
        long answered = scenarios.stream().filter(one -> !one.isDeclined()).count();
        return new Verdict(
                Examination.COMPLETENESS,
                null,
                "Not every scenario is declined",
                Measurement.atLeast((double) answered, 1, "scenarios that were not declined, of " + scenarios.size()));
    }

    Verdict declinedAtMost(int most) {
        return new Verdict(
                Examination.COMPLETENESS,
                null,
                "No more cases are declined than --max-declined allows",
                Measurement.atMost(declined.size(), most, "cases that were declined, of " + cases));
    }

    /** As in {@code 30 of 33 cases}. */
    public String ofCases(int count) {
        return count + " of " + Numbers.count(cases, "case");
    }

    public String uncheckedSentence() {
        return "Not checked: " + String.join("; ", unchecked) + ".";
    }

    public String tally() {
        return Numbers.count(cases, "case") + " asked, " + declined.size() + " declined"
                + (notAsked.isEmpty()
                        ? ""
                        : ". Not asked, since their rates vary and --case-format is 1: " + Words.some(notAsked));
    }
}
