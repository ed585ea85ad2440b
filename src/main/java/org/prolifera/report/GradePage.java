package org.prolifera.report;

import org.prolifera.verify.baseline.Grade;
import java.io.IOException;
import java.util.List;
import java.nio.file.Path;
import org.prolifera.verify.Status;

/** Another solver's result, shown as a moved baseline is. */
public final class GradePage {
    private GradePage() {}

    public static Path write(Grade grade, String fileName, SiteFolder folder) throws IOException {
        Site site = Site.ofOnePage(folder);
        Site.Page page = site.page(IndexPage.ADDRESS, "grade", fileName + " against " + grade.scenario().id());
        page.with("passed", grade.status() == Status.PASSED)
                .with("hints", grade.hints())
                .with("figures", grade.theirs().size() == 0 ? List.of() : Comparison.figures(page, grade.scenario(), grade.theirs(), "yours", grade.ours(), "Prolifera", grade.worstRow()))
                .with("checks", grade.verdicts().stream().map(verdict -> Views.CheckRow.of(verdict, new Views.Link("", ""), "")).toList())
                .write();
        return folder.publish();
    }
}
