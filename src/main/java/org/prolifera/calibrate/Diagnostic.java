package org.prolifera.calibrate;

/**
 * One reason to doubt a calibration that was looked for, and what came of it.
 *
 * @param kind {@code streaks}, {@code wells-differ}, {@code noise-grows} or {@code not-estimated}; later releases may add more
 */
public record Diagnostic(String kind, Finding finding, String sentence) {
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
