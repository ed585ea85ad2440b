package org.prolifera.verify.check;

/** The scenario is sound, but this check cannot tell anything from it. */
final class Undecidable extends RuntimeException {
    Undecidable(String reason, RuntimeException cause) {
        super(reason + ": " + cause.getMessage(), cause);
    }
}
