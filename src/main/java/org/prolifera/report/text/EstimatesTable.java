package org.prolifera.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Estimate;
import org.prolifera.calibrate.Unknown;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.text.Numbers;

/** A calibration's estimates as a header and rows. A number that the data leave open gets no figure that could pass for a measurement. */
public final class EstimatesTable {
    private EstimatesTable() {}

    /** With the one interval to quote. */
    public static List<List<String>> of(CalibrationFile file, CalibrationResult result) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Unknown", "Estimate", "Unit", "95% interval")));
        for (Estimate estimate : result.estimates()) {
            Estimate.Ends ends = estimate.interval();
            String value = Numbers.rounded(estimate.value(), digits(estimate));
            String shown = ends.isClosed() ? value : "(" + value + ")";
            rows.add(List.of(name(estimate), shown, file.unit(estimate.unknown()), interval(estimate, ends)));
        }
        return rows;
    }

    public static String caption(CalibrationResult result) {
        return "Estimates"
                + (CalibrationAnswer.openEstimates(result) == 0 ? "" : "; one in brackets is not pinned down");
    }

    /** With the intervals that it is made of. */
    public static List<List<String>> inDetail(CalibrationResult result) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Unknown", "Profile interval", "Across wells", "Standard error", "Range searched"));
        for (Estimate estimate : result.estimates()) {
            Optional<String> wells = estimate.acrossWells().map(ends -> span(estimate, ends.lower(), ends.upper()));
            OptionalDouble known = estimate.isDetermined() ? estimate.standardError() : OptionalDouble.empty();
            String error = known.isPresent() ? Numbers.rounded(known.getAsDouble(), 2) : "none";
            Unknown unknown = estimate.unknown();
            String range = Numbers.exact(unknown.from()) + " to " + Numbers.exact(unknown.to());
            rows.add(List.of(name(estimate), profileInterval(estimate), wells.orElse("none"), error, range));
        }
        return rows;
    }

    public static String name(Estimate estimate) {
        boolean isParameter = estimate.unknown().key().startsWith(WrittenScenario.PARAMETERS);
        return estimate.name().substring(isParameter ? WrittenScenario.PARAMETERS.length() : 0);
    }

    public static String profileInterval(Estimate estimate) {
        return interval(estimate, new Estimate.Ends(estimate.lower(), estimate.upper()));
    }

    private static String interval(Estimate estimate, Estimate.Ends ends) {
        if (estimate.isConfounded()) {
            return "not determined";
        }
        double lower = ends.lower().orElse(Double.NaN);
        double upper = ends.upper().orElse(Double.NaN);
        if (ends.lower().isEmpty()) {
            return ends.upper().isEmpty() ? "not bounded" : "at most " + Numbers.rounded(upper, 3);
        }
        return ends.upper().isEmpty() ? "at least " + Numbers.rounded(lower, 3) : span(estimate, lower, upper);
    }

    private static String span(Estimate estimate, double lower, double upper) {
        return Numbers.rounded(lower, digits(estimate)) + " to " + Numbers.rounded(upper, digits(estimate));
    }

    /** Enough to tell the ends of its interval apart. */
    private static int digits(Estimate estimate) {
        double width = estimate.interval().upper().orElse(Double.NaN)
                - estimate.interval().lower().orElse(Double.NaN);
        return width > 0 ? (int) Math.max(3, Math.min(9, 2.5 + Math.log10(Math.abs(estimate.value()) / width))) : 3;
    }
}
