package org.prolifera.report.page;

import java.util.List;
import org.prolifera.run.Claim;

/** What was noticed about the paper, gathered from those claims' own pages. */
public final class FindingsPage {
    public static final String ADDRESS = "findings.html";

    public record View(List<ClaimPage.Shown> findings) {}

    private FindingsPage() {}

    public static boolean isFinding(Claim claim) {
        return claim.group() == Claim.Group.FINDINGS;
    }

    public static void write(Site site, List<ClaimPage.Shown> claims) {
        List<ClaimPage.Shown> findings =
                claims.stream().filter(summary -> isFinding(summary.claim())).toList();
        if (!findings.isEmpty()) {
            site.page(ADDRESS, "findings", "Findings about the paper").write(new View(findings));
        }
    }
}
