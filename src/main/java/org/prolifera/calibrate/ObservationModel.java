package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.solve.Solution;

/** How one experiment's measurements relate to the truth. It owns each measurement's well. */
final class ObservationModel {
    /** A curve that has no cells where some were counted is taken as so many e-folds off. */
    private static final double FURTHEST = 700;

    /** The measurements of one quantity at one time. Only their mean level can tell one model from another. */
    record Sample(Quantity quantity, double time, double[] levels, List<String> wells, double mean) {
        int size() {
            return levels.length;
        }

        boolean areWellsKnown() {
            return !wells.contains("");
        }

        /** The sum of squares about the mean, which no model can reduce. */
        double pureError() {
            return Arrays.stream(levels).map(one -> (one - mean) * (one - mean)).sum();
        }
    }

    /** One measurement, with the index, the time and the mean level of its sample. */
    record Reading(int row, double time, double mean, double level) {}

    final NoiseScale noise;

    /** By quantity, and then in order of time. */
    final List<Sample> samples = new ArrayList<>();

    /** What each sample's mean residual is multiplied by in a fit: the root of its size. */
    final double[] weights;

    /** Counts of zero or less, which have no logarithm. Only data that are held out may have them. */
    final int leftOut;

    final OptionalDouble maxRmse;

    ObservationModel(Observations observations, NoiseScale noise) {
        this.noise = noise;
        maxRmse = observations.maxRmse();
        Map<Quantity, Map<Double, List<Observations.Point>>> groups = new EnumMap<>(Quantity.class);
        observations.points().stream()
                .filter(point -> Double.isFinite(noise.level(point.value())))
                .forEach(point -> groups.computeIfAbsent(point.quantity(), quantity -> new TreeMap<>())
                        .computeIfAbsent(point.time() + 0.0, time -> new ArrayList<>())
                        .add(point));
        groups.forEach((quantity, byTime) -> byTime.forEach((time, points) -> {
            double[] levels =
                    Vectors.of(points.size(), i -> noise.level(points.get(i).value()));
            List<String> wells = points.stream().map(Observations.Point::well).toList();
            double mean = Arrays.stream(levels).average().orElseThrow();
            samples.add(new Sample(quantity, time, levels, wells, mean));
        }));
        weights = samples.stream().mapToDouble(one -> Math.sqrt(one.size())).toArray();
        leftOut = observations.points().size() - size();
    }

    /** The indices of some samples. */
    int[] rows(Predicate<Sample> among) {
        return IntStream.range(0, samples.size())
                .filter(i -> among.test(samples.get(i)))
                .toArray();
    }

    /** The measurements of some samples, by the names of their wells. */
    Map<String, List<Reading>> byWell(Predicate<Sample> among) {
        Map<String, List<Reading>> wells = new LinkedHashMap<>();
        for (int row : rows(among)) {
            Sample sample = samples.get(row);
            for (int i = 0; i < sample.size(); i++) {
                wells.computeIfAbsent(sample.wells.get(i), name -> new ArrayList<>())
                        .add(new Reading(row, sample.time, sample.mean, sample.levels[i]));
            }
        }
        return wells;
    }

    int size() {
        return samples.stream().mapToInt(Sample::size).sum();
    }

    double pureError() {
        return samples.stream().mapToDouble(Sample::pureError).sum();
    }

    /** The measurements beyond the first of each sample: the degrees of freedom of the pure error. */
    int repeats() {
        return size() - samples.size();
    }

    /** The sum of the squares of the data, in the sense that makes a residual relative. */
    double squaredSize() {
        return samples.stream()
                .mapToDouble(one -> noise.isLogarithmic() ? one.size() : Vectors.dot(one.levels, one.levels))
                .sum();
    }

    private double level(Solution solution, Sample sample) {
        return noise.level(density(solution, sample.quantity, sample.time));
    }

    static double density(Solution solution, Quantity quantity, double time) {
        return quantity == Quantity.TOTAL
                ? solution.total(time)
                : quantity == Quantity.SLOW ? solution.slow(time) : solution.fast(time);
    }

    /** Each sample's mean less the curve. */
    double[] meanResiduals(Solution solution) {
        return Vectors.of(samples.size(), i -> {
            double level = level(solution, samples.get(i));
            return Double.isFinite(level) ? samples.get(i).mean - level : FURTHEST;
        });
    }

    /** Each sample's mean residual times its weight. Their squares and the pure error add up to the rss. */
    double[] weightedResiduals(Solution solution) {
        return Vectors.of(samples.size(), i -> weights[i] * (samples.get(i).mean - level(solution, samples.get(i))));
    }
}
