package org.prolifera.stability;

/** The roots at the origin could not be counted or located within the work limit. */
public final class SpectrumException extends RuntimeException {
    SpectrumException(String message) {
        super(message);
    }
}
