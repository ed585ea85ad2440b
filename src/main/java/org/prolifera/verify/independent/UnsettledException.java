package org.prolifera.verify.independent;

/** A question that should have an answer could not be settled. A check that meets this is in error. */
public final class UnsettledException extends RuntimeException {
    public UnsettledException(String reason) {
        super(reason);
    }
}
