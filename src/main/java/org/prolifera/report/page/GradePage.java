package org.prolifera.report.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.prolifera.report.publish.SiteFolder;
import org.prolifera.verify.Status;
import org.prolifera.verify.diagnosis.Diagnosis;
import org.prolifera.verify.grade.Grade;

/** Another solver's result, shown as a moved baseline is. */
public final class GradePage {
    public record View(
            String title,
            boolean passed,
            List<String> hints,
            List<Views.Figure> figures,
            List<Views.CheckRow> checks) {}

    private GradePage() {}

    public static Path write(Grade grade, List<Diagnosis> diagnoses, String fileName, SiteFolder folder)
            throws IOException {
        Site site = Site.ofOnePage(folder);
        String title = fileName + " against " + grade.scenario().id();
        Site.Page page = site.page(IndexPage.ADDRESS, "grade", title)
                .shading(grade.scenario().model());
        page.write(new View(
                title,
                grade.status() == Status.PASSED,
                Stream.concat(grade.hints().stream(), diagnoses.stream().map(Diagnosis::describe))
                        .toList(),
                Stream.concat(
                                Comparison.ofGrade(page, grade).stream(),
                                diagnoses.stream()
                                        .limit(1)
                                        .flatMap(best -> Comparison.ofDiagnosis(page, best).stream()))
                        .toList(),
                grade.verdicts().stream()
                        .map(verdict -> Views.CheckRow.of(verdict, new Views.Link("", ""), ""))
                        .toList()));
        return folder.publish();
    }
}
