package org.prolifera.input.yaml;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.prolifera.input.Spelling;

/** Guesses what a user meant by a key that does not exist. */
final class UnknownKey {
    /** The paper's symbols, and the keys that they stand for. */
    private static final Map<String, String> SYMBOLS = new TreeMap<>(Map.of(
            "alpha|α",
            "symmetricDivision",
            "beta|β",
            "switchingRate",
            "r",
            "growthRate",
            "k",
            "carryingCapacity shape",
            "lambda|λ",
            "rate",
            "u",
            "max",
            "tau|τ",
            "delay",
            "phi|φ",
            "history"));

    private UnknownKey() {}

    static String explain(String key, List<String> known) {
        if (Character.isDigit(key.isEmpty() ? ' ' : key.charAt(0))) {
            return "looks like the end of a number with a decimal comma; write a point";
        }
        if (key.equalsIgnoreCase("scale") && known.contains("rate")) {
            return "is an unknown key; write 'rate', which is 1 / scale";
        }
        if (key.contains(":")) {
            return "is an unknown key; put a space after the colon";
        }
        for (Map.Entry<String, String> symbol : SYMBOLS.entrySet()) {
            if (Spelling.folded(key).matches("(" + symbol.getKey() + ")[sf]?")) {
                List<String> meanings = List.of(symbol.getValue().split(" "));
                return meanings.stream()
                        .filter(known::contains)
                        .findFirst()
                        .map(meant -> "is an unknown key; did you mean '" + meant + "'?")
                        .orElse("is an unknown key; did you mean '" + meanings.get(0)
                                + "'? That belongs at another level");
            }
        }
        return "is an unknown key; " + Spelling.advice(key, known);
    }
}
