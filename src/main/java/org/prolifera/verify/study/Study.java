package org.prolifera.verify.study;

import java.util.List;
import java.util.function.BiConsumer;
import org.prolifera.verify.Reading;

/** An investigation of one claim. */
public record Study(String claim, BiConsumer<Lab, Dossier> body) {
    /** The register of studies, the longest first so that the cores finish together. */
    public static List<Study> all() {
        return List.of(
                RandomScenarios.STUDY,
                PlantedFaults.STUDY,
                TwoSolvers.STUDY,
                SolveOutput.SOLVE,
                Judgements.STUDY,
                SweepOutput.STUDY,
                StabilityOutput.STUDY,
                FitOutput.STUDY,
                Refusals.STUDY,
                Precision.TOLERANCE,
                Precision.WORK,
                ObservedOrder.STUDY,
                ClosedForms.LOGISTIC,
                ClosedForms.METHOD_OF_STEPS,
                ClosedForms.EXPONENTIAL,
                LinearChain.STUDY,
                OriginStudies.ARGUMENT_PRINCIPLE,
                OriginStudies.ARBITRARY_SEED,
                Bifurcation.STUDY,
                Figure3Readings.READINGS,
                Figure3Readings.WITHOUT_DELAYS,
                CounterExamples.STUDY,
                SimulationFindings.PARAMETERS,
                SimulationFindings.INTERPOLATION,
                SimulationFindings.GRID,
                TheoryFindings.BALANCED_SWITCHING,
                TheoryFindings.REAL_ROOT,
                TheoryFindings.ORIENTATION,
                TheoryFindings.SELF_RENEWAL);
    }

    /** Never throws: a crash is a verdict too. */
    public Dossier run(Lab lab) {
        Dossier dossier = new Dossier(claim);
        try {
            body.accept(lab, dossier);
        } catch (RuntimeException e) {
            dossier.add("The study runs to its end", Reading.error(e));
        }
        return dossier;
    }
}
