package org.prolifera.report.page;

import com.vladsch.flexmark.parser.InlineParser;
import com.vladsch.flexmark.parser.InlineParserExtension;
import com.vladsch.flexmark.parser.InlineParserExtensionFactory;
import com.vladsch.flexmark.parser.LightInlineParser;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.prolifera.text.Markup;

/** TeX between dollar signs, kept from Markdown's rules. Without JavaScript it is read as it was written. */
final class TexFormula extends Node {
    static final String MARKER = "class=\"math";

    /** Pandoc's rule, under which "$5 and $6" is no formula. */
    private static final Pattern TEX = Pattern.compile(
            "\\$\\$(?:[^$\\\\]++|\\\\[\\s\\S])++\\$\\$|\\$(?!\\s)(?:[^$\\\\]++|\\\\[\\s\\S])++(?<!\\s)\\$(?!\\d)");

    /** Code, an escaped character or a quotation, which are left alone; or else a displayed formula within one paragraph. */
    private static final Pattern DISPLAY = Pattern.compile(
            "(?m)^ *(```|~~~)[\\s\\S]*?^ *\\1|`[^`\\n]*`|\\\\.|^ *>.*|(\\$\\$(?:[^$\\\\\\n]++|\\\\[\\s\\S]|\\n(?!\\s*\\n))++\\$\\$)");

    /** Stands for a line break inside a displayed formula while Markdown looks for lists and headings. */
    private static final char BREAK = '\uE000';

    /** Makes one line of each displayed formula, so that a line of it may start with a sign. */
    static String joinLines(String markdown) {
        return !markdown.contains("$$")
                ? markdown
                : DISPLAY.matcher(markdown)
                        .replaceAll(match -> Matcher.quoteReplacement(
                                match.group(2) == null
                                        ? match.group()
                                        : match.group().replace('\n', BREAK)));
    }

    static String partLines(String html) {
        return html.replace(BREAK, '\n');
    }

    private TexFormula(BasedSequence text) {
        super(text);
    }

    @Override
    public BasedSequence[] getSegments() {
        return EMPTY_SEGMENTS;
    }

    String html() {
        return "<span " + MARKER + (getChars().startsWith("$$") ? " display\" tabindex=\"0\">" : "\">")
                + Markup.escape(getChars().toString()) + "</span>";
    }

    /** Teaches the parser the dollar sign. */
    static final class Syntax implements InlineParserExtensionFactory, InlineParserExtension {
        @Override
        public boolean parse(LightInlineParser parser) {
            BasedSequence input = parser.getInput();
            Matcher tex = TEX.matcher(input).region(parser.getIndex(), input.length());
            if (!tex.lookingAt()) {
                return false;
            }
            parser.flushTextNode();
            parser.getBlock().appendChild(new TexFormula(input.subSequence(tex.start(), tex.end())));
            parser.setIndex(tex.end());
            return true;
        }

        @Override
        public CharSequence getCharacters() {
            return "$";
        }

        @Override
        public InlineParserExtension apply(LightInlineParser parser) {
            return this;
        }

        @Override
        public void finalizeDocument(InlineParser parser) {}

        @Override
        public void finalizeBlock(InlineParser parser) {}

        @Override
        public @Nullable Set<Class<?>> getAfterDependents() {
            return null;
        }

        @Override
        public @Nullable Set<Class<?>> getBeforeDependents() {
            return null;
        }

        @Override
        public boolean affectsGlobalScope() {
            return false;
        }
    }
}
