package org.prolifera.input.yaml;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.prolifera.input.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.ComposerException;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.resolver.CoreScalarResolver;
import org.snakeyaml.engine.v2.resolver.ScalarResolver;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Parses one YAML document within fixed limits, and puts the parser's complaints in a user's terms. */
final class YamlDocument extends ParserImpl {
    private static final int MOST_DEPTH = 20;
    private static final int MOST_ALIASES = 50;
    /** With its aliases written out. A file of the largest size has fewer without them. */
    private static final int MOST_NODES = 600_000;

    /** Merges are left to {@link Fields}, which knows the spellings of a key. */
    private static final LoadSettings SETTINGS = LoadSettings.builder()
            .setSchema(new CoreSchema() {
                @Override
                public ScalarResolver getScalarResolver() {
                    return new CoreScalarResolver(false);
                }
            })
            .build();

    /** A mapping or a list that has begun, with the number of nodes before it. */
    private record Open(Optional<Anchor> anchor, long nodesBefore) {}

    private final Path file;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<Anchor, Long> sizes = new HashMap<>();
    private int aliases;
    private long nodes;

    private YamlDocument(Path file, String text) {
        // Text pasted from a web page or a word processor has spaces that do not break, and YAML would not see them.
        super(SETTINGS, new StreamReader(SETTINGS, text.replace('\u00a0', ' ')));
        this.file = file;
    }

    static MappingNode parse(Path file, String text) {
        try {
            List<Node> documents = new YamlDocument(file, text).documents();
            if (documents.size() > 1) {
                throw error(file, documents.get(1), "a second document starts here; keep one per file");
            }
            if (documents.isEmpty() || !(documents.get(0) instanceof MappingNode mapping)) {
                throw new InputException(
                        file, 1, documents.isEmpty() ? "is empty" : "expected lines of the form 'key: value'");
            }
            return mapping;
        } catch (MarkedYamlEngineException e) {
            throw explain(file, text, e);
        } catch (ReaderException e) {
            String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())));
            long line = before.chars().filter(c -> c == '\n').count() + 1;
            throw new InputException(
                    file, line, "has the control character " + e.getCodePoint() + ", which YAML forbids");
        } catch (YamlEngineException e) {
            throw new InputException(file, "is not valid YAML: " + e.getMessage());
        }
    }

    static InputException error(Path file, Node at, String problem) {
        return new InputException(file, line(at), problem);
    }

    static int line(Node node) {
        return line(node.getStartMark());
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0) + 1;
    }

    private List<Node> documents() {
        List<Node> documents = new ArrayList<>();
        try {
            new Composer(SETTINGS, this).forEachRemaining(documents::add);
        } catch (ComposerException unknownAlias) {
            // Text such as *bold* is no alias, and the fault that follows it says so.
            forEachRemaining(event -> {});
            throw unknownAlias;
        }
        documents.removeIf(
                node -> node instanceof ScalarNode scalar && scalar.getValue().isEmpty());
        return documents;
    }

    /** Holds each event to the limits before it joins the tree, since building that recurses. */
    @Override
    public Event next() {
        Event event = super.next();
        int line = line(event.getStartMark());
        if (event instanceof CollectionStartEvent start) {
            open.push(new Open(start.getAnchor(), nodes));
        } else if (event instanceof CollectionEndEvent) {
            Open closed = open.pop();
            closed.anchor.ifPresent(anchor -> sizes.put(anchor, nodes - closed.nodesBefore));
        } else if (event instanceof AliasEvent alias) {
            if (open.stream().anyMatch(outer -> outer.anchor.equals(alias.getAnchor()))) {
                String cause = " stands inside what it names, which would never end";
                throw new InputException(file, line, "*" + alias.getAlias() + cause);
            }
            aliases++;
            nodes += sizes.getOrDefault(alias.getAlias(), 0L);
        }
        if (open.size() > MOST_DEPTH || aliases > MOST_ALIASES || nodes > MOST_NODES) {
            String limit = open.size() > MOST_DEPTH
                    ? MOST_DEPTH + " levels of nesting"
                    : aliases > MOST_ALIASES ? MOST_ALIASES + " aliases" : MOST_NODES + " values";
            throw new InputException(file, line, "is past the limit of " + limit);
        }
        nodes++;
        return event;
    }

    private static InputException explain(Path file, String text, MarkedYamlEngineException e) {
        int line = line(e.getProblemMark());
        String source = text.lines().skip(line - 1L).findFirst().orElse("");
        String problem = String.valueOf(e.getProblem());
        if (source.contains("\t")) {
            return new InputException(file, line, "has a tab, which YAML does not allow here; use spaces");
        }
        if (problem.contains("escape")) {
            return new InputException(
                    file, line, "has a backslash inside double quotes; put TeX and Windows paths in single quotes");
        }
        String hint = problem.contains("mapping values are not allowed")
                ? "; check the indentation, and put text that holds ': ' in quotes"
                : e.getContextMark()
                        .map(mark -> ", " + e.getContext() + " that starts on line " + (mark.getLine() + 1))
                        .orElse("");
        return new InputException(file, line, "is not valid YAML: " + problem + hint);
    }
}
