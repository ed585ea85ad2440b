package org.prolifera.report;

import java.util.List;
import org.prolifera.run.Claim;

/** What was noticed about the paper, gathered from those claims' own pages. */
final class FindingsPage {
    static final String ADDRESS = "findings.html";

    private FindingsPage() {}

    static boolean isFinding(Claim claim) {
        return claim.group() == Claim.Group.FINDINGS;
    }

    static void write(Site site, List<ClaimPage.Evidence> claims) {
        List<ClaimPage.Evidence> findings =
                claims.stream().filter(evidence -> isFinding(evidence.claim())).toList();
        if (!findings.isEmpty()) {
            site.page(ADDRESS, "findings", "Findings about the paper")
                    .with("findings", findings)
                    .write();
        }
    }
}
