package org.prolifera.report.page;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.Image;
import com.vladsch.flexmark.ast.ImageRef;
import com.vladsch.flexmark.ext.tables.TableBlock;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.html.AttributeProvider;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.html.IndependentAttributeProviderFactory;
import com.vladsch.flexmark.html.renderer.AttributablePart;
import com.vladsch.flexmark.html.renderer.LinkResolverContext;
import com.vladsch.flexmark.html.renderer.NodeRenderingHandler;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.prolifera.report.publish.Addresses;
import org.prolifera.resources.Bundle;
import org.prolifera.text.Markup;

/** Markdown with TeX becomes HTML. Raw HTML stays text, images become their descriptions, and links are vetted. */
final class Markdown {
    /** Some inputs cost the parser the square of their length. */
    private static final int LONGEST = 50_000;

    private static final Pattern OUTSIDE = Pattern.compile("(?i)(https?://|mailto:).*");
    private static final Pattern BARE_LINK = Pattern.compile("(?s)<a(?: title=\"[^\"]*\")?>(.*?)</a>");
    private static final DataHolder OPTIONS = new MutableDataSet()
            .set(Parser.EXTENSIONS, List.of(TablesExtension.create()))
            .set(Parser.HTML_BLOCK_PARSER, false)
            .set(HtmlRenderer.ESCAPE_HTML, true)
            .toImmutable();
    private static final Parser PARSER = Parser.builder(OPTIONS)
            .customInlineParserExtensionFactory(new TexFormula.Syntax())
            .build();
    private static final HtmlRenderer OURS =
            renderer(true, target -> Optional.of(target.replaceFirst("\\.md(?=#|$)", ".html")));

    private static final HtmlRenderer USERS = renderer(false, any -> Optional.empty());

    private Markdown() {}

    /** For text from a catalogue, which may link only outwards. */
    static String ofUser(String text) {
        return ofUser(text, Set.of());
    }

    /** For text that may also link to some pages beside its own, by the names of their Markdown files. */
    static String ofUser(String text, Set<String> neighbours) {
        HtmlRenderer renderer = neighbours.isEmpty() ? USERS : renderer(false, target -> neighbour(target, neighbours));
        try {
            return text.length() > LONGEST ? verbatim(text) : render(renderer, text);
        } catch (StackOverflowError nestedTooDeeply) {
            return verbatim(text);
        }
    }

    private static Optional<String> neighbour(String target, Set<String> neighbours) {
        String name = target.replaceFirst("\\.md$", "");
        if (!name.equals(target) && neighbours.contains(name)) {
            return Optional.of(Addresses.slug(name) + ".html");
        }
        boolean isChapter = target.matches("\\.\\./manual/[a-z-]+\\.md")
                && Bundle.list("site/manual").contains(target.substring("../manual/".length()));
        return Optional.of(name + ".html").filter(any -> isChapter);
    }

    /** For the site's own pages, whose headings get anchors and whose links to Markdown files lead to pages. */
    static String ofSite(String text) {
        return render(OURS, text);
    }

    private static String render(HtmlRenderer renderer, String text) {
        // A link whose page is not in this report is plain text.
        return BARE_LINK
                .matcher(TexFormula.partLines(renderer.render(PARSER.parse(TexFormula.joinLines(text)))))
                .replaceAll("$1");
    }

    private static String verbatim(String text) {
        return "<pre tabindex=\"0\">" + Markup.escape(text) + "</pre>";
    }

    private static HtmlRenderer renderer(boolean ours, Function<String, Optional<String>> insideLinks) {
        return HtmlRenderer.builder(new MutableDataSet(OPTIONS)
                        .set(HtmlRenderer.RENDER_HEADER_ID, ours)
                        .set(HtmlRenderer.GENERATE_HEADER_ID, ours))
                .nodeRendererFactory(options -> () -> Set.of(
                        new NodeRenderingHandler<>(
                                TexFormula.class, (formula, context, html) -> html.raw(formula.html())),
                        new NodeRenderingHandler<>(
                                Image.class,
                                (image, context, html) ->
                                        html.text(image.getText().unescape())),
                        new NodeRenderingHandler<>(
                                ImageRef.class,
                                (image, context, html) ->
                                        html.text(image.getChars().unescape()))))
                .attributeProviderFactory(new IndependentAttributeProviderFactory() {
                    @Override
                    public AttributeProvider apply(LinkResolverContext context) {
                        return amendments(insideLinks);
                    }
                })
                .build();
    }

    private static AttributeProvider amendments(Function<String, Optional<String>> insideLinks) {
        return (node, part, attributes) -> {
            String target = attributes.getValue("href");
            if (attributes.contains("href") && !OUTSIDE.matcher(target).matches()) {
                attributes.remove("href");
                insideLinks.apply(target).ifPresent(page -> attributes.replaceValue("href", page));
            }
            // What may scroll sideways must be reachable by keyboard.
            if (part.equals(AttributablePart.NODE) && (node instanceof TableBlock || node instanceof FencedCodeBlock)) {
                attributes.replaceValue("tabindex", "0");
            }
        };
    }
}
