package org.prolifera.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.prolifera.run.calibration.ArmColumns;

class ArmColumnsTest {
    @Test
    void anAmountIsANumberInEveryArmThatVariesAndIsNoLabel() {
        List<Map<String, String>> arms = List.of(
                Map.of("dose", "0", "serum", "10", "line", "7", "plate", "1"),
                Map.of("dose", "1e-3", "serum", "10", "line", "PC9", "plate", "2"));

        assertThat(ArmColumns.numeric(arms)).containsExactly("dose");
    }
}
