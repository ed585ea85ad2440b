package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.prolifera.Links;
import org.prolifera.input.TextFile;

/** A written page, whose parts are found by what a reader would look for, wherever they stand. */
record Page(Path file, Document html) {
    Page(Path file) {
        this(file, Links.page(file));
    }

    String text() {
        return html.text();
    }

    String heading() {
        return html.expectFirst("h1").text();
    }

    /** The section under a heading. */
    Element section(String heading) {
        return html.select("h2, h3").stream()
                .filter(found -> found.text().startsWith(heading))
                .findFirst()
                .orElseThrow(() -> new AssertionError(file + " has no heading " + heading))
                .parent();
    }

    /** The titles of its charts, in order. */
    List<String> chartTitles() {
        return html.select("figure img").stream()
                .map(image -> new Chart(linked(image.attr("src"))).title())
                .toList();
    }

    /** By its title, or the start of that. The page must give the chart's own caption. */
    Chart chart(String title) {
        Element image = image(title);
        Chart chart = new Chart(linked(image.attr("src")));
        assertThat(image.attr("alt")).isEqualTo("Chart: " + chart.title() + ". " + chart.caption());
        return chart;
    }

    Element image(String title) {
        return html.select("figure img").stream()
                .filter(image -> image.attr("alt").startsWith("Chart: " + title))
                .findFirst()
                .orElseThrow(() -> new AssertionError(file + " has no chart " + title));
    }

    /** The cells of each row of the table whose caption starts so, the headers first. */
    List<List<String>> table(String caption) {
        return html.select("caption").stream()
                .filter(found -> found.text().startsWith(caption))
                .findFirst()
                .orElseThrow(() -> new AssertionError(file + " has no table " + caption))
                .parent()
                .select("tr")
                .stream()
                .map(row -> row.children().stream()
                        .map(cell -> Printed.plain(cell.text()))
                        .toList())
                .toList();
    }

    /** The file behind a link with this text. */
    String download(String text) {
        return TextFile.read(
                linked(html.expectFirst("a[download]:containsOwn(" + text + ")").attr("href")), 16);
    }

    private Path linked(String address) {
        return file.resolveSibling(address).normalize();
    }
}
