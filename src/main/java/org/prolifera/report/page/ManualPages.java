package org.prolifera.report.page;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.prolifera.resources.Bundle;

/** The pages that are the same in every report: the model and the manual. */
public final class ManualPages {
    public static final String MODEL = "model.html";
    public static final String CONTENTS = "manual/index.html";

    private static final Pattern CHAPTER = Pattern.compile("\\[([^]]+)]\\(([a-z-]+)\\.md\\)");
    private static final String DIAGRAM = "<p>[diagram]</p>";

    public record View(List<Views.Link> chapters, String bodyHtml) {}

    /** A page's HTML, and what the search finds in it. */
    private record Rendered(Views.Link link, String html, List<SearchIndex.Entry> sections) {
        static Rendered of(String kind, Views.Link link) {
            String html = Markdown.ofSite(Bundle.text("site/" + link.href().replace(".html", ".md")));
            return new Rendered(link, html, SearchIndex.sections(kind, link, html));
        }
    }

    private final List<Rendered> chapters;
    private final Rendered model = Rendered.of("Page", new Views.Link("The model", MODEL));

    /** The chapters are those that the contents page links to. It needs no result, so it can be made while a catalogue is read. */
    public ManualPages() {
        chapters = Stream.concat(
                        Stream.of(new Views.Link("Manual", CONTENTS)),
                        CHAPTER.matcher(Bundle.text("site/manual/index.md"))
                                .results()
                                .map(link -> new Views.Link(link.group(1), "manual/" + link.group(2) + ".html")))
                .map(link -> Rendered.of("Manual", link))
                .toList();
    }

    public void write(Site site) {
        List<Views.Link> links = chapters.stream().map(Rendered::link).toList();
        chapters.forEach(chapter ->
                site.page(chapter.link.href(), "manual", chapter.link.text()).write(new View(links, chapter.html)));
        site.page(MODEL, "model", model.link.text())
                .write(new View(List.of(), model.html.replace(DIAGRAM, Bundle.text("site/model.svg"))));
    }

    public List<SearchIndex.Entry> sections() {
        return Stream.concat(chapters.stream(), Stream.of(model))
                .flatMap(page -> page.sections.stream())
                .toList();
    }
}
