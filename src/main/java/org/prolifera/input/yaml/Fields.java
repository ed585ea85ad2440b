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
import org.jspecify.annotations.Nullable;
import org.prolifera.input.Cells;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;
import org.prolifera.input.TextFile;
import org.prolifera.input.yaml.Entries.Entry;
import org.prolifera.model.ParameterException;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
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

    /**
     * How a file's keys combine with those of the file that it extends. Mappings are merged key by key, and all else is replaced.
     *
     * @param whole the keys of mappings that are replaced whole too
     * @param alternatives keys that say one thing in different ways, so that giving one replaces the others
     */
    public record Inheritance(List<String> whole, List<String> alternatives) {}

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
        return new Fields(
                file, prefix, line, new Entries(file, prefix, mapping), new Inheritance(List.of(), List.of()));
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
        for (Entry entry : entries.all()) {
            entries.requireFirst(prefix, entry);
            if (!known.contains(entry.name()) && !Spelling.isAmong(entry.name(), known)) {
                throw error(entry.name(), UnknownKey.explain(entry.name(), known));
            }
        }
        return this;
    }

    public List<String> keys() {
        return entries.all().stream().map(Entry::name).toList();
    }

    /** Whether the key is there, with a value. */
    public boolean has(String key) {
        return valueOf(key) != null;
    }

    public Fields nested(String key) {
        require(node(key) instanceof MappingNode, key, "must hold keys and values, indented below it or within { }");
        Entry entry = Objects.requireNonNull(entries.get(key));
        return new Fields(entry.file(), prefix + key + ".", entry.line(), merged(entry), inheritance);
    }

    /** The same, but a section that is absent has no keys. */
    public Fields nestedOrEmpty(String key) {
        MappingNode empty = new MappingNode(Tag.MAP, List.of(), FlowStyle.FLOW);
        return has(key) ? nested(key) : of(file, prefix + key + ".", line, empty);
    }

    private Entries merged(Entry entry) {
        Entries own = new Entries(entry.file(), prefix + entry.name() + ".", (MappingNode) entry.value());
        Entry parent = entry.inherited();
        if (parent != null
                && parent.value() instanceof MappingNode
                && !Spelling.isAmong(entry.name(), inheritance.whole())) {
            own.inherit(merged(parent), inheritance);
        }
        return own;
    }

    /** A list of sections, or one as a list of one. In errors each goes by the value of its own key for a name. */
    public List<Fields> sections(String key, String nameKey) {
        List<Fields> sections = new ArrayList<>();
        for (Node item : itemsIfAny(key)) {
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
        for (Node item : itemsIfAny(key)) {
            String number = String.valueOf(read.size() + 1);
            boolean isSection = item instanceof MappingNode;
            read.add(isSection ? ofSection.apply(item(key, number, item)) : ofText.apply(scalar(key, item)));
        }
        return read;
    }

    private Fields item(String key, String name, Node mapping) {
        return of(fileOf(key), prefix + key + "." + name + ".", YamlDocument.line(mapping), (MappingNode) mapping);
    }

    public boolean isSingle(String key) {
        return valueOf(key) instanceof ScalarNode;
    }

    public boolean isSection(String key) {
        return valueOf(key) instanceof MappingNode;
    }

    /** Whether double quotes have turned the start of a TeX command into a control character. */
    public boolean hasLostBackslash(String key) {
        return valueOf(key) instanceof ScalarNode scalar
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
        return itemsIfAny(key).stream().map(item -> scalar(key, item)).toList();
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
        return toNumber(key, text(key));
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
        List<String> texts = texts(key);
        int touching = 0;
        for (int i = 1; i < items.size(); i++) {
            int end = index(items.get(i - 1).getEndMark());
            touching += index(items.get(i).getStartMark()) == end + 1 ? 1 : 0;
        }
        if (touching > 0 && touching < items.size() - 1 && texts.stream().noneMatch(item -> item.contains("."))) {
            throw error(key, "seems to have decimal commas; write points, and a space after each comma");
        }
        return texts;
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

    /** A list of pairs. The example shows one in an error. */
    public List<List<String>> pairs(String key, String example) {
        List<List<String>> pairs = new ArrayList<>();
        for (Node item : items(key)) {
            if (!(item instanceof SequenceNode pair) || pair.getValue().size() != 2) {
                throw error(key, "must be a list of pairs, as in " + example);
            }
            pairs.add(pair.getValue().stream().map(cell -> scalar(key, cell)).toList());
        }
        return pairs;
    }

    /** All of it, as plain values. Keys without a value are left out, and each file that is named is relative to this file. */
    public YamlTree tree() {
        return new YamlTree(plain(file));
    }

    private Map<String, Object> plain(Path root) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (String key : keys().stream().filter(this::has).toList()) {
            boolean isElsewhere = !fileOf(key).equals(root)
                    && !prefix.equals("parameters.")
                    && Spelling.isAmong(key, List.of("file", "plateMap", "calibrated"));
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

    /** Refuses a key for a cause, unless a condition holds. */
    public void require(boolean holds, String key, String cause) {
        if (!holds) {
            throw error(key, cause);
        }
    }

    /** Refuses a key that holds too many of some things. */
    public void requireAtMost(int most, String key, int count, String things) {
        require(count <= most, key, "has " + count + " " + things + ", past the limit of " + most);
    }

    public InputException error(String key, String cause) {
        return new InputException(fileOf(key), entryOf(key).map(Entry::line).orElse(line), prefix + key + " " + cause);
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

    /** A text from within a key's value, as a finite number. */
    public double toNumber(String key, String text) {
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

    private List<Node> itemsIfAny(String key) {
        return has(key) ? items(key) : List.of();
    }

    private Node node(String key) {
        Node value = valueOf(key);
        if (value == null) {
            throw error(key, entries.get(key) == null ? "is missing" : "has no value");
        }
        return value;
    }

    private @Nullable Node valueOf(String key) {
        Entry entry = entries.get(key);
        return entry == null || entry.value().getTag().equals(Tag.NULL) ? null : entry.value();
    }

    private String scalar(String key, Node node) {
        if (!(node instanceof ScalarNode scalar)) {
            throw error(key, "must be a single value; put text that starts with [ or { in quotes");
        }
        return scalar.getValue().strip();
    }

    private Path fileOf(String key) {
        return entryOf(key).map(Entry::file).orElse(file);
    }

    /** An item of a list, such as {@code rates.2}, is found by the list's key. */
    private Optional<Entry> entryOf(String key) {
        return Optional.ofNullable(entries.get(key)).or(() -> Optional.ofNullable(entries.get(key.split("\\.", 2)[0])));
    }

    private static int index(Optional<Mark> mark) {
        return mark.map(Mark::getIndex).orElse(0);
    }
}
