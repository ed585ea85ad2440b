package org.prolifera;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Follows every link, anchor and image of a site. */
public final class Links {
    private Links() {}

    public static Document page(Path file) {
        try {
            return Jsoup.parse(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every file below a folder, by its name from there. */
    public static Map<String, Path> files(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .collect(Collectors.toMap(
                            file -> folder.relativize(file).toString(), file -> file, (a, b) -> a, TreeMap::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What does not resolve within the site, and ids that a page has twice. */
    public static List<String> broken(Path site) {
        Map<Path, Document> pages = files(site).values().stream()
                .filter(file -> file.toString().endsWith(".html"))
                .collect(Collectors.toMap(Path::normalize, Links::page));
        List<String> broken = new ArrayList<>(pages.isEmpty() ? List.of("there are no pages") : List.of());
        pages.forEach((file, page) -> {
            List<String> ids = page.select("[id]").eachAttr("id");
            ids.stream()
                    .filter(id -> Collections.frequency(ids, id) > 1)
                    .forEach(id -> broken.add(file + " repeats #" + id));
            for (Element element : page.select("[href], [src]")) {
                String target = element.hasAttr("href") ? element.attr("href") : element.attr("src");
                URI uri = URI.create(target);
                if (uri.isAbsolute() && element.nameIs("a")) {
                    continue;
                }
                Path destination = uri.getPath().isEmpty()
                        ? file
                        : file.resolveSibling(uri.getPath()).normalize();
                boolean resolves = !target.isEmpty()
                        && destination.startsWith(site)
                        && Files.isRegularFile(destination)
                        && (uri.getFragment() == null
                                || pages.get(destination).getElementById(uri.getFragment()) != null);
                if (!resolves) {
                    broken.add(file + " → " + target);
                }
            }
        });
        return broken;
    }
}
