package org.prolifera.verify.grade;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Gives S and F at the times asked for. It is asked from several threads at once. */
public interface ResultSource {
    /** Starts every description. Stored reports and baselines are known by it as those of a solver from outside. */
    String OUTSIDE = "from outside, ";

    /** In one line, for the report and the baselines. */
    String description();

    Answer answer(Case asked);

    /** The same with its step divided by a factor, if it can be asked for that. */
    default Optional<ResultSource> refined(int factor) {
        return Optional.empty();
    }

    /** The files that make up the solver, as far as they are known. */
    default List<Path> files() {
        return List.of();
    }
}
