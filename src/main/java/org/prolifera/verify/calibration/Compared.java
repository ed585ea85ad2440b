package org.prolifera.verify.calibration;

import java.util.List;
import java.util.stream.Stream;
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
        Stream<Compared> variants = file.variants().stream().map(variant -> {
            try {
                return new Compared(
                        variant.name(),
                        variant.title(),
                        variant.changes(),
                        ModelFit.ofVariant(file.calibration(), result, variant.fitted(), variant.unknowns(), solver));
            } catch (SolverException e) {
                throw new SolverException("the variant " + variant.name() + " cannot be fitted: " + e.getMessage());
            }
        });
        return Stream.concat(Stream.of(new Compared(Variants.FULL, Variants.FULL, "", result.modelFit())), variants)
                .toList();
    }
}
