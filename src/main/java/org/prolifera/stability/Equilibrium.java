package org.prolifera.stability;

import java.util.List;
import java.util.stream.Stream;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;

/**
 * A steady state at capacity. The delay terms vanish there, so two eigenvalues are its whole spectrum.
 *
 * @param jacobian from the right-hand side itself, not from the paper's formulas
 */
public record Equilibrium(double slow, double fast, Jacobian jacobian) {
    /** The state at capacity with a given share of slow cells, linearised. */
    public static Equilibrium atCapacity(Equations equations, double capacity, double slowShare) {
        double slow = slowShare * capacity;
        double fast = capacity - slow;
        return new Equilibrium(slow, fast, Jacobian.present(equations, slow, fast, slow, fast, capacity / 4));
    }

    /**
     * (K, 0) and (0, K); with equal switching rates they end a line of equilibria. None without contact inhibition or slow cells, and
     * none whose cells die or switch unprompted: {@link SteadyState} finds those that then exist.
     */
    public static List<Equilibrium> corners(Model model) {
        OriginLimit.requireConstant(model);
        double capacity = model.carryingCapacity();
        Equations equations = model.equations();
        return Stream.of(atCapacity(equations, capacity, 1), atCapacity(equations, capacity, 0))
                .filter(corner -> model.contactInhibition()
                        && model.hasSlowCells()
                        && equations.slowRate(corner.slow, corner.fast, 0, 0) == 0
                        && equations.fastRate(corner.slow, corner.fast, 0, 0) == 0)
                .toList();
    }

    /** The rate at which the least damped perturbation grows: negative when the state attracts. */
    public double growthRate() {
        return jacobian.eigenvalues().get(0).real();
    }
}
