package org.prolifera.verify.study.command;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.prolifera.stability.Root;
import org.prolifera.stability.SteadyState;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.check.MixedStates;
import org.prolifera.verify.check.OriginRoots;
import org.prolifera.verify.independent.Modes;
import org.prolifera.verify.independent.Rates;
import org.prolifera.verify.independent.Regime;
import org.prolifera.verify.independent.WrittenModel;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** What {@code stability} prints, against the paper's formulas and a second count of the roots. */
public final class StabilityOutput {
    public static final Study STUDY = ScratchFolder.study("dominant-root", (folder, result) -> {
        String usual = ScratchFolder.SCENARIO;
        judge("the usual case", usual, folder, result);
        judge("equal switching rates", usual.replace("switchingRate: 0.002", "switchingRate: 0.02"), folder, result);
        judge(
                "a complex dominant root",
                usual.replaceAll("symmetricDivision: .*", "symmetricDivision: 0.05")
                        .replace("growthRate: 0.03", "growthRate: 0.07")
                        .replaceAll("(lognormal|gamma), .*}", "uniform, min: 140, max: 150}"),
                folder,
                result);
        treated(folder, result);
    });

    /** Closed forms against central differences that are exact but for rounding. */
    private static final double LIMIT = 1e-12;

    private StabilityOutput() {}

    private static void judge(String name, String text, ScratchFolder folder, StudyResult result) {
        WrittenModel model = folder.scenario(text).written();
        Modes modes = Modes.atOrigin(model);
        result.add(
                "stability prints the dominant root, for " + name, folder.judge("stability @s.yaml --json", 0, out -> {
                    JsonElement json = JsonParser.parseString(out);
                    return OriginRoots.rightmost(
                            modes,
                            new Root(
                                    ScratchFolder.number(json, "origin.growthRate"),
                                    ScratchFolder.number(json, "origin.angularFrequency")));
                }));
        result.add(
                "stability prints its other figures rightly, for " + name,
                folder.judge(
                        "stability @s.yaml --json",
                        0,
                        out -> figures(
                                JsonParser.parseString(out),
                                folder.run("stability @s.yaml").out(),
                                model)));
    }

    private static void treated(ScratchFolder folder, StudyResult result) {
        WrittenModel model = folder.scenario(ScratchFolder.TREATED).written();
        String[] words = folder.run("stability @s.yaml").out().split("\n\n", -1);
        result.add(
                "stability prints the root and the equilibria with death and spontaneous switching",
                folder.judge(
                        "stability @s.yaml --json",
                        0,
                        out -> held(
                                JsonParser.parseString(out),
                                words[0],
                                "Untreated, a small tumour grows.",
                                model,
                                model.untreated())));
        result.add(
                "stability prints them with a treatment held on",
                folder.judge(
                        "stability @s.yaml --json",
                        0,
                        out -> held(
                                JsonParser.parseString(out)
                                        .getAsJsonObject()
                                        .getAsJsonArray("treatments")
                                        .get(0),
                                words[1],
                                "With drug held on, a small tumour dies out.",
                                model,
                                model.treated().get(0))));
    }

