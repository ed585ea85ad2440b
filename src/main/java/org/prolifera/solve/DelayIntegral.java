package org.prolifera.solve;

import java.util.Optional;
import org.prolifera.model.Population;

/** The integral of one population's past against its kernel, without the cells that have left their cycle since. */
sealed interface DelayIntegral permits ErlangChain, PanelQuadrature, Undelayed {
    /** Up to this ratio between a density in a kernel's tail and one in its bulk, the kernel's cut costs no digit that matters. */
    double ORDINARY_TAIL_RATIO = 1e3;

    /** In closed form where there is one. */
    static DelayIntegral of(Population cells, Past past, double capacity) {
        if (cells.kernel().max() == 0) {
            return new Undelayed(cells.history().at(0));
        }
        Optional<ErlangChain> chain = ErlangChain.of(cells, past.historyLossRate);
        return chain.isPresent() ? chain.get() : new PanelQuadrature(cells, past, capacity);
    }

    /** The integral at time zero. */
    double atStart();

    /** The integral at each node of a step, during which cells are lost from their cycle at a constant rate. */
    StageIntegrals over(double start, double length, double density, double lossRate);

    /** Takes note of a step that has joined the {@link Past}, and returns the integral from which the next one starts. */
    default double advance(Panel step, double startDensity, double[] slopes, double lossRate, StageIntegrals stages) {
        return stages.atEnd(slopes);
    }

    /** Keeps a share of whatever it holds beside the {@link Past}. */
    default void thin(double survival) {}
}
