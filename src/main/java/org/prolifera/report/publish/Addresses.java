package org.prolifera.report.publish;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.prolifera.run.RunResult;
import org.prolifera.run.ScenarioResult;
import org.prolifera.text.Digest;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;

/** Where things stand in a site, from its root. Names are plain ASCII, so no link needs encoding. */
public final class Addresses {
    public static final String RESULTS = "results.json";

    private static final Pattern PLAIN =
            Pattern.compile("(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[a-z0-9][a-z0-9_-]{0,59}");

    private final Set<String> scenarios;
    private final Set<String> shownWithScenario;
    private final Map<String, String> ownPages = new HashMap<>();

    public Addresses(RunResult result) {
        result.calibrations()
                .forEach(run -> run.verdicts()
                        .forEach(verdict -> ownPages.put(
                                verdict.id(), calibration(run.file().id()))));
        result.outside()
                .ifPresent(run -> run.probes()
                        .forEach(probe -> probe.verdicts()
                                .forEach(verdict -> ownPages.put(
                                        verdict.id(), probe(probe.examination().id())))));
        scenarios = result.scenarios().stream().map(ScenarioResult::id).collect(Collectors.toSet());
        shownWithScenario = result.scenarios().stream()
                .flatMap(scenario -> scenario.verdicts().stream())
                .map(Verdict::id)
                .collect(Collectors.toSet());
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
        if (ownPages.containsKey(verdict.id())) {
            return ownPages.get(verdict.id()) + "#" + anchor(verdict);
        }
        String scenario = verdict.scenario();
        if (scenario == null || !shownWithScenario.contains(verdict.id())) {
            return claim(verdict.claim()) + "#" + anchor(verdict);
        }
        return scenario(scenario) + onScenarioPage(verdict);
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