    private static Measurement held(JsonElement json, String words, String heading, WrittenModel model, Regime regime) {
        double root = ScratchFolder.number(json, "origin.growthRate");
        List<SteadyState> states = json.getAsJsonObject().getAsJsonArray("equilibria").asList().stream()
                .map(state -> new SteadyState(
                        ScratchFolder.number(state, "S"),
                        ScratchFolder.number(state, "F"),
                        SteadyState.Kind.valueOf(state.getAsJsonObject()
                                .get("kind")
                                .getAsString()
                                .toUpperCase(Locale.ROOT))))
                .toList();
        boolean isInWords = words.startsWith(heading + "\n(0, 0): " + (root > 0 ? "unstable" : "stable")
                        + "\n  dominant root " + Numbers.rounded(root, 6))
                && states.stream()
                        .allMatch(state -> words.contains(
                                "(" + Numbers.rounded(state.slow(), 6) + ", " + Numbers.rounded(state.fast(), 6) + "): "
                                        + state.kind().name().toLowerCase(Locale.ROOT)));
        List<String> faults = Stream.of(
                        OriginRoots.rightmost(new Modes(model, regime, 0, 0), new Root(root, 0)),
                        MixedStates.drift(model, regime, states),
                        MixedStates.spectra(model, regime, states),
                        MixedStates.missed(model, regime, states, false),
                        Measurement.atMost(isInWords ? 0 : 1, 0, "the words differ from the JSON"))
                .filter(measurement -> measurement.status() != Status.PASSED)
                .map(Measurement::describe)
                .toList();
        return Measurement.atMost(
                faults.size(),
                0,
                faults.isEmpty()
                        ? "the root, and " + Numbers.count(states.size(), "state") + " with cells"
                        : faults.get(0));
    }

    private static Measurement figures(JsonElement json, String words, WrittenModel model) {
        Rates slow = model.untreated().slow();
        Rates fast = model.untreated().fast();
        double beta = slow.induced() - fast.induced();
        double growth = ScratchFolder.number(json, "origin.growthRate");
        int count = OriginRoots.secondCount(Modes.atOrigin(model));
        Map<String, Double> expected = new TreeMap<>(Map.of(
                "r", slow.growth() / fast.growth(),
                "beta", beta / fast.growth(),
                "origin.dominantRoot", growth / fast.growth(),
                "origin.unstableRoots", (double) count));
        List<String> phrases = new ArrayList<>(List.of(
                "(0, 0): unstable\n  dominant root " + Numbers.rounded(growth, 6),
                "(dimensionless " + Numbers.rounded(growth / fast.growth(), 6),
                "\n  " + Numbers.count(count, "root") + " in the right"));
        List<String> wrong = new ArrayList<>();
        for (int corner = 0; corner < 2; corner++) {
            double refill = -(corner == 0 ? slow : fast).growth();
            double invasion = corner == 0 ? beta : -beta;
            String kind = invasion > 0 ? "unstable" : invasion < 0 ? "stable" : "neutral";
            expected.put("corners." + corner + ".S", corner == 0 ? model.capacity() : 0);
            expected.put("corners." + corner + ".F", corner == 0 ? 0 : model.capacity());
            expected.put("corners." + corner + ".eigenvalues.0", Math.max(refill, invasion));
            expected.put("corners." + corner + ".eigenvalues.1", Math.min(refill, invasion));
            phrases.add((corner == 0 ? "(500, 0): " : "(0, 500): ") + kind + "\n  eigenvalues "
                    + Numbers.rounded(Math.max(refill, invasion), 6) + " and "
                    + Numbers.rounded(Math.min(refill, invasion), 6));
            if (!json.getAsJsonObject()
                    .getAsJsonArray("corners")
                    .get(corner)
                    .toString()
                    .contains('"' + kind + '"')) {
                wrong.add("corners." + corner + ".kind");
            }
        }
        expected.forEach((path, value) -> {
            if (!(Distance.relative(ScratchFolder.number(json, path), value) <= LIMIT)) {
                wrong.add(path);
            }
        });
        if (json.toString().contains("\"lineOfEquilibria\":true") != (beta == 0)
                || words.contains("S + F = K") != (beta == 0)) {
            wrong.add("the line of equilibria");
        }
        phrases.stream()
                .filter(phrase -> !words.contains(phrase))
                .forEach(phrase -> wrong.add("“" + phrase.strip().replace("\n ", "") + "”"));
        return Measurement.atMost(
                wrong.size(),
                0,
                wrong.isEmpty()
                        ? expected.size() + " figures, in JSON and in words"
                        : "wrong: " + String.join(", ", wrong));
    }
}
