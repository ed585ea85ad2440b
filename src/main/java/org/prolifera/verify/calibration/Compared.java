package org.prolifera.verify.calibration;

import java.util.ArrayList;
import java.util.List;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.ModelFit;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.input.calibration.Variants;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;

/**
 * One model of a comparison.
 *
 * @param changes the keys that it sets; empty for the file's own
 */
public record Compared(String name, String title, String changes, ModelFit fit) {
    /** The file's own model, and then each variant fitted afresh. */
    public static List<Compared> all(CalibrationFile file, CalibrationResult result, Solver solver) {
        List<Compared> all =
                new ArrayList<>(List.of(new Compared(Variants.FULL, Variants.FULL, "", result.modelFit())));
        file.variants().forEach(variant -> {
            try {
                ModelFit fit =
                        ModelFit.ofVariant(file.calibration(), result, variant.fitted(), variant.unknowns(), solver);
                all.add(new Compared(variant.name(), variant.title(), variant.changes(), fit));
            } catch (SolverException e) {
                throw new SolverException("the variant " + variant.name() + " cannot be fitted: " + e.getMessage());
            }
        });
        return List.copyOf(all);
    }
}
