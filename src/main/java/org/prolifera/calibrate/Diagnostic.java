package org.prolifera.calibrate;

import java.util.Locale;

/**
 * One reason to doubt a calibration that was looked for, and what came of it.
 *
 * @param kind the key of a {@link Kind}; later releases may add others
 */
public record Diagnostic(String kind, Finding finding, String sentence) {
    /** What is looked for. */
    public enum Kind {
        /** The residuals are autocorrelated. */
        STREAKS,
        /** Some wells stay higher, or grow faster, than others. */
        WELLS_DIFFER,
        /** The scatter grows with the count, under normal noise. */
        NOISE_GROWS,
        /** A prediction uses a number that was typed in. */
        NOT_ESTIMATED;

        /** As in {@code wells-differ}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** What was not detected may still be there. */
    public enum Finding {
        /** It is a caution. */
        FOUND,
        /** It was tested for, and did not show. */
        NOT_DETECTED,
        /** These data could not show it. */
        UNTESTED
    }

    /** Whether it was found. */
    public boolean isCaution() {
        return finding == Finding.FOUND;
    }
}
