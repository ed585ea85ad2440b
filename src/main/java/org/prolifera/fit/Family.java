package org.prolifera.fit;

import java.util.Locale;

/** The families of kernel that can be fitted. */
public enum Family {
    /** Any positive shape and rate. */
    GAMMA,
    /** A whole shape and a rate. */
    ERLANG,
    /** The mean and standard deviation of the logarithm. */
    LOGNORMAL,
    /** Up to 199 equal phases and one slower phase. */
    HYPOEXPONENTIAL;

    /** The member of this family under which the durations are most likely. */
    public Fit fit(Durations data) {
        return switch (this) {
            case GAMMA -> new Fit(this, GammaLifetime.fit(data), 2, data);
            case ERLANG -> new Fit(this, GammaLifetime.fitErlang(data), 2, data);
            case LOGNORMAL -> new Fit(this, LognormalLifetime.fit(data), 2, data);
            case HYPOEXPONENTIAL -> new Fit(this, HypoexponentialLifetime.fit(data), 3, data);
        };
    }

    /** The family's name in a scenario file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
