package org.prolifera.report.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.prolifera.output.Json;
import org.prolifera.report.export.ChangesJson;
import org.prolifera.report.export.SummaryMarkdown;
import org.prolifera.report.publish.Addresses;
import org.prolifera.report.publish.SiteFolder;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.change.Changes;

/** The page of two reports side by side. */
public final class ComparePage {
    public record View(List<Views.Headline> failures, ChangesView changes, List<Views.CheckRow> gates) {}

    private ComparePage() {}

    public static Path write(Changes changes, List<Verdict> gates, SiteFolder folder) throws IOException {
        Site.Page page = Site.onlyPage(folder, "compare", "What the change did");
        ChangesView shown = ChangesView.of(page, changes, any -> false, Optional.empty(), true);
        List<Views.Headline> failures = gates.stream()
                .filter(Verdict::isRed)
                .map(gate -> Views.Headline.of(gate, gate.finding(), "#" + Addresses.anchor(gate)))
                .toList();
        page.write(new View(failures, shown, Views.CheckRow.of(gates)));
        folder.write("summary.md", SummaryMarkdown.of(changes, gates));
        folder.write("changes.json", Json.print(ChangesJson.of(changes)));
        return folder.publish();
    }
}
