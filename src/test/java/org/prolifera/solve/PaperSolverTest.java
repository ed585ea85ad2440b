package org.prolifera.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.prolifera.Examples;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;

class PaperSolverTest {
    private static final Model SMALL = Examples.parse(Examples.SMALL).model();

    @Test
    void isEulersMethodWithTheTrapezoidRuleAndLinearInterpolation() {
        // Nodes at 0, 0.75 and 1.5 have weights ¼, ½ and ¼. So x(1) = 2, and x(2) = 2 + (2/4 + 1.25/2 + 1/4).
        Population cells = new Population(1, 1, 0, Kernel.uniform(0, 1.5), History.constant(1));
        Solution run = Solver.paper(1, 2).solve(Problem.of(new Model(1, false, cells, cells), 2));
        assertThat(run.slow(1)).isCloseTo(2, within(1e-14));
        assertThat(run.slow(2)).isCloseTo(3.375, within(1e-14));
    }

    @Test
    void warnsWhenItsRuleMissesAKernel() {
        Problem problem = Problem.of(Examples.scenario("figure-3j").model(), 10);
        assertThat(Solver.paper().warnings(problem)).isEmpty();
        assertThat(Solver.paper(0.1, 20).warnings(problem))
                .anyMatch(warning -> warning.contains("slow kernel a mass of"));
    }

    @Test
    void saysWhatItDoesWithADiscreteDelay() {
        Model model = SMALL.withFast(cells -> cells.withKernel(Kernel.discrete(5)));
        assertThat(Solver.paper().warnings(Problem.of(model, 10)))
                .singleElement()
                .asString()
                .contains("discrete delay", "interpolation");
    }

    @Test
    void refusesHopelessWorkAtOnce() {
        assertThatThrownBy(() -> Solver.paper(1e-9, 500).solve(Problem.of(SMALL, 1000)))
                .hasMessageContaining("work limit");
    }
}
