package org.prolifera.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.prolifera.verify.Status;
import org.prolifera.verify.baseline.Grade;

/** Another solver's result, shown as a moved baseline is. */
public final class GradePage {
    private GradePage() {}

    public static Path write(Grade grade, String fileName, SiteFolder folder) throws IOException {
        Site site = Site.ofOnePage(folder);
        Site.Page page = site.page(
                IndexPage.ADDRESS,
                "grade",
                fileName + " against " + grade.scenario().id());
        page.with("passed", grade.status() == Status.PASSED)
                .with("hints", grade.hints())
                .with(
                        "figures",
                        grade.theirs().size() == 0
                                ? List.of()
                                : Comparison.figures(
                                        page,
                                        grade.scenario(),
                                        grade.theirs(),
                                        "yours",
                                        grade.ours(),
                                        "Prolifera",
                                        grade.worstRow()))
                .with(
                        "checks",
                        grade.verdicts().stream()
                                .map(verdict -> Views.CheckRow.of(verdict, new Views.Link("", ""), ""))
                                .toList())
                .write();
        return folder.publish();
    }
}
