package org.prolifera.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            figure-3*     | figure-3b    | true
            figure-3*     | a-figure-3b  | false
            figure-3[b-d] | figure-3e    | false
            figure-3[!e]  | figure-3b    | true
            figure-3[!e]  | figure-3e    | false
            {a,b}?        | bx           | true
            {a,b}?        | b            | false
            a,b           | a            | false
            a.b           | axb          | false
            a (1)         | a (1)        | true
            [x            | [x           | true
            caf?          | café         | true
            drug/*        | drug/treated | true
            """)
    void selectionsAreShellPatterns(String glob, String id, boolean matches) {
        assertThat(Glob.of(glob).test(id)).isEqualTo(matches);
    }
}
