package org.prolifera.stability;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.prolifera.model.Formula;
import org.prolifera.model.Model;
import org.prolifera.model.ParameterException;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;

/** The constant rates that formulas tend to in a small tumour. */
final class OriginLimit {
    /** Shares of the capacity. A rate that has a limit is the same at both, along every ray. */
    private static final double[] SIZES = {1e-100, 1e-200};

    private static final double[] SLOW_SHARES = {0, 0.3, 0.5, 1};

    private OriginLimit() {}

    /** Of the untreated rates. Throws a {@link SpectrumException} that says why there is none. */
    static Model of(Model model) {
        return model.withTreatments(List.of())
                .withDrugs(List.of())
                .withSlow(cells -> of(model, cells, "slow."))
                .withFast(cells -> of(model, cells, "fast."));
    }

    private static Population of(Model model, Population cells, String prefix) {
        Map<String, Double> limits = new HashMap<>();
        cells.formulas().forEach((key, formula) -> limits.put(key, limit(model, formula, prefix + key)));
        try {
            return Population.of(
                    rate -> limits.getOrDefault(rate.key(), rate.of(cells))
                            * (rate == Rate.GROWTH ? limits.getOrDefault(Population.CROWDING, 1.0) : 1),
                    cells.kernel(),
                    cells.history());
        } catch (ParameterException e) {
            throw new SpectrumException("in a small tumour, " + prefix + e.getMessage()
                    + (limits.containsKey(Population.CROWDING) ? ", with its crowding" : ""));
        }
    }

    private static double limit(Model model, Formula formula, String path) {
        for (String name : formula.names().keySet()) {
            if (!List.of("S", "F", "P", "K", "pi").contains(name)) {
                throw new SpectrumException(
                        path + " depends on " + (name.equals("t") ? "time" : "the level of " + name));
            }
        }
        double capacity = model.carryingCapacity();
        DoubleBinaryOperator value = (total, share) -> formula.valueOrNaN(name -> switch (name) {
            case "S" -> share * total;
            case "F" -> (1 - share) * total;
            case "P" -> total;
            default -> name.equals("K") ? capacity : Math.PI;
        });
        double limit = value.applyAsDouble(0, 0);
        if (Double.isFinite(limit)) {
            return limit;
        }
        limit = value.applyAsDouble(SIZES[1] * capacity, 0);
        for (double size : SIZES) {
            for (double share : model.hasSlowCells() ? SLOW_SHARES : new double[1]) {
                if (!(Math.abs(value.applyAsDouble(size * capacity, share) - limit)
                        <= 1e-12 * Math.abs(limit) + 1e-50)) {
                    throw new SpectrumException(path + " has no limit as S and F go to 0");
                }
            }
        }
        return limit;
    }

    static void requireConstant(Model model) {
        if (model.withTreatments(List.of()).varies()) {
            throw new SpectrumException("equilibria are found only for constant rates");
        }
    }
}
