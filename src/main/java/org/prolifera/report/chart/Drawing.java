package org.prolifera.report.chart;

/**
 * A finished chart.
 *
 * @param left where the plotted area starts, as a share of the width
 * @param right where it ends
 */
public record Drawing(String title, String caption, String svg, int width, int height, double left, double right) {}
