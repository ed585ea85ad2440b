package org.prolifera.input.yaml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.prolifera.input.Spelling;

/** Guesses what a user meant by a key that does not exist. */
final class UnknownKey {
    /** The paper's symbols, and the keys that they stand for. */
    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            Map.entry("alpha|α", "symmetricDivision"),
            Map.entry("beta|β", "switchingRate"),
            Map.entry("r", "growthRate"),
            Map.entry("k", "carryingCapacity shape"),
            Map.entry("lambda|λ", "rate"),
            Map.entry("u", "max"),
            Map.entry("tau|τ", "delay"),
            Map.entry("phi|φ", "history"));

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
                Optional<String> here =
                        meanings.stream().filter(known::contains).findFirst();
                return "is an unknown key; did you mean '" + here.orElse(meanings.get(0)) + "'?"
                        + (here.isPresent() ? "" : " That belongs at another level");
            }
        }
        return "is an unknown key; " + Spelling.advice(key, known);
    }
}
