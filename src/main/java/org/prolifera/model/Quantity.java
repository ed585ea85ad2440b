package org.prolifera.model;

/** A density that can be drawn or observed. */
public enum Quantity {
    /** S. */
    SLOW,
    /** F. */
    FAST,
    /** P = S + F. */
    TOTAL;

    /** This quantity, given both densities. */
    public double of(double slow, double fast) {
        return this == SLOW ? slow : this == FAST ? fast : slow + fast;
    }

    /** The paper's letter for it. */
    public String symbol() {
        return this == SLOW ? "S" : this == FAST ? "F" : "P";
    }
}
