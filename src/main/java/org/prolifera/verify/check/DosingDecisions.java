package org.prolifera.verify.check;

import java.util.List;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Solution;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.independent.DosingRule;

/** Each decision of a dosing rule against the solution that resulted, with the rule as other code reads it from the file. */
final class DosingDecisions {
    static final Check CHECK = Check.of(
                    "dosing-decisions", "Each dosing decision follows from the solution", DosingDecisions::measure)
            .onlyWhen(tested -> tested.file().written().formulas().keySet().stream()
                    .anyMatch(path -> path.endsWith(".adaptive.every")));

    /** The manual's bound for a decision that is too close to call: a thousand times the tolerance at which they are made. */
    private static final double CLOSE = 1e-7;

    private DosingDecisions() {}

    private static Measurement measure(ScenarioUnderTest tested) {
        Scenario scenario = tested.scenario();
        Solution solution = tested.precise().solution();
        List<DosingRule.Audit> audits = tested.written().rules().stream()
                .map(rule -> rule.audit(solution::total, solution.end(), CLOSE))
                .toList();
        List<Double> wrong =
                audits.stream().flatMap(audit -> audit.wrong().stream()).toList();
        List<Double> unsure =
                audits.stream().flatMap(audit -> audit.unsure().stream()).toList();
        int visits = audits.stream().mapToInt(DosingRule.Audit::visits).sum();
        if (wrong.isEmpty() && (visits == 0 || !unsure.isEmpty())) {
            return Measurement.notApplicable(
                    visits == 0
                            ? "no visit comes before the end"
                            : "the decision at t = " + scenario.describeTime(unsure.get(0))
                                    + " is too close to call; none of the others is wrong");
        }
        String first = wrong.isEmpty() ? "" : ", the first at t = " + scenario.describeTime(wrong.get(0));
        return Measurement.atMost(wrong.size(), 0, "wrong decisions in " + Numbers.count(visits, "visit") + first);
    }
}
