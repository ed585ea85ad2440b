package org.prolifera.verify.study;

import java.util.function.BiConsumer;
import org.prolifera.verify.Measurement;

/** An investigation of one claim. */
public record Study(String claim, BiConsumer<StudyInputs, StudyResult> body) {
    /** Never throws: a crash is a verdict too. */
    public StudyResult run(StudyInputs inputs) {
        StudyResult result = new StudyResult(claim);
        try {
            body.accept(inputs, result);
        } catch (RuntimeException e) {
            result.expect("The study runs to its end").by(Measurement.error(e));
        }
        return result;
    }
}
