package org.prolifera.report.publish;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.prolifera.run.OutsideRun;
import org.prolifera.run.RunResult;
import org.prolifera.run.ScenarioResult;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.text.Digest;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;

/** Where things stand in a site, from its root. Names are plain ASCII, so no link needs encoding. */
public final class Addresses {
    public static final String RESULTS = "results.json";

    private static final Pattern PLAIN =
            Pattern.compile("(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[a-z0-9][a-z0-9_-]{0,59}");

    private final Set<String> scenarios = new HashSet<>();
    private final Map<String, String> places = new HashMap<>();

    public Addresses(RunResult result) {
        for (CalibrationRun run : result.calibrations()) {
            showAt(calibration(run.file().id()), run.verdicts());
        }
        for (OutsideRun.Probed probe : result.outside().map(OutsideRun::probes).orElse(List.of())) {
            showAt(probe(probe.examination().id()), probe.verdicts());
        }
        for (ScenarioResult scenario : result.scenarios()) {
            scenarios.add(scenario.id());
            String page = scenario(scenario.id());
            scenario.verdicts().forEach(verdict -> places.putIfAbsent(verdict.id(), page + onScenarioPage(verdict)));
        }
    }

    private void showAt(String page, List<Verdict> verdicts) {
        verdicts.forEach(verdict -> places.put(verdict.id(), page + "#" + anchor(verdict)));
    }

    public static String scenario(String id) {
        return "scenarios/" + slug(id) + ".html";
    }

    public static String calibration(String id) {
        return "calibrations/" + slug(id) + ".html";
    }

    public static String probe(String id) {
        return "probes/" + slug(id) + ".html";
    }

    public static String claim(String id) {
        return "claims/" + slug(id) + ".html";
    }

    /** The folder for a page's charts and downloads. */
    public static String filesOf(String page) {
        return page.replaceFirst("\\.html$", "/");
    }

    public static String anchor(Verdict verdict) {
        return slug(verdict.claim()) + "-" + Digest.of(verdict.id()).substring(0, 8);
    }

    public boolean hasScenario(String id) {
        return scenarios.contains(id);
    }

    /** The place that shows the most of why a check came out as it did. */
    public String evidence(Verdict verdict) {
        String place = places.get(verdict.id());
        return place != null ? place : claim(verdict.claim()) + "#" + anchor(verdict);
    }

    public static String onScenarioPage(Verdict verdict) {
        return "#" + (verdict.claim().equals(Regression.CLAIM) ? "baseline" : anchor(verdict));
    }

    /** A name that is already plain stays. Any other gains a digest, so that no two collide on any file system. */
    public static String slug(String name) {
        if (PLAIN.matcher(name).matches()) {
            return name;
        }
        String words = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        return (words.substring(0, Math.min(50, words.length())) + "-"
                        + Digest.of(name).substring(0, 10))
                .replaceFirst("^-+", "")
                .replace("--", "-");
    }
}
