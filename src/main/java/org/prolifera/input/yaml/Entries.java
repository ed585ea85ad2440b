package org.prolifera.input.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** The entries of one YAML mapping, with those that it merges or inherits. A key is found to the letter, or else in any case. */
final class Entries {
    /** @param inherited what it replaces or adds to, in the file that its own extends */
    record Entry(
            Path file,
            String name,
            int line,
            Node value,
            @Nullable Entry inherited) {
        InputException error(String prefix, String cause) {
            return new InputException(file, line, prefix + name + " " + cause);
        }
    }

    private final Map<String, Entry> byName = new LinkedHashMap<>();
    private final Map<String, String> spellings = new HashMap<>();

    /** The prefix is the mapping's own path, for errors. */
    Entries(Path file, String prefix, MappingNode mapping) {
        List<NodeTuple> merges = new ArrayList<>();
        Entry last = null;
        for (NodeTuple tuple : mapping.getValue()) {
            Node value = tuple.getValueNode();
            int line = YamlDocument.line(tuple.getKeyNode());
            if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
                throw new InputException(file, line, "a key must be a single word");
            }
            if (key.isPlain() && key.getValue().equals("<<")) {
                merges.add(tuple);
                continue;
            }
            if (last != null && isCutAtComma(last.value) && value.getTag().equals(Tag.NULL)) {
                String advice = "; it needs quotes, as in 'hill(a, b, c)'";
                throw last.error(prefix, "is split at its commas, since it stands within { }" + advice);
            }
            last = new Entry(file, key.getValue(), line, value, null);
            refuseDuplicate(prefix, last, byName.get(last.name));
            put(last);
        }
        merges.forEach(tuple -> merge(file, prefix, tuple.getKeyNode(), tuple.getValueNode()));
    }

    private static boolean isCutAtComma(Node value) {
        return value instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().replace(")", "").length()
                        > scalar.getValue().replace("(", "").length();
    }

    /** Refuses a key that an earlier entry has in another spelling. */
    void requireFirst(String prefix, Entry entry) {
        String first = spellings.get(Spelling.folded(entry.name));
        refuseDuplicate(prefix, entry, entry.name.equals(first) ? null : byName.get(first));
    }

    private static void refuseDuplicate(String prefix, Entry entry, @Nullable Entry earlier) {
        if (earlier != null) {
            throw entry.error(prefix, "is a duplicate key: it is also on line " + earlier.line);
        }
    }

    private void put(Entry entry) {
        byName.put(entry.name, entry);
        spellings.putIfAbsent(Spelling.folded(entry.name), entry.name);
    }

    /** A mapping's own key wins in any spelling, and so does that of an earlier merge. */
    private void merge(Path file, String prefix, Node key, Node value) {
        for (Node source : value instanceof SequenceNode list ? list.getValue() : List.of(value)) {
            if (!(source instanceof MappingNode mapping)) {
                throw YamlDocument.error(file, key, "<< must be given keys and values, as in <<: *name");
            }
            List<Entry> merged = new Entries(file, prefix, mapping).all();
            merged.stream().filter(entry -> get(entry.name) == null).toList().forEach(this::put);
        }
    }

    /** Puts a parent's entries beneath these. The parent's order and spelling are kept, since its formulas use that spelling. */
    void inherit(Entries parent, Fields.Inheritance rules) {
        List<Entry> own = all();
        boolean hasAlternative = rules.alternatives().stream().anyMatch(key -> get(key) != null);
        byName.clear();
        spellings.clear();
        parent.all().stream()
                .filter(entry -> !hasAlternative || !Spelling.isAmong(entry.name, rules.alternatives()))
                .forEach(this::put);
        for (Entry entry : own) {
            Entry old = get(entry.name);
            boolean isReplacing = old != null && old.equals(parent.get(entry.name));
            put(old == null || !isReplacing ? entry : new Entry(entry.file, old.name, entry.line, entry.value, old));
        }
    }

    @Nullable
    Entry get(String key) {
        return byName.get(byName.containsKey(key) ? key : spellings.get(Spelling.folded(key)));
    }

    List<Entry> all() {
        return List.copyOf(byName.values());
    }
}
