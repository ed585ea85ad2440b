package org.prolifera.verify;

import org.prolifera.solve.Trajectory;

/**
 * A solution made without this program.
 *
 * @param source where it came from
 */
public record Reference(String source, Trajectory trajectory) {}
