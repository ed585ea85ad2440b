package org.prolifera.stability;

/** An eigenvalue, or a root of the characteristic equation. */
public record Root(double real, double imaginary) {
    /** The same root in another unit of time. */
    public Root times(double factor) {
        return new Root(real * factor, imaginary * factor);
    }
}
