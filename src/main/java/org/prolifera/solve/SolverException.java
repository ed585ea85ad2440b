package org.prolifera.solve;

/** The solver gave up rather than return an answer that it cannot stand behind. */
public final class SolverException extends RuntimeException {
    private final boolean tooSensitive;

    /** The message says where and why. */
    public SolverException(String message) {
        this(message, false);
    }

    private SolverException(String message, boolean tooSensitive) {
        super(message);
        this.tooSensitive = tooSensitive;
    }

    static SolverException tooSensitive(String message) {
        return new SolverException(message, true);
    }

    /** Whether the problem magnifies errors beyond the tolerance, so that a looser one may succeed. */
    public boolean isTooSensitive() {
        return tooSensitive;
    }
}
