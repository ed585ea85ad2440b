package org.prolifera.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Scenario;

class ParameterTest {
    private static final Scenario SMALL = Examples.parse(Examples.SMALL);

    @ParameterizedTest
    @ValueSource(strings = {"figure-3j", "other-kernels", "discrete-delays", "uniform-kernels", "synthetic-cell-line"})
    void replacingAnyOneNumberIsEditingTheFile(String id) {
        ScenarioFile file = Examples.read(id);
        for (Parameter parameter : Parameter.of(file.scenario())) {
            double value =
                    parameter.key().range() == Key.Range.WHOLE ? parameter.value() + 1 : 0.9 * parameter.value() + 1e-3;
            Map<String, Double> change = Map.of(parameter.path(), value);
            assertThat(Parameter.replaced(file.scenario(), change).inputs())
                    .as(parameter.path())
                    .isEqualTo(file.edited(change).scenario().inputs())
                    .isNotEqualTo(file.scenario().inputs());
        }
    }

    @Test
    void numbersThatOnlyFitTogetherChangeTogether() {
        assertThat(Parameter.replaced(SMALL, Map.of("fast.kernel.min", 30.0, "fast.kernel.max", 40.0))
                        .model()
                        .fast()
                        .kernel()
                        .mean())
                .isCloseTo(35, within(1e-12));
        assertThatThrownBy(() -> Parameter.replaced(SMALL, Map.of("fast.kernel.min", 30.0)))
                .hasMessageStartingWith("fast.kernel.max must be above min");
    }

    @Test
    void aKernelThatIsLeftAloneIsShared() {
        assertThat(Parameter.replaced(SMALL, Map.of("slow.history.value", 3.0))
                        .model()
                        .slow()
                        .kernel())
                .isSameAs(SMALL.model().slow().kernel());
    }

    @Test
    void anExponentialHistoryWithARateOfZeroStillHasThatRate() {
        assertThat(Parameter.of(Examples.parse(Examples.SMALL.replace("rate: 0.05", "rate: 0"))))
                .extracting(Parameter::path)
                .contains("fast.history.rate")
                .doesNotContain("slow.history.rate");
    }
}
