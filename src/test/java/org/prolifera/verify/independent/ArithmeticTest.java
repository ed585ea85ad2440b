package org.prolifera.verify.independent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.prolifera.model.Formula;

/** The certificate's own arithmetic against the parser's. */
class ArithmeticTest {
    private static String formula(Random random, int depth) {
        if (depth == 0) {
            return List.of("a", "e", "2", "0.5", "3e-1", "1E+1").get(random.nextInt(6));
        }
        List<String> shapes = List.of(
                "#+#",
                "# - #",
                "#*#",
                "# / #",
                "#^#",
                "-#",
                "(#)",
                "exp(#)",
                "log(#)",
                "sqrt(#)",
                "sin(#)",
                "cos(#)",
                "min(#,#)",
                "max(#, #, #)",
                "hill(#,#,#)");
        return Pattern.compile("#")
                .matcher(shapes.get(random.nextInt(shapes.size())))
                .replaceAll(any -> formula(random, random.nextInt(depth)));
    }

    @Property(seed = "1", tries = 2000)
    void bothGiveTheSameValue(@ForAll long seed) {
        String text = formula(new Random(new SplittableRandom(seed).nextLong()), 4);
        Map<String, Double> named = Map.of("a", 1.5, "e", 0.7);
        double[] parsed = new double[1];

        Assume.that(catchThrowable(() -> parsed[0] = Formula.parse(text).value(named::get)) == null);

        // The two take powers with different libraries, and a tower of them magnifies the last digit.
        assertThat((double) new Arithmetic(named, "1").value(text))
                .as(text)
                .isCloseTo(parsed[0], within(1e-11 * (1 + Math.abs(parsed[0]))));
    }

    /** A case holds a formula as it is printed, with its parameters put in. */
    @Property(seed = "2", tries = 2000)
    void aPrintedFormulaMeansWhatItDid(@ForAll long seed) {
        Formula written = Formula.parse(formula(new Random(new SplittableRandom(seed).nextLong()), 4));
        double[] value = new double[1];
        Assume.that(catchThrowable(() -> value[0] = written.value(Map.of("a", 1.5, "e", -0.7)::get)) == null);

        String printed = written.with(Map.of("e", Formula.of(-0.7))).toString();

        assertThat(Formula.parse(printed).value(name -> 1.5))
                .as("%s as %s", written, printed)
                .isCloseTo(value[0], within(0.0));
    }
}
