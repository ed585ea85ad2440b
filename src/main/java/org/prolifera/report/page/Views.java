package org.prolifera.report.page;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.prolifera.report.publish.Addresses;
import org.prolifera.run.Claim;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.text.Markup;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;

/** The pieces that templates are filled with. A field whose name ends in Html is the only kind printed unescaped. */
public final class Views {
    private static final Pattern SUBSCRIPT = Pattern.compile("(?<![\\p{L}\\d_])([αβr])_([SF])\\b");

    /** An empty address makes it plain text. */
    public record Link(String text, String href) {
        static Link toClaim(Claim claim) {
            return new Link(claim.label(), Addresses.claim(claim.id()));
        }

        static Link toCalibration(String text, CalibrationRun run) {
            return new Link(text, Addresses.calibration(run.file().id()));
        }
    }

    /** A verdict in a word and a sign, so that colour is never the only cue. */
    public record Badge(String key, String sign, String label) {
        static Badge of(Status status) {
            String sign = switch (status) {
                case PASSED -> "✓";
                case FAILED -> "✕";
                case ERROR -> "!";
                case NOT_APPLICABLE -> "–";
            };
            return new Badge(status.key(), sign, status.label());
        }

        Badge saying(String words) {
            return new Badge(key, sign, words);
        }

        /** Nothing is green on which there is no evidence. */
        static Badge of(List<Verdict> verdicts) {
            return Status.of(verdicts) == Status.PASSED && verdicts.stream().noneMatch(Verdict::isEvidence)
                    ? new Badge(Status.NOT_APPLICABLE.key(), "=", "by construction")
                    : of(Status.of(verdicts));
        }

        static Badge of(Verdict verdict) {
            Measurement measurement = verdict.measurement();
            return measurement.sense() == Measurement.Sense.VIOLATION && measurement.status() == Status.PASSED
                    ? new Badge("expected", "✓", "expected violation")
                    : of(List.of(verdict));
        }
    }

    /** A verdict in brief, with a link to its evidence. */
    public record Headline(Badge badge, Link link, String detailHtml) {
        static Headline of(Verdict verdict, String text, String href) {
            Measurement measurement = verdict.measurement();
            // A baseline's detail has figures of its own, which say more than the share of a tolerance does.
            String detail = verdict.claim().equals(Regression.CLAIM)
                    ? measurement.detail()
                    : measurement.describe(Numbers::typeset);
            String firstLine = detail.lines().findFirst().orElse("");
            return new Headline(Badge.of(verdict), new Link(text, href), html(firstLine));
        }
    }

    /** A chart on a page. The readout is JSON for the pointer, or empty. */
    public record Figure(String title, String caption, String src, int width, int height, String readout) {
        public String titleHtml() {
            return html(title);
        }

        public String captionHtml() {
            return html(caption);
        }
    }

    /** A chart that is drawn twice: a wide one's lettering would be too small on a phone. */
    public record MainChart(Figure narrow, Figure wide) {}

    /** A table whose first column heads its rows. */
    public record Table(String captionHtml, List<String> headersHtml, List<List<String>> rowsHtml) {
        /** For our own words and figures: a cell that is a number is set as in print. */
        static Table of(String caption, List<String> headers, List<List<String>> rows) {
            return of(caption, headers, rows, cell -> html(Numbers.typeset(cell)));
        }

        /** For users' names, and for values that a reader may copy into a file. */
        static Table verbatim(String caption, List<String> headers, List<List<String>> rows) {
            return of(caption, headers, rows, Markup::escape);
        }

        /** The same, with the headers as the first row. */
        static Table headed(String caption, List<List<String>> rows) {
            return verbatim(caption, rows.get(0), rows.subList(1, rows.size()));
        }

        private static Table of(
                String caption, List<String> headers, List<List<String>> rows, UnaryOperator<String> cell) {
            return new Table(
                    html(caption),
                    headers.stream().map(Views::html).toList(),
                    rows.stream().map(row -> row.stream().map(cell).toList()).toList());
        }
    }

    /**
     * A verdict in a table.
     *
     * @param context the claim or the scenario, whichever the page is not about
     * @param listing lines of the detail that must be shown as they are
     */
    public record CheckRow(
            String anchor,
            String href,
            Badge badge,
            String checkHtml,
            Link context,
            String detailHtml,
            String listing,
            Cell measured,
            Cell limit,
            Cell share,
            String barWidth) {

        /** For a page that is about all of them alike. */
        static List<CheckRow> of(List<Verdict> verdicts) {
            return verdicts.stream()
                    .map(verdict -> of(verdict, new Link("", ""), ""))
                    .toList();
        }

        static CheckRow of(Verdict verdict, Link context, String href) {
            Measurement measurement = verdict.measurement();
            String[] detail = measurement.detail().split("\n", 2);
            boolean judged = !Double.isNaN(measurement.limit());
            double share = verdict.share();
            return new CheckRow(
                    Addresses.anchor(verdict),
                    href,
                    Badge.of(verdict),
                    html(verdict.finding()),
                    context,
                    html(detail[0]),
                    detail.length > 1 ? detail[1] : "",
                    Cell.of(judged ? measurement.measuredText() : "", measurement.measured()),
                    Cell.of(judged ? measurement.limitText() : "", measurement.limit()),
                    Cell.of(shareText(share), share),
                    Double.isNaN(share) ? "" : Math.round(100 * Math.min(1, share)) + "%");
        }
    }

    /** A number for a reader, with the value to sort it by. */
    public record Cell(String text, String order) {
        static Cell of(String text, double value) {
            return new Cell(Numbers.typeset(text), Double.isNaN(value) ? "-Infinity" : Numbers.brief(value));
        }
    }

    private Views() {}

    static String shareText(double share) {
        if (Double.isNaN(share)) {
            return "";
        }
        return share > 10
                ? Numbers.rounded(share, 2) + "\u00a0×"
                : share < 1e-3 ? "<\u00a00.1%" : Numbers.rounded(100 * share, share > 0.99 ? 3 : 2) + "%";
    }

    /** Plain text as HTML, with the paper's subscripts set as in print. */
    static String html(String text) {
        String escaped = Markup.escape(text);
        return escaped.contains("_") ? SUBSCRIPT.matcher(escaped).replaceAll("$1<sub>$2</sub>") : escaped;
    }
}
