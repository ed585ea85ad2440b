package org.prolifera.verify.grade;

/** Gives S and F at the times asked for. It is asked from several threads at once. */
public interface ResultSource {
    /** In one line, for the report and the baselines. */
    String description();

    Answer answer(Case asked);
}
