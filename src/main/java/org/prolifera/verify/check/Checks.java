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
            OriginRoots.RIGHTMOST,
            OriginRoots.COUNT,
            Eigenvalues.SLOW_CORNER,
            Eigenvalues.FAST_CORNER,
            Eigenvalues.LINE,
            LinearRates.ORIGIN,
            LinearRates.SLOW_CORNER,
            LinearRates.FAST_CORNER,
            LongRun.CHECK,
            Extinction.CHECK,
            Extinction.ROOTS,
            MixedStates.AT_REST,
            MixedStates.NONE_MISSED,
            MixedStates.SPECTRA,
            Invariances.SWITCHING_DIFFERENCE,
            Certificate.TOTAL,
            Invariances.DIMENSIONLESS,
            Invariances.RATIOS,
            Certificate.BOTH,
            Agreement.TIGHT_SOLVE,
            Agreement.RELATIVE_ERROR,
            Agreement.REFERENCE,
            SampledOutput.CHECK,
            MilestoneTimes.CHECK,
            ResponseTimes.CHECK,
            ResponseTimes.PROGRESSION,
            DosingDecisions.CHECK,
            SweepPoints.CHECK,
            Agreement.OBSERVATIONS);

    /** Those that are cheap enough for a thousand random scenarios. */
    public static final List<Check> QUICK = List.of(
            Bounds.NON_NEGATIVITY,
            Bounds.BOUNDEDNESS,
            Lipschitz.CHECK,
            SteadyStates.LISTED,
            SteadyStates.NO_OTHERS,
            OriginRoots.POSITIVE_ROOT,
            Eigenvalues.SLOW_CORNER,
            Eigenvalues.FAST_CORNER,
            Eigenvalues.LINE,
            LongRun.CHECK,
            Invariances.RATIOS,
            Certificate.SAMPLED,
            PaperScheme.CHECK,
            MilestoneTimes.CHECK,
            ResponseTimes.CHECK,
            ResponseTimes.PROGRESSION,
            DosingDecisions.CHECK);

    /** Those that only some of the random scenarios get. */
    public static final List<Check> THOROUGH = List.of(
            Certificate.TOTAL,
            OriginRoots.RIGHTMOST,
            OriginRoots.COUNT,
            SampledOutput.CHECK,
            Extinction.CHECK,
            Extinction.ROOTS,
            MixedStates.AT_REST,
            MixedStates.NONE_MISSED,
            MixedStates.SPECTRA);

    /** Those that show a solution to be right, whatever the model. */
    public static final List<Check> CERTIFYING =
            List.of(Certificate.BOTH, Agreement.TIGHT_SOLVE, Agreement.RELATIVE_ERROR);

    private Checks() {}

    public static List<Verdict> run(List<Check> checks, ScenarioUnderTest tested) {
        return checks.stream()
                .filter(check -> check.concerns().test(tested))
                .map(check -> check.run(tested))
                .toList();
    }
}
