package org.prolifera.verify.study;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.resources.Bundle;
import org.prolifera.solve.Solution;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Reference;
import org.prolifera.verify.check.ScenarioUnderTest;

/**
 * What a study has to work with: the code under test, and the catalogue's scenarios and references by id. The jar
 * supplies any that a copy of an earlier release's catalogue lacks.
 */
public record StudyInputs(CodeUnderTest code, Map<String, ScenarioFile> scenarios, Map<String, Reference> references) {
    public ScenarioFile file(String id) {
        return Objects.requireNonNullElseGet(
                scenarios.get(id), () -> ScenarioFile.read(shipped("scenarios/" + id + ".yaml")));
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
        return code.solvePrecisely(scenario(id));
    }

    /** With some of its numbers changed, by their paths. */
    public Solution solvePrecisely(String id, Map<String, Double> changes) {
        return code.solvePrecisely(file(id).written().resolve(changes));
    }

    public KnownSolution stored(String id) {
        Reference reference = Objects.requireNonNullElseGet(
                references.get(id), () -> Reference.read(shipped("references/" + id + ".csv"), warning -> {}));
        return new KnownSolution(id, model(id), reference.trajectory());
    }

    public StudyInputs with(CodeUnderTest other) {
        return new StudyInputs(other, scenarios, references);
    }

    private static Path shipped(String name) {
        return Bundle.folder("verification").resolve(name);
    }
}
