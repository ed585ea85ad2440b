package org.prolifera.model;

/** A parameter has a value that means nothing. */
public final class ParameterException extends IllegalArgumentException {
    private final String key;
    private final String reason;

    /** The reason follows the key, as in "must be positive". */
    public ParameterException(String key, String reason) {
        super(key + " " + reason);
        this.key = key;
        this.reason = reason;
    }

    /** The parameter's key in a scenario file. */
    public String key() {
        return key;
    }

    /** What is wrong, with the offending value. */
    public String reason() {
        return reason;
    }
}
