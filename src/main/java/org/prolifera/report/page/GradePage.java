package org.prolifera.report.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.report.publish.Addresses;
import org.prolifera.report.publish.SiteFolder;
import org.prolifera.run.OutsideRun;
import org.prolifera.run.RunResult;
import org.prolifera.run.outside.CaseJson;
import org.prolifera.verify.Status;
import org.prolifera.verify.diagnosis.Diagnosis;
import org.prolifera.verify.grade.Case;
import org.prolifera.verify.grade.Examination;
import org.prolifera.verify.grade.Grade;

/** Another solver's result, shown as a moved baseline is. */
public final class GradePage {
    public record View(
            String title,
            List<String> hints,
            List<Views.Figure> figures,
            List<Views.CheckRow> checks,
            Views.Badge badge,
            List<Views.Link> downloads,
            String commands) {
        public String outcome() {
            return badge.key().equals(Status.PASSED.key())
                    ? "Passed"
                    : badge.key().equals(Status.NOT_APPLICABLE.key()) ? "Declined" : "Failed";
        }
    }

    private GradePage() {}

    public static Path write(Grade grade, List<Diagnosis> diagnoses, String fileName, SiteFolder folder)
            throws IOException {

        String title = fileName + " against " + grade.scenario().id();
        Site.Page page =
                Site.onlyPage(folder, "grade", title).shading(grade.scenario().model());
        List<String> hints = new ArrayList<>(grade.hints());
        diagnoses.forEach(diagnosis -> hints.add(diagnosis.describe()));
        List<Views.Figure> figures = new ArrayList<>(Comparison.ofGrade(page, grade));
        diagnoses.stream().limit(1).forEach(best -> figures.addAll(Comparison.ofDiagnosis(page, best)));
        List<Views.CheckRow> checks = Views.CheckRow.of(grade.verdicts());
        page.write(new View(title, hints, figures, checks, Views.Badge.of(grade.status()), List.of(), ""));
        return folder.publish();
    }

    /** A probe is in no catalogue, so its page brings what it takes to run it again. */
    public static void write(Site site, RunResult result, OutsideRun.Probed probe) {
        Examination examination = probe.examination();
        ScenarioFile file = examination.tested().file();
        String id = examination.id();
        Site.Page page = site.page(Addresses.probe(id), "grade", id);
        page.write(new View(
                id + " · a small case that shows one of the paper's eigenvalues",
                examination.grade().map(Grade::hints).orElse(List.of()),
                Comparison.ofGrade(page, examination),
                Views.CheckRow.of(probe.verdicts()),
                Views.Badge.of(Status.of(probe.verdicts())),
                List.of(
                        page.download("Case (JSON)", id + ".json", CaseJson.of(Case.of(file))),
                        page.download("Scenario (YAML)", id + ".yaml", file.source())),
                result.invocation().program() + " grade " + id + ".yaml yours.csv"));
    }
}
