package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.prolifera.resources.Bundle;

/** The pages that are the same in every report: the model and the manual. */
public final class ManualPages {
    public static final String MODEL = "model.html";
    public static final String CONTENTS = "manual/index.html";

    private static final Pattern CHAPTER = Pattern.compile("\\[([^]]+)]\\(([a-z-]+)\\.md\\)");
    private static final String DIAGRAM = "<p>[diagram]</p>";

    public record View(List<Views.Link> chapters, String bodyHtml) {}

    private ManualPages() {}

    /** The chapters are those that the contents page links to. Returns their sections. */
    public static List<SearchIndex.Entry> write(Site site) {
        List<Views.Link> chapters = new ArrayList<>(List.of(new Views.Link("Manual", CONTENTS)));
        CHAPTER.matcher(Bundle.text("site/manual/index.md"))
                .results()
                .forEach(link -> chapters.add(new Views.Link(link.group(1), "manual/" + link.group(2) + ".html")));
        List<SearchIndex.Entry> sections = new ArrayList<>();
        for (Views.Link chapter : chapters) {
            String html = Markdown.ofSite(Bundle.text("site/" + chapter.href().replace(".html", ".md")));
            site.page(chapter.href(), "manual", chapter.text()).write(new View(chapters, html));
            sections.addAll(SearchIndex.sections("Manual", chapter, html));
        }
        String model = Markdown.ofSite(Bundle.text("site/model.md"));
        site.page(MODEL, "model", "The model")
                .write(new View(List.of(), model.replace(DIAGRAM, Bundle.text("site/model.svg"))));
        sections.addAll(SearchIndex.sections("Page", new Views.Link("The model", MODEL), model));
        return sections;
    }
}
