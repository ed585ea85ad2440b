package org.prolifera.report.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.report.publish.Addresses;
import org.prolifera.report.publish.SiteFolder;
import org.prolifera.run.OutsideRun;
import org.prolifera.run.RunResult;
import org.prolifera.run.outside.CaseJson;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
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
        Site site = Site.ofOnePage(folder);
        String title = fileName + " against " + grade.scenario().id();
        Site.Page page = site.page(IndexPage.ADDRESS, "grade", title)
                .shading(grade.scenario().model());
        page.write(new View(
                title,
                Stream.concat(grade.hints().stream(), diagnoses.stream().map(Diagnosis::describe))
                        .toList(),
                Stream.concat(
                                Comparison.ofGrade(page, grade).stream(),
                                diagnoses.stream()
                                        .limit(1)
                                        .flatMap(best -> Comparison.ofDiagnosis(page, best).stream()))
                        .toList(),
                rows(grade.verdicts()),
                Views.Badge.of(grade.status()),
                List.of(),
                ""));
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
                examination
                        .grade()
                        .map(grade -> Comparison.ofGrade(page, grade))
                        .orElse(List.of()),
                rows(probe.verdicts()),
                Views.Badge.of(Status.of(probe.verdicts())),
                List.of(
                        new Views.Link("Case (JSON)", page.attach(id + ".json", CaseJson.of(Case.of(file)))),
                        new Views.Link("Scenario (YAML)", page.attach(id + ".yaml", file.source()))),
                result.invocation().program() + " grade " + id + ".yaml yours.csv"));
    }

    private static List<Views.CheckRow> rows(List<Verdict> verdicts) {
        return verdicts.stream()
                .map(verdict -> Views.CheckRow.of(verdict, new Views.Link("", ""), ""))
                .toList();
    }
}
