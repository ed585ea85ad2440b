package org.prolifera.solve;

import java.util.Arrays;

/** With no delay, the integral is the present density. */
record Undelayed(double atStart) implements DelayIntegral {
    @Override
    public StageIntegrals over(double start, double length, double density, double lossRate) {
        double[] level = new double[Radau.STAGES];
        Arrays.fill(level, density);
        return new StageIntegrals(level, Radau.RISE, 0, 1, Math.abs(density), Radau.STAGES);
    }
}
