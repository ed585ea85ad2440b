package org.prolifera.verify.grade;

import java.util.List;
import java.util.OptionalLong;
import org.prolifera.solve.Trajectory;

/** What came of asking a solver from outside. */
public sealed interface Answer {
    /**
     * Its rows, in order of time.
     *
     * @param unread how many more were left out for a NaN or a gap
     * @param work what it says that they cost
     */
    record Rows(Trajectory trajectory, int unread, OptionalLong work, List<String> warnings) implements Answer {}

    /** It does not handle this kind of case. */
    record Declined(String reason) implements Answer {}

    /** It crashed, hung or wrote nothing that can be read. Any further lines are what it printed last. */
    record Broken(String reason) implements Answer {}
}
