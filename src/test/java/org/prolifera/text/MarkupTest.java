package org.prolifera.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MarkupTest {
    @Test
    void whatXmlCannotHoldIsReplacedAndTheRestStays() {
        assertThat(Markup.escape("<a b=\"c\">&\u0007😀\n")).isEqualTo("&lt;a b=&quot;c&quot;&gt;&amp;\uFFFD😀\n");
        assertThat(Markup.legal("<\u0000😀\t\uFFFF")).isEqualTo("<\uFFFD😀\t\uFFFD");
    }

    @Test
    void aShellGetsOneWord() {
        assertThat(Stream.of("lab/a-1.yaml", "my lab", "it's", "$x*").map(Markup::shellWord))
                .containsExactly("lab/a-1.yaml", "'my lab'", "'it'\\''s'", "'$x*'");
    }

    @Test
    void markdownGetsOneLineOfText() {
        assertThat(Markup.escapeMarkdown("a|b\n*c* [d] <e> &")).isEqualTo("a\\|b \\*c\\* \\[d\\] &lt;e&gt; &amp;");
    }
}
