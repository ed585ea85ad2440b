package org.prolifera.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.stability.Root;
import org.prolifera.stability.SteadyState;

class EquilibriaTest {
    @ParameterizedTest
    @CsvSource({
        "UNSTABLE,dies out",
        "NEUTRAL,'dies out, but a large one can persist'",
        "STABLE,'dies out, but a large one can persist'"
    })
    void aLargeTumourPersistsOnlyAtAStateThatDoesNotRepelIt(SteadyState.Kind kind, String fate) {
        Equilibria equilibria = new Equilibria(
                Examples.parse(Examples.SMALL).model(),
                Optional.of(new Root(-1, 0)),
                OptionalInt.of(0),
                List.of(),
                List.of(new SteadyState(1, 1, kind)),
                false,
                Map.of());

        assertThat(equilibria.fate()).isEqualTo(fate);
    }
}
