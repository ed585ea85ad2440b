package org.prolifera.verify.study;

import java.util.Map;
import java.util.Optional;
import org.prolifera.input.ScenarioFile;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Solution;
import org.prolifera.verify.Reference;
import org.prolifera.verify.Subject;
import org.prolifera.verify.check.Trial;

/** What a study has to work with: the code under test, the catalogue's scenarios and references by id, and the commands. */
public record Lab(
        Subject subject, Map<String, ScenarioFile> scenarios, Map<String, Reference> references, Commands commands) {
    ScenarioFile file(String id) {
        return required(scenarios, id, "scenarios/" + id + ".yaml");
    }

    Scenario scenario(String id) {
        return file(id).scenario();
    }

    Model model(String id) {
        return scenario(id).model();
    }

    Trial trial(String id) {
        return new Trial(file(id), subject, Optional.ofNullable(references.get(id)));
    }

    Solution solvePrecisely(String id) {
        return subject.solvePrecisely(model(id), scenario(id).timeline().end());
    }

    KnownSolution stored(String id) {
        return new KnownSolution(
                id,
                model(id),
                required(references, id, "references/" + id + ".csv").trajectory());
    }

    Lab with(Subject other) {
        return new Lab(other, scenarios, references, commands);
    }

    private static <T> T required(Map<String, T> known, String id, String file) {
        T found = known.get(id);
        if (found == null) {
            throw new IllegalStateException("this study needs " + file + " in the catalogue");
        }
        return found;
    }
}
