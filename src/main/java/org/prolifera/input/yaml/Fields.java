package org.prolifera.input.yaml;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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
import org.snakeyaml.engine.v2.common.FlowStyle;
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
    private static final Pattern LOST_BACKSLASH = Pattern.compile(
            "[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x85\\u2028\\u2029]|[\\t\\r][a-z]|\\n(u|eq?|abla|ot|otin)\\b(?=[^$\\n]*\\$)");

    public static final int MOST_MEGABYTES = 1;

    /** YAML 1.2's spellings, and the further ones of YAML 1.1, which many programs still write. */
    private static final List<String> TRUE = List.of("true", "yes", "y", "on");

    private static final List<String> FALSE = List.of("false", "no", "n", "off");

    private final Path file;
    private final String prefix;
    private final int line;
    private final Entries entries;
    private final Inheritance inheritance;

    private Fields(Path file, String prefix, int line, Entries entries, Inheritance inheritance) {
        this.file = file;
        this.prefix = prefix;
        this.line = line;
        this.entries = entries;
        this.inheritance = inheritance;
    }

    private static Fields of(Path file, String prefix, int line, MappingNode mapping) {
        return new Fields(file, prefix, line, new Entries(file, prefix, mapping), Inheritance.NONE);
    }

    public static Fields read(Path file) {
        return parse(file, TextFile.read(file, MOST_MEGABYTES));
    }

    public static Fields parse(Path file, String text) {
        return of(file, "", 1, YamlDocument.parse(file, text));
    }

    /** These keys on top of those of another file. This one must not be used again. */
    public Fields extending(Fields parent, Inheritance rules) {
        entries.inherit(parent.entries, rules);
        return new Fields(file, prefix, line, entries, rules);
    }

    /** Refuses any key but these, and one that is given in two spellings. */
    public Fields allow(String... keys) {
        return allow(List.of(keys));
    }

    @SafeVarargs
    public final Fields allow(List<String>... groups) {
        List<String> known = new ArrayList<>();
        for (List<String> group : groups) {
            known.addAll(group);
        }
        for (Entries.Entry entry : entries.all()) {
            if (!entries.first(entry.name()).equals(entry)) {
                throw Entries.duplicate(prefix, entry, entries.first(entry.name()));
            }
            if (!Spelling.isAmong(entry.name(), known)) {
                throw error(entry.name(), UnknownKey.explain(entry.name(), known));
            }
        }
        return this;
    }

    public List<String> keys() {
        return entries.all().stream().map(Entries.Entry::name).toList();
    }

    /** Whether the key is there, with a value. */
    public boolean has(String key) {
        Entries.Entry entry = entries.get(key);
        return entry != null && !entry.value().getTag().equals(Tag.NULL);
    }

    public Fields nested(String key) {
        if (!(node(key) instanceof MappingNode)) {
            throw error(key, "must hold keys and values, indented below it or within { }");
        }
        Entries inner = merged(Objects.requireNonNull(entries.get(key)));
        return new Fields(fileOf(key), prefix + key + ".", lineOf(key), inner, inheritance);
    }

    private Entries merged(Entries.Entry entry) {
        Entries own = new Entries(entry.file(), prefix + entry.name() + ".", (MappingNode) entry.value());
        Entries.Entry parent = entry.inherited();
        if (parent != null
                && parent.value() instanceof MappingNode
                && !Spelling.isAmong(entry.name(), inheritance.whole())) {
            own.inherit(merged(parent), inheritance);
        }
        return own;
    }

    public Optional<Fields> section(String key) {
        return has(key) ? Optional.of(nested(key)) : Optional.empty();
    }

    /** A list of sections, or one as a list of one. In errors each goes by the value of its own key for a name. */
    public List<Fields> sections(String key, String nameKey) {
        List<Fields> sections = new ArrayList<>();
        for (Node item : has(key) ? items(key) : List.<Node>of()) {
            if (!(item instanceof MappingNode)) {
                throw errorAt(item, key, "must be a list whose items hold keys and values");
            }
            String number = String.valueOf(sections.size() + 1);
            String name = item(key, number, item).text(nameKey, "");
            sections.add(item(key, name.matches("\\P{Cc}{1,80}") ? name : number, item));
        }
        return sections;
    }

    /** A list whose items may be sections or single values, each read by its own function. */
    public <T> List<T> mixed(String key, Function<Fields, T> ofSection, Function<String, T> ofText) {
        List<T> read = new ArrayList<>();
        for (Node item : has(key) ? items(key) : List.<Node>of()) {
            read.add(
                    item instanceof MappingNode
                            ? ofSection.apply(item(key, String.valueOf(read.size() + 1), item))
                            : ofText.apply(scalar(key, item)));
        }
        return read;
    }

    private Fields item(String key, String name, Node mapping) {
        return of(fileOf(key), prefix + key + "." + name + ".", YamlDocument.line(mapping), (MappingNode) mapping);
    }

    public boolean isSingle(String key) {
        return has(key) && node(key) instanceof ScalarNode;
    }

    /** The section that a single value is short for. Errors in it point at that value. */
    public Fields standingFor(String key, Map<String, String> longhand) {
        Node at = node(key);
        Function<String, Node> word = text ->
                new ScalarNode(Tag.STR, true, text, ScalarStyle.DOUBLE_QUOTED, at.getStartMark(), at.getEndMark());
        List<NodeTuple> tuples = longhand.entrySet().stream()
                .map(entry -> new NodeTuple(word.apply(entry.getKey()), word.apply(entry.getValue())))
                .toList();
        return of(fileOf(key), prefix + key + ".", lineOf(key), new MappingNode(Tag.MAP, tuples, FlowStyle.FLOW));
    }

    public boolean isSection(String key) {
        return has(key) && node(key) instanceof MappingNode;
    }

    /** Whether double quotes have turned the start of a TeX command into a control character. */
    public boolean hasLostBackslash(String key) {
        return has(key)
                && node(key) instanceof ScalarNode scalar
                && scalar.getScalarStyle() == ScalarStyle.DOUBLE_QUOTED
                && LOST_BACKSLASH.matcher(scalar.getValue()).find();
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
    public <T> T choice(String key, List<T> options, Function<T, String> name) {
        String word = text(key);
        List<String> names = options.stream().map(name).toList();
        String match = Spelling.require(
                word, names, advice -> error(key, "cannot be " + InputException.quote(word) + "; " + advice));
        return options.get(names.indexOf(match));
    }

    /** The same of an enum's constants, by their names in lower case. Empty when the key is absent. */
    public <E extends Enum<E>> Optional<E> constant(String key, E[] options) {
        Function<E, String> name = option -> option.name().toLowerCase(Locale.ROOT);
        return has(key) ? Optional.of(choice(key, List.of(options), name)) : Optional.empty();
    }

    public boolean flag(String key, boolean otherwise) {
        String word = text(key, String.valueOf(otherwise)).toLowerCase(Locale.ROOT);
        if (!TRUE.contains(word) && !FALSE.contains(word)) {
            throw error(key, "must be true or false, but is " + InputException.quote(text(key)));
        }
        return TRUE.contains(word);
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

    /** A list that is meant to hold numbers, in which a decimal comma would pass for the end of an item. */
    public List<String> numerals(String key) {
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
        return texts(key);
    }

    /** A list whose every item is so many numbers with spaces between them. */
    public List<double[]> rows(String key, int width) {
        List<double[]> rows = new ArrayList<>();
        for (Node item : items(key)) {
            double[] row = Arrays.stream(scalar(key, item).split(" "))
                    .mapToDouble(cell -> Cells.plainNumber(cell).orElse(Double.NaN))
                    .toArray();
            if (row.length != width || !Arrays.stream(row).allMatch(Double::isFinite)) {
                throw errorAt(item, key, "must have " + width + " finite numbers in each row");
            }
            rows.add(row);
        }
        return rows;
    }

    /** A list of lists of one length. The example shows one in an error. */
    public List<List<String>> lists(String key, int width, String example) {
        List<List<String>> rows = new ArrayList<>();
        for (Node item : items(key)) {
            if (!(item instanceof SequenceNode row) || row.getValue().size() != width) {
                throw error(key, "must be a list of " + (width == 2 ? "pairs" : "lists") + ", as in " + example);
            }
            rows.add(row.getValue().stream().map(cell -> scalar(key, cell)).toList());
        }
        return rows;
    }

    /** The same, of numbers. */
    public List<double[]> numberLists(String key, int width, String example) {
        return lists(key, width, example).stream()
                .map(row -> row.stream().mapToDouble(cell -> parse(key, cell)).toArray())
                .toList();
    }

    /** All of it, as plain values. Keys without a value are left out, and each file that is named is relative to this file. */
    public YamlTree tree() {
        return new YamlTree(plain(file));
    }

    private Map<String, Object> plain(Path root) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (String key : keys().stream().filter(this::has).toList()) {
            boolean isElsewhere = List.of("file", "platemap", "calibrated").contains(Spelling.folded(key))
                    && !prefix.equals("parameters.")
                    && !fileOf(key).equals(root);
            if (isSection(key)) {
                values.put(key, nested(key).plain(root));
            } else if (isElsewhere) {
                Path folder = root.toAbsolutePath().resolveSibling("");
                values.put(key, folder.relativize(file(key).toAbsolutePath()).toString());
            } else {
                values.put(key, plain(key, node(key), root));
            }
        }
        return values;
    }

    private Object plain(String key, Node node, Path root) {
        if (node instanceof MappingNode) {
            return item(key, "item", node).plain(root);
        }
        return node instanceof SequenceNode list
                ? list.getValue().stream().map(item -> plain(key, item, root)).toList()
                : scalar(key, node);
    }

    /** The file that a key names, relative to the file in which the key stands. */
    public Path file(String key) {
        Path named = FileNames.resolve(fileOf(key).resolveSibling(""), text(key));
        if (!Files.isRegularFile(named)) {
            throw error(key, "names " + FileNames.shown(named) + ", but there is no such file");
        }
        return named;
    }

    /** Whether a key stands in this section's own file, and not in one that it extends. */
    public boolean isOwn(String key) {
        return fileOf(key).equals(file);
    }

    /** Builds a value of the model, and points any refusal at the key that caused it. */
    public <T> T build(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (ParameterException e) {
            throw error(e.key(), e.reason());
        }
    }

    public InputException error(String key, String cause) {
        return new InputException(fileOf(key), lineOf(key), prefix + key + " " + cause);
    }

    /** An error about this section as a whole. */
    public InputException error(String cause) {
        return new InputException(file, line, prefix.replaceFirst("\\.$", " ") + cause);
    }

    private InputException errorAt(Node item, String key, String cause) {
        return YamlDocument.error(fileOf(key), item, prefix + key + " " + cause);
    }

    /** A warning in the form of an error's message. */
    public String describe(String key, String remark) {
        return error(key, remark).getMessage();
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
        Entries.Entry entry = entries.get(key);
        if (entry == null || !has(key)) {
            throw error(key, entry == null ? "is missing" : "has no value");
        }
        return entry.value();
    }

    private String scalar(String key, Node node) {
        if (!(node instanceof ScalarNode scalar)) {
            throw error(key, "must be a single value; put text that starts with [ or { in quotes");
        }
        return scalar.getValue().strip();
    }

    private Path fileOf(String key) {
        return entryOf(key).map(Entries.Entry::file).orElse(file);
    }

    private int lineOf(String key) {
        return entryOf(key).map(Entries.Entry::line).orElse(line);
    }

    /** An item of a list, such as {@code rates.2}, is found by the list's key. */
    private Optional<Entries.Entry> entryOf(String key) {
        return Optional.ofNullable(entries.get(key)).or(() -> Optional.ofNullable(entries.get(key.split("\\.", 2)[0])));
    }

    private static int index(Optional<Mark> mark) {
        return mark.map(Mark::getIndex).orElse(0);
    }
}
