package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.solve.Solution;

/**
 * How one experiment's measurements relate to the truth. It owns each measurement's well, and the likelihood.
 */
final class ObservationModel {
    /** The measurements of one quantity at one time. Only their mean level can tell one model from another. */
    record Sample(Quantity quantity, double time, double[] levels, List<String> wells, double mean) {
        int size() {
            return levels.length;
        }

        /** The sum of squares about the mean, which no model can reduce. */
        double pureError() {
            return Arrays.stream(levels)
                    .map(level -> (level - mean) * (level - mean))
                    .sum();
        }
    }

    final NoiseScale noise;

    /** By quantity, and then in order of time. */
    final List<Sample> samples = new ArrayList<>();

    /** Counts of zero or less, which have no logarithm. Only data that are held out may have them. */
    final int leftOut;

    ObservationModel(Observations observations, NoiseScale noise) {
        this.noise = noise;
        Map<Quantity, Map<Double, List<Observations.Point>>> groups = new EnumMap<>(Quantity.class);
        observations.points().stream()
                .filter(point -> Double.isFinite(noise.level(point.value())))
                .forEach(point -> groups.computeIfAbsent(point.quantity(), quantity -> new TreeMap<>())
                        .computeIfAbsent(point.time() + 0.0, time -> new ArrayList<>())
                        .add(point));
        groups.forEach((quantity, byTime) -> byTime.forEach((time, points) -> {
            double[] levels = points.stream()
                    .mapToDouble(point -> noise.level(point.value()))
                    .toArray();
            samples.add(new Sample(
                    quantity,
                    time,
                    levels,
                    points.stream().map(Observations.Point::well).toList(),
                    Arrays.stream(levels).average().orElseThrow()));
        }));
        leftOut = observations.points().size() - size();
    }

    /** Of the sample that a measurement belongs to. */
    int indexOf(Observations.Point point) {
        return IntStream.range(0, samples.size())
                .filter(i -> samples.get(i).quantity == point.quantity() && samples.get(i).time == point.time())
                .findFirst()
                .orElseThrow();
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
                .mapToDouble(
                        sample -> noise.isLogarithmic() ? sample.size() : Vectors.dot(sample.levels, sample.levels))
                .sum();
    }

    /** The level of a solution at each sample. */
    double[] levels(Solution solution) {
        double[] levels = new double[samples.size()];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = noise.level(density(solution, samples.get(i).quantity, samples.get(i).time));
        }
        return levels;
    }

    static double density(Solution solution, Quantity quantity, double time) {
        return quantity == Quantity.TOTAL
                ? solution.total(time)
                : quantity == Quantity.SLOW ? solution.slow(time) : solution.fast(time);
    }

    /** Each sample's mean residual times the root of its size. Their squares and the pure error add up to the rss. */
    double[] weightedResiduals(Solution solution) {
        double[] residuals = levels(solution);
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] = Math.sqrt(samples.get(i).size()) * (samples.get(i).mean - residuals[i]);
        }
        return residuals;
    }

    /** At the noise's best spread. It is the density of the counts themselves, so that the two noises can be compared. */
    static double logLikelihood(List<ObservationModel> models, double rss) {
        int n = models.stream().mapToInt(ObservationModel::size).sum();
        double logCounts = models.stream()
                .filter(model -> model.noise.isLogarithmic())
                .flatMap(model -> model.samples.stream())
                .mapToDouble(sample -> sample.size() * sample.mean)
                .sum();
        return -n / 2.0 * (Math.log(2 * Math.PI * rss / n) + 1) - logCounts;
    }
}
