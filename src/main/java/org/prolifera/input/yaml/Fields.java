package org.prolifera.input.yaml;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.prolifera.input.Cells;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;
import org.prolifera.input.TextFile;
import org.prolifera.model.ParameterException;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** The keys of one YAML mapping, in any letter case. Every error names the file, the line and the key's whole path. */
public final class Fields {

    public static final int MOST_MEGABYTES = 1;

    private final Path file;
    private final String prefix;
    private final int line;
    private final Map<String, NodeTuple> entries = new LinkedHashMap<>();

    private Fields(Path file, String prefix, int line, Collection<NodeTuple> tuples) {
        this.file = file;
        this.prefix = prefix;
        this.line = line;
        for (NodeTuple tuple : tuples) {
            NodeTuple earlier = isMerge(tuple) ? null : entries.put(Spelling.folded(name(tuple)), tuple);
            if (earlier != null) {
                throw error(name(tuple), "is a duplicate key: it is also on line " + lineOf(earlier));
            }
        }
        tuples.stream().filter(Fields::isMerge).forEach(this::merge);
    }

    private static boolean isMerge(NodeTuple tuple) {
        return tuple.getKeyNode() instanceof ScalarNode key
                && key.isPlain()
                && key.getValue().equals("<<");
    }

    /** A mapping's own key wins in any spelling, and so does that of an earlier merge. */
    private void merge(NodeTuple tuple) {
        for (Node source :
                tuple.getValueNode() instanceof SequenceNode list ? list.getValue() : List.of(tuple.getValueNode())) {
            if (!(source instanceof MappingNode mapping)) {
                throw new InputException(file, lineOf(tuple), "<< must be given keys and values, as in <<: *name");
            }
            new Fields(file, prefix, line, mapping.getValue()).entries.forEach(entries::putIfAbsent);
        }
    }

    public static Fields read(Path file) {
        return parse(file, TextFile.read(file, MOST_MEGABYTES));
    }

    public static Fields parse(Path file, String text) {
        return new Fields(file, "", 1, YamlDocument.parse(file, text).getValue());
    }

    /** Refuses any key but these. */
    public Fields allow(String... keys) {
        List<String> known = List.of(keys);
        for (String key : keys()) {
            if (Spelling.match(key, known).isEmpty()) {
                throw error(key, UnknownKey.explain(key, known));
            }
        }
        return this;
    }

    public List<String> keys() {
        return entries.values().stream().map(this::name).toList();
    }

    /** Whether the key is there, with a value. */
    public boolean has(String key) {
        NodeTuple tuple = entries.get(Spelling.folded(key));
        return tuple != null && !tuple.getValueNode().getTag().equals(Tag.NULL);
    }

    public Fields nested(String key) {
        if (!(node(key) instanceof MappingNode mapping)) {
            throw error(key, "must hold keys and values, indented below it or within { }");
        }
        return new Fields(file, prefix + key + ".", lineOf(key), mapping.getValue());
    }

    public Optional<Fields> section(String key) {
        return has(key) ? Optional.of(nested(key)) : Optional.empty();
    }

    /** A list of sections, or one as a list of one. In errors each goes by the value of its own key for a name. */
    public List<Fields> sections(String key, String nameKey) {
        List<Fields> sections = new ArrayList<>();
        for (Node item : has(key) ? items(key) : List.<Node>of()) {
            int first = YamlDocument.line(item.getStartMark());
            if (!(item instanceof MappingNode mapping)) {
                throw new InputException(
                        file, first, prefix + key + " must be a list whose items hold keys and values");
            }
            String number = String.valueOf(sections.size() + 1);
            String name =
                    new Fields(file, prefix + key + "." + number + ".", first, mapping.getValue()).text(nameKey, "");
            sections.add(new Fields(
                    file,
                    prefix + key + "." + (name.matches("\\P{Cc}{1,80}") ? name : number) + ".",
                    first,
                    mapping.getValue()));
        }
        return sections;
    }

    public boolean isSection(String key) {
        return has(key) && node(key) instanceof MappingNode;
    }

    /** Whether double quotes have turned the start of a TeX command into a control character. */
    public boolean hasLostBackslash(String key) {
        return has(key)
                && node(key) instanceof ScalarNode scalar
                && scalar.getScalarStyle() == ScalarStyle.DOUBLE_QUOTED
                && Pattern.compile(
                                "[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x85\\u2028\\u2029]|[\\t\\r][a-z]|\\n(u|eq?|abla|ot|otin)\\b(?=[^$\\n]*\\$)")
                        .matcher(scalar.getValue())
                        .find();
    }

    public String text(String key) {
        return scalar(key, node(key));
    }

    public String text(String key, String otherwise) {
        return has(key) ? text(key) : otherwise;
    }

    /** A list, or one value as a list of one; empty when the key is absent. */
    public List<String> texts(String key) {
        return has(key) ? items(key).stream().map(item -> scalar(key, item)).toList() : List.of();
    }

    /** The one of some options that the value names, whatever its case. */
    public <T> T choice(String key, Collection<T> options, Function<T, String> name) {
        String word = text(key);
        return Spelling.match(word, options, name)
                .orElseThrow(() -> error(
                        key,
                        "cannot be " + InputException.quote(word) + "; "
                                + Spelling.advice(
                                        word, options.stream().map(name).toList())));
    }

    public boolean flag(String key, boolean otherwise) {
        return !has(key)
                ? otherwise
                : Cells.flag(text(key))
                        .orElseThrow(
                                () -> error(key, "must be true or false, but is " + InputException.quote(text(key))));
    }

    public double number(String key) {
        return parse(key, text(key));
    }

