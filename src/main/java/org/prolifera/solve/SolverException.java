package org.prolifera.solve;

/** The solver gave up rather than return an answer that it cannot stand behind. */
public final class SolverException extends RuntimeException {
    /** The message says where and why. */
    public SolverException(String message) {
        super(message);
    }
}
