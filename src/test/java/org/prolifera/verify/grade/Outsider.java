package org.prolifera.verify.grade;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Model;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;

/** One of our solvers posing as a solver from outside, so that a mistake can be put into it. */
public record Outsider(Function<Case, Trajectory> rows) implements ResultSource {
    public static final Outsider RIGHT = solving(Solver.adaptive(), Problem::of);

    /** Takes the problem that it really solves, given the model and the end. */
    public static Outsider solving(Solver solver, BiFunction<Model, Double, Problem> problem) {
        return new Outsider(asked -> solver.sample(
                problem.apply(
                        asked.file().scenario().model(),
                        asked.file().scenario().timeline().end()),
                asked.times()));
    }

    public Outsider then(UnaryOperator<Trajectory> change) {
        return new Outsider(rows.andThen(change));
    }

    public Examination on(ScenarioFile file) {
        return Examination.of(file, Optional.empty(), this, Limits.USUAL);
    }

    @Override
    public String description() {
        return "a rehearsal";
    }

    @Override
    public Answer answer(Case asked) {
        return new Answer.Rows(rows.apply(asked), 0, OptionalLong.empty(), List.of());
    }
}
