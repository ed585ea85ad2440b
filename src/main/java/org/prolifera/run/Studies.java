package org.prolifera.run;

import java.util.List;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.calibration.Coverage;
import org.prolifera.verify.study.calibration.Recovery;
import org.prolifera.verify.study.calibration.VerdictRates;
import org.prolifera.verify.study.extension.DeathShift;
import org.prolifera.verify.study.extension.DosingStudy;
import org.prolifera.verify.study.extension.Equilibration;
import org.prolifera.verify.study.extension.NullTreatment;
import org.prolifera.verify.study.extension.Outlook;
import org.prolifera.verify.study.extension.VaryingClosedForms;
import org.prolifera.verify.study.fault.PlantedFaults;
import org.prolifera.verify.study.paper.AuthorsScript;
import org.prolifera.verify.study.paper.Bifurcation;
import org.prolifera.verify.study.paper.CounterExamples;
import org.prolifera.verify.study.paper.Figure3Discussion;
import org.prolifera.verify.study.paper.OriginStudies;
import org.prolifera.verify.study.paper.SimulationFindings;
import org.prolifera.verify.study.paper.TheoryFindings;
import org.prolifera.verify.study.solver.ClosedForms;
import org.prolifera.verify.study.solver.KernelFits;
import org.prolifera.verify.study.solver.LinearChain;
import org.prolifera.verify.study.solver.ObservedOrder;
import org.prolifera.verify.study.solver.Precision;
import org.prolifera.verify.study.solver.RandomScenarios;
import org.prolifera.verify.study.solver.TwoSolvers;

/** The register of studies. */
public final class Studies {
    private Studies() {}

    /** The longest first so that the cores finish together. */
    public static List<Study> all() {
        return List.of(
                RandomScenarios.STUDY,
                PlantedFaults.STUDY,
                TwoSolvers.STUDY,
                VerdictRates.STUDY,
                Coverage.STUDY,
                Recovery.STUDY,
                KernelFits.STUDY,
                Precision.TOLERANCE,
                Precision.WORK,
                ObservedOrder.STUDY,
                ClosedForms.LOGISTIC,
                ClosedForms.METHOD_OF_STEPS,
                ClosedForms.EXPONENTIAL,
                LinearChain.STUDY,
                LinearChain.TREATED,
                DeathShift.STUDY,
                Equilibration.MIXED,
                Equilibration.EXTINCTION,
                NullTreatment.STUDY,
                DosingStudy.STUDY,
                VaryingClosedForms.GROWTH_LAWS,
                VaryingClosedForms.DEATH,
                VaryingClosedForms.DOSES,
                VaryingClosedForms.FULL_DISH,
                Outlook.STUDY,
                OriginStudies.ARGUMENT_PRINCIPLE,
                OriginStudies.ARBITRARY_SEED,
                Bifurcation.STUDY,
                AuthorsScript.STUDY,
                Figure3Discussion.STATEMENTS,
                Figure3Discussion.WITHOUT_DELAYS,
                CounterExamples.STUDY,
                SimulationFindings.PARAMETERS,
                SimulationFindings.INTERPOLATION,
                SimulationFindings.GRID,
                TheoryFindings.BALANCED_SWITCHING,
                TheoryFindings.REAL_ROOT,
                TheoryFindings.ORIENTATION,
                TheoryFindings.SELF_RENEWAL);
    }
}
