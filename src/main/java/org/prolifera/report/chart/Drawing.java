package org.prolifera.report.chart;

/**
 * A finished chart.
 *
 * @param left where the data start, as a share of the width
 * @param right where they end
 */
public record Drawing(String title, String caption, String svg, int width, int height, double left, double right) {
    /** The same, with the data taking up only part of the plotted area, between two shares of it. */
    Drawing narrowed(double from, double to) {
        return new Drawing(
                title, caption, svg, width, height, left + from * (right - left), left + to * (right - left));
    }
}
