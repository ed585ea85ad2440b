package org.prolifera.verify.check;

import java.util.List;
import org.prolifera.verify.Verdict;

/** The register of checks. */
public final class Checks {
    public static final List<Check> ALL = List.of(
            Bounds.NON_NEGATIVITY,
            Bounds.BOUNDEDNESS,
            Lipschitz.CHECK,
            Gronwall.CHECK,
            SteadyStates.LISTED,
            SteadyStates.NO_OTHERS,
            OriginRoots.POSITIVE_ROOT,
            OriginRoots.COUNT,
            Eigenvalues.SLOW_CORNER,
            Eigenvalues.FAST_CORNER,
            Eigenvalues.LINE,
            LinearRates.ORIGIN,
            LinearRates.SLOW_CORNER,
            LinearRates.FAST_CORNER,
            LongRun.CHECK,
            Invariances.SWITCHING_DIFFERENCE,
            TotalEquation.CHECK,
            Invariances.DIMENSIONLESS,
            Agreement.TIGHT_SOLVE,
            Agreement.REFERENCE,
            Agreement.OBSERVATIONS);

    /** The paper's numbered statements that are cheap enough to check a thousand times. */
    public static final List<Check> THEOREMS = List.of(
            Bounds.NON_NEGATIVITY,
            Bounds.BOUNDEDNESS,
            Lipschitz.CHECK,
            SteadyStates.LISTED,
            SteadyStates.NO_OTHERS,
            OriginRoots.POSITIVE_ROOT,
            Eigenvalues.SLOW_CORNER,
            Eigenvalues.FAST_CORNER,
            Eigenvalues.LINE,
            LongRun.CHECK);

    private Checks() {}

    public static List<Verdict> run(List<Check> checks, Trial trial) {
        return checks.stream()
                .filter(check -> check.concerns().test(trial))
                .map(check -> check.run(trial))
                .toList();
    }
}