    public double number(String key, double otherwise) {
        return has(key) ? number(key) : otherwise;
    }

    public OptionalDouble nonNegative(String key) {
        if (has(key) && number(key) < 0) {
            throw error(key, "must be zero or more, but is " + text(key));
        }
        return has(key) ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
    }

    public double[] numbers(String key) {
        List<Node> items = items(key);
        int touching = 0;
        for (int i = 1; i < items.size(); i++) {
            int gap =
                    index(items.get(i).getStartMark()) - index(items.get(i - 1).getEndMark());
            touching += gap == 1 && !(scalar(key, items.get(i - 1)) + scalar(key, items.get(i))).contains(".") ? 1 : 0;
        }
        if (touching > 0 && touching < items.size() - 1 && texts(key).stream().noneMatch(item -> item.contains("."))) {
            throw error(key, "seems to have decimal commas; write points, and a space after each comma");
        }
        double[] numbers = new double[items.size()];
        Arrays.setAll(numbers, i -> parse(key, scalar(key, items.get(i))));
        return numbers;
    }

    /** A list whose every item is so many numbers with spaces between them. */
    public List<double[]> rows(String key, int width) {
        List<double[]> rows = new ArrayList<>();
        for (Node item : items(key)) {
            double[] row = Arrays.stream(scalar(key, item).split(" "))
                    .mapToDouble(cell -> Cells.plainNumber(cell).orElse(Double.NaN))
                    .toArray();
            if (row.length != width || !Arrays.stream(row).allMatch(Double::isFinite)) {
                throw new InputException(
                        file,
                        YamlDocument.line(item.getStartMark()),
                        prefix + key + " must have " + width + " finite numbers in each row");
            }
            rows.add(row);
        }
        return rows;
    }

    /** A list of pairs of numbers, as two columns. */
    public double[][] pairs(String key) {
        List<Node> items = items(key);
        double[][] columns = new double[2][items.size()];
        for (int i = 0; i < items.size(); i++) {
            if (!(items.get(i) instanceof SequenceNode pair) || pair.getValue().size() != 2) {
                throw error(key, "must be a list of pairs, as in [[0, 1], [5, 2]]");
            }
            columns[0][i] = parse(key, scalar(key, pair.getValue().get(0)));
            columns[1][i] = parse(key, scalar(key, pair.getValue().get(1)));
        }
        return columns;
    }

    /** All of it, as plain values. Keys without a value are left out. */
    public YamlTree tree() {
        Map<String, Object> values = new LinkedHashMap<>();
        keys().stream().filter(this::has).forEach(key -> values.put(key, plain(key, node(key))));
        return new YamlTree(values);
    }

    private Object plain(String key, Node node) {
        if (node instanceof MappingNode mapping) {
            return new Fields(file, prefix + key + ".", lineOf(key), mapping.getValue())
                    .tree()
                    .entries();
        }
        return node instanceof SequenceNode list
                ? list.getValue().stream().map(item -> plain(key, item)).toList()
                : scalar(key, node);
    }

    /** The file that a key names, relative to this file's folder. */
    public Path file(String key) {
        Path named = FileNames.resolve(file.resolveSibling(""), text(key));
        if (!Files.isRegularFile(named)) {
            throw error(key, "names " + FileNames.shown(named) + ", but there is no such file");
        }
        return named;
    }

    /** Builds a value of the model, and points any refusal at the key that caused it. */
    public <T> T build(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (ParameterException e) {
            throw error(e.key().equals("file") && has("points") ? "points" : e.key(), e.reason());
        }
    }

    public InputException error(String key, String cause) {
        return new InputException(file, lineOf(key), prefix + key + " " + cause);
    }

    /** An error about this section as a whole. */
    public InputException error(String cause) {
        return new InputException(file, line, prefix.replaceFirst("\\.$", " ") + cause);
    }

    /** A warning in the form of an error's message. */
    public String describe(String key, String remark) {
        return String.valueOf(error(key, remark).getMessage());
    }

    private double parse(String key, String text) {
        OptionalDouble value = Cells.plainNumber(text);
        if (value.isPresent() && Double.isFinite(value.getAsDouble())) {
            return value.getAsDouble();
        }
        String hint = text.matches("[-+]?[\\d.]*,\\d.*")
                ? "; write a point, not a decimal comma, and no thousands separator"
                : "";
        throw error(key, "must be a finite number, but is " + InputException.quote(text) + hint);
    }

    private List<Node> items(String key) {
        return node(key) instanceof SequenceNode list ? list.getValue() : List.of(node(key));
    }

    private Node node(String key) {
        NodeTuple tuple = entries.get(Spelling.folded(key));
        if (tuple == null || !has(key)) {
            throw error(key, tuple == null ? "is missing" : "has no value");
        }
        return tuple.getValueNode();
    }

    private String scalar(String key, Node node) {
        if (!(node instanceof ScalarNode scalar)) {
            throw error(key, "must be a single value; put text that starts with [ or { in quotes");
        }
        return scalar.getValue().strip();
    }

    private String name(NodeTuple tuple) {
        if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
            throw new InputException(file, lineOf(tuple), "a key must be a single word");
        }
        return key.getValue();
    }

    private int lineOf(String key) {
        NodeTuple tuple = entries.get(Spelling.folded(key));
        return tuple == null ? line : lineOf(tuple);
    }

    private static int lineOf(NodeTuple tuple) {
        return YamlDocument.line(tuple.getKeyNode().getStartMark());
    }

    private static int index(Optional<Mark> mark) {
        return mark.map(Mark::getIndex).orElse(0);
    }
}
