package org.prolifera.verify.study;

import java.util.Map;
import java.util.Optional;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Solution;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Reference;
import org.prolifera.verify.check.ScenarioUnderTest;

/** What a study has to work with: the code under test, the catalogue's scenarios and references by id, and the commands. */
public record StudyInputs(
        CodeUnderTest code, Map<String, ScenarioFile> scenarios, Map<String, Reference> references, Commands commands) {
    public ScenarioFile file(String id) {
        return required(scenarios, id, "scenarios/" + id + ".yaml");
    }

    public Scenario scenario(String id) {
        return file(id).scenario();
    }

    public Model model(String id) {
        return scenario(id).model();
    }

    public ScenarioUnderTest tested(String id) {
        return new ScenarioUnderTest(file(id), code, Optional.ofNullable(references.get(id)));
    }

    public Solution solvePrecisely(String id) {
        return code.solvePrecisely(model(id), scenario(id).timeline().end());
    }

    public KnownSolution stored(String id) {
        return new KnownSolution(
                id,
                model(id),
                required(references, id, "references/" + id + ".csv").trajectory());
    }

    public StudyInputs with(CodeUnderTest other) {
        return new StudyInputs(other, scenarios, references, commands);
    }

    private static <T> T required(Map<String, T> known, String id, String file) {
        T found = known.get(id);
        if (found == null) {
            throw new IllegalStateException("this study needs " + file + " in the catalogue");
        }
        return found;
    }
}
