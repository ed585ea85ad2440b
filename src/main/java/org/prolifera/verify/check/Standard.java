package org.prolifera.verify.check;

import org.prolifera.solve.Trajectory;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.independent.SecondMethod;
import org.prolifera.verify.independent.UnsettledException;

/**
 * The account that a scenario's solution is set against.
 *
 * @param uncertainty how far it may itself be out, as a share of the capacity
 * @param relativeUncertainty the same as a share of the tumour
 * @param note what a verdict should add about it
 */
record Standard(Trajectory trajectory, double uncertainty, double relativeUncertainty, String note) {
    /** The certified solve if that is ten times tighter than the solver, and else the second method. */
    static Standard of(ScenarioUnderTest tested) {
        PreciseSolution precise = tested.precise();
        double[] times = precise.times();
        Standard certified = new Standard(precise.solution().at(times), precise.tolerance(), precise.tolerance(), "");
        Maximum gap = Distance.between(tested.solution(), certified.trajectory, tested.capacity());
        boolean isSameSolve = tested.solution().work().equals(precise.solution().work()) && gap.value() == 0;
        if (!isSameSolve && precise.tolerance() <= tested.errorLimit().value() / 10) {
            return certified;
        }
        try {
            SecondMethod.Answer answer = SecondMethod.solve(tested.written(), times);
            // Its estimate is the gap between two solves, which may both err the same way.
            return new Standard(
                    new Trajectory(times, answer.slow(), answer.fast()),
                    Agreement.REFERENCE_ERROR + 10 * answer.error(),
                    Agreement.REFERENCE_ERROR + 10 * answer.relativeError(),
                    "; against the second method");
        } catch (UnsettledException e) {
            if (isSameSolve) {
                throw e;
            }
            return certified;
        }
    }
}
