package org.prolifera.report.page;

import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.report.publish.Addresses;
import org.prolifera.run.Claim;
import org.prolifera.run.RunResult;
import org.prolifera.run.ScenarioResult;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.verify.Verdict;

/** What the search box looks through, as a script, since a page opened from a file cannot fetch. */
public final class SearchIndex {
    private static final int LONGEST_TEXT = 6000;
    private static final Pattern SECTION =
            Pattern.compile("(?s)<h[1-3] id=\"([^\"]*)\">(.*?)</h[1-3]>(.*?)(?=<h[1-3] id=|\\z)");

    /**
     * One page, or one section of it.
     *
     * @param names what else a reader may call it
     */
    public record Entry(String kind, String title, String href, String names, String text) {
        public Entry {
            text = text.substring(0, Math.min(LONGEST_TEXT, text.length()));
        }
    }

    private SearchIndex() {}

    public static String of(RunResult result, List<Views.Link> navigation, List<Entry> manual) {
        List<Entry> entries = new ArrayList<>();
        for (ScenarioResult scenario : result.scenarios()) {
            ScenarioFile file = scenario.file();
            String text = String.join(" ", file.tags()) + " " + file.description();
            entries.add(
                    new Entry("Scenario", ScenarioPage.title(file), Addresses.scenario(file.id()), file.id(), text));
        }
        for (CalibrationRun run : result.calibrations()) {
            CalibrationFile file = run.file();
            entries.add(new Entry(
                    "Calibration", file.title(), Addresses.calibration(file.id()), run.name(), file.description()));
        }
        for (Claim claim : result.claims()) {
            String names = String.join(" | ", claim.id(), claim.label(), claim.source());
            Stream<String> checks =
                    result.verdictsOn(claim).stream().map(Verdict::check).distinct();
            String text = checks.limit(10).collect(Collectors.joining(". "))
                    + claim.body().replaceAll("(?m)^##.*", "");
            entries.add(new Entry("Claim", claim.title(), Addresses.claim(claim.id()), names, text));
        }
        navigation.stream()
                .filter(link -> !link.href().contains("/") && !link.href().equals(ManualPages.MODEL))
                .forEach(link -> entries.add(new Entry("Page", link.text(), link.href(), "", "")));
        entries.addAll(manual);
        return "window.searchIndex = "
                + new GsonBuilder().disableHtmlEscaping().create().toJson(entries) + ";\n";
    }

    /** An entry for each heading of one of our own pages. */
    static List<Entry> sections(String kind, Views.Link page, String html) {
        List<Entry> entries = new ArrayList<>();
        for (Matcher section = SECTION.matcher(html); section.find(); ) {
            String heading = plain(section.group(2));
            String text = plain(section.group(3));
            String href = page.href() + "#" + section.group(1);
            entries.add(
                    section.group().startsWith("<h1")
                            ? new Entry(kind, page.text(), page.href(), heading, text)
                            : new Entry(kind + ": " + page.text(), heading, href, "", text));
        }
        return entries;
    }

    private static String plain(String html) {
        return html.replaceAll("</?(code|em|strong|a|span)\\b[^>]*>", "")
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&")
                .strip();
    }
}
