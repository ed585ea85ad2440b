package org.prolifera.calibrate;

import java.util.List;
import org.prolifera.model.ParameterException;
import org.prolifera.text.Numbers;

/**
 * A number to estimate, and the range in which to look for it.
 *
 * @param key its path in a scenario file, such as {@code fast.growthRate}
 * @param perScenario whether each fitted scenario gets a value of its own, in place of one for all
 * @param per the keys of {@link Experiment#arm} that divide the arms into groups, each with a value of its own
 */
public record Unknown(String key, double from, double to, boolean perScenario, List<String> per) {

    /** Refuses a range that is empty or not finite with a {@link ParameterException}. */
    public Unknown {
        per = List.copyOf(per);
        if (!(from < to && Double.isFinite(to - from))) {
            throw new ParameterException(
                    key,
                    "needs a range whose from is below its to, but has " + Numbers.exact(from) + " and "
                            + Numbers.exact(to));
        }
    }

    /** One that all the arms of a scenario share. */
    public Unknown(String key, double from, double to, boolean perScenario) {
        this(key, from, to, perScenario, List.of());
    }

    /** One value for every scenario that has the key. */
    public static Unknown shared(String key, double from, double to) {
        return new Unknown(key, from, to, false);
    }
}
