package org.prolifera.verify;

import java.util.Collection;
import org.prolifera.output.Json;
import org.prolifera.text.Numbers;

/** How a check ended. Declared from worst to best, so that the smallest of several sums them up. */
public enum Status {
    FAILED,
    ERROR,
    PASSED,
    NOT_APPLICABLE;

    /** The name in results.json. */
    public String key() {
        return Json.word(this);
    }

    public String label() {
        return key().replace('-', ' ');
    }

    public boolean isRed() {
        return this == FAILED || this == ERROR;
    }

    public long countIn(Collection<Verdict> verdicts) {
        return verdicts.stream().filter(verdict -> verdict.status() == this).count();
    }

    /** The count of each status, in words. */
    public static String tally(Collection<Verdict> verdicts) {
        return PASSED.countIn(verdicts) + " passed, " + FAILED.countIn(verdicts) + " failed, "
                + Numbers.count(ERROR.countIn(verdicts), "error") + ", " + NOT_APPLICABLE.countIn(verdicts)
                + " not applicable";
    }

    public static Status of(Collection<Verdict> verdicts) {
        return verdicts.isEmpty() ? NOT_APPLICABLE : Verdict.worst(verdicts).status();
    }
}
