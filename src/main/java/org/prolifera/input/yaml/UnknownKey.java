package org.prolifera.input.yaml;

import java.util.List;
import org.prolifera.input.Spelling;

/** Guesses what a user meant by a key that does not exist. */
final class UnknownKey {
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
        String meant = switch (Spelling.folded(key).replaceFirst("[sf]$", "")) {
            // The paper's symbols, with or without the cells' subscript.
            case "alpha", "α" -> "symmetricDivision";
            case "beta", "β" -> "switchingRate";
            case "r" -> "growthRate";
            case "k" -> known.contains("shape") ? "shape" : "carryingCapacity";
            case "lambda", "λ" -> "rate";
            case "u" -> "max";
            case "tau", "τ" -> "delay";
            case "phi", "φ" -> "history";
            default -> "";
        };
        String elsewhere = known.contains(meant) ? "" : " That belongs at another level";
        return "is an unknown key; "
                + (meant.isEmpty() ? Spelling.advice(key, known) : "did you mean '" + meant + "'?" + elsewhere);
    }
}
