package org.prolifera.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
    private static Element render(String markdown) {
        return Jsoup.parseBodyFragment(Markdown.ofUser(markdown)).body();
    }

    @Test
    void texIsLeftAsItWasWritten() {
        assertThat(render("$a*b*c\\,d_1$ and $$x<y_2$$").select(".math").eachText())
                .containsExactly("$a*b*c\\,d_1$", "$$x<y_2$$");
    }

    @Test
    void pricesAndCodeAreNoFormulas() {
        assertThat(render("$5 and $6").select(".math")).isEmpty();
        assertThat(render("`$x$`").select(".math")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>alert(1)</script>",
                "a <img src=x onerror=alert(1)>",
                "[a](javascript:alert(1))",
                "[a](JaVa&#115;cript:alert(1))",
                "<javascript:alert(1)>",
                "[a][b]\n\n[b]: data:text/html,x",
                "![a](https://example.invalid/x.png)",
                "![a][b]\n\n[b]: https://example.invalid/x.png",
                "$</span><script>x</script>$"
            })
    void nothingRunsOrLoads(String markdown) {
        assertThat(render(markdown).select("script, img, [href], [src], [onerror]"))
                .isEmpty();
    }

    @Test
    void ordinaryMarkdownWorks() {
        assertThat(render("*a* [b](https://example.invalid/c)").select("em, a[href=https://example.invalid/c]"))
                .hasSize(2);
    }

    @Test
    void anEscapedDollarAndALineThatStartsWithASignStayInTheirFormula() {
        assertThat(render("$a \\$ b$ and \\$5").select(".math").eachText()).containsExactly("$a \\$ b$");
        Element block = render("$$\na\n- b\n+ c\n$$\n\n- item\n\n```\n$$\nx\n$$\n```");
        assertThat(block.select(".math").first().wholeText()).isEqualTo("$$\na\n- b\n+ c\n$$");
        assertThat(block.select("li").eachText()).containsExactly("item");
        assertThat(block.select("pre").first().wholeText()).isEqualTo("$$\nx\n$$\n");
    }
}
