package org.prolifera.verify.study.fault;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.prolifera.model.Drug;
import org.prolifera.model.Dynamics;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;
import org.prolifera.model.VaryingEquations;
import org.prolifera.model.VaryingEquations.Terms;
import org.prolifera.numeric.Grid;

/** The mistakes that rates which vary invite. */
final class VaryingFaults {
    static final List<Fault> ALL = List.of(
            Fault.of("A rate is frozen over a step of 2 h", model -> model, VaryingFaults::frozen),
            Fault.of(
                    "A dose comes one step of 0.1 h late",
                    VaryingFaults::late,
                    model -> late(model).equations()),
            ofTerms("Survival follows the present death rate alone", (model, right) -> {
                double survival =
                        Math.exp(-right.fastLoss() * model.fast().kernel().mean());
                return new Terms(
                        right.slowFromSlow(),
                        right.slowFromFast(),
                        right.fastFromSlow(),
                        right.fastFromFast(),
                        right.slowCrowding(),
                        right.fastCrowding() * survival,
                        right.slowChange(),
                        right.fastChange(),
                        0,
                        0,
                        right.isSound());
            }),
            ofTerms(
                    "Crowding is that of the daughter's kind",
                    (model, right) -> new Terms(
                            right.slowFromSlow() * right.slowCrowding(),
                            right.slowFromFast() * right.slowCrowding(),
                            right.fastFromSlow() * right.fastCrowding(),
                            right.fastFromFast() * right.fastCrowding(),
                            1,
                            1,
                            right.slowChange(),
                            right.fastChange(),
                            right.slowLoss(),
                            right.fastLoss(),
                            right.isSound())));

    private VaryingFaults() {}

    private static Model late(Model model) {
        List<Drug> drugs = new ArrayList<>();
        for (Drug drug : model.drugs()) {
            List<double[]> doses = drug.doses().stream()
                    .map(dose -> new double[] {dose[0] + 0.1, dose[1]})
                    .toList();
            drugs.add(new Drug(drug.name(), doses, drug.halfLife(), drug.absorptionHalfLife()));
        }
        return model.withDrugs(drugs);
    }

    private static Equations frozen(Model model) {
        return changed(
                model,
                Grid.even(0, 300, 150),
                (right, time) -> (instant, now, slow, fast) ->
                        right.at(2 * Math.floor(time / 2)).terms(slow, fast));
    }

    private static Fault ofTerms(String name, BiFunction<Model, Terms, Terms> slip) {
        Function<Model, Equations> equations = model -> changed(
                model,
                new double[0],
                (right, time) -> (instant, now, slow, fast) -> slip.apply(model, instant.terms(slow, fast)));
        return Fault.of(name, model -> model, equations);
    }

    /** Takes further jumps, and the change for the regime that holds a time. */
    private static Dynamics changed(
            Model model, double[] jumps, BiFunction<VaryingEquations, Double, VaryingEquations.Change> change) {
        Dynamics right = Dynamics.of(model.equations());
        return new Dynamics() {
            @Override
            public Equations at(double time) {
                return right.at(time) instanceof VaryingEquations varying
                        ? varying.changed(change.apply(varying, time))
                        : right.at(time);
            }

            @Override
            public double[] jumps() {
                return DoubleStream.concat(Arrays.stream(right.jumps()), Arrays.stream(jumps))
                        .sorted()
                        .toArray();
            }
        };
    }
}
