package org.prolifera.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.prolifera.input.Bundle;

/** The pages that are the same in every report: the model and the manual. */
final class ManualPages {
    static final String MODEL = "model.html";
    static final String CONTENTS = "manual/index.html";

    private static final Pattern CHAPTER = Pattern.compile("\\[([^]]+)]\\(([a-z-]+)\\.md\\)");
    private static final String DIAGRAM = "<p>[diagram]</p>";

    private ManualPages() {}

    /** Returns the chapters, which are those that the contents page links to. */
    static List<Views.Link> write(Site site) {
        List<Views.Link> chapters = new ArrayList<>(List.of(new Views.Link("Manual", CONTENTS)));
        CHAPTER.matcher(Bundle.text("site/manual/index.md"))
                .results()
                .forEach(link -> chapters.add(new Views.Link(link.group(1), "manual/" + link.group(2) + ".html")));
        for (Views.Link chapter : chapters) {
            site.page(chapter.href(), "manual", chapter.text())
                    .with("chapters", chapters)
                    .with(
                            "bodyHtml",
                            Markdown.ofSite(Bundle.text("site/" + chapter.href().replace(".html", ".md"))))
                    .write();
        }
        site.page(MODEL, "model", "The model")
                .with(
                        "bodyHtml",
                        Markdown.ofSite(Bundle.text("site/model.md")).replace(DIAGRAM, Bundle.text("site/model.svg")))
                .write();
        return chapters;
    }
}
