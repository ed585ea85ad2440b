package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.Cells;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;

/**
 * Splits text into rows and cells. A comment is known by its raw line, before any quote in it can count, and an empty
 * cell in quotes is told from a run of spaces. CSV libraries do neither.
 */
final class TextRows extends Spliterators.AbstractSpliterator<Row> {
    /** A spreadsheet's error values also start with #. */
    private static final Pattern MARKER = Pattern.compile("[ \u00a0]*(?:#(?![A-Z/0]+[!?]|N/A)|%)[#%]*[ \t]*");

    private final Path file;
    private final String text;
    private final char symbol;
    private final boolean bySpaces;
    private final Notices warnings;
    private final Matcher marker;
    private final Matcher number;
    private int at;
    private int line = 1;

    TextRows(Path file, String text, char symbol, Notices warnings) {
        super(Long.MAX_VALUE, ORDERED);
        this.file = file;
        this.bySpaces = symbol == ' ';
        this.text = bySpaces ? text.replace('\t', ' ') : text;
        this.symbol = symbol;
        this.warnings = warnings;
        this.marker = MARKER.matcher(this.text);
        this.number =
                Pattern.compile("#\\d+" + Pattern.quote(String.valueOf(symbol))).matcher(this.text);
    }

    @Override
    public boolean tryAdvance(Consumer<? super Row> reader) {
        if (at >= text.length()) {
            return false;
        }
        reader.accept(next());
        at++;
        line++;
        return true;
    }

    private Row next() {
        int first = line;
        int end = lineEnd(at);
        Row.Kind kind = Row.Kind.PLAIN;
        if (!Character.isLetterOrDigit(text.charAt(at))
                && marker.region(at, end).lookingAt()) {
            kind = number.region(at, end).lookingAt() ? Row.Kind.NUMBERED : Row.Kind.COMMENT;
            at = marker.end();
        }
        List<String> cells = new ArrayList<>();
        boolean startsQuoted = false;
        int kept = 0;
        do {
            while (at < end && text.charAt(at) == ' ') {
                at++;
            }
            String quoted = at < end && text.charAt(at) == '"' ? quoted(kind != Row.Kind.PLAIN) : null;
            end = at > end ? lineEnd(at) : end;
            int from = at;
            while (at < end && text.charAt(at) != symbol) {
                at++;
            }
            String cell = Cells.trimmed(quoted == null ? text.substring(from, at) : quoted + text.substring(from, at));
            startsQuoted |= cells.isEmpty() && quoted != null && at == from;
            cells.add(cell);
            kept = !cell.isEmpty() || (bySpaces && quoted != null) ? cells.size() : kept;
        } while (at++ < end);
        at = end;
        Row row = new Row(first, cells.subList(0, kept), kind, startsQuoted, Set.of(), bySpaces ? kept : cells.size());
        // A spreadsheet puts a remark in quotes if it holds a comma.
        boolean isQuotedAlone = startsQuoted && kind == Row.Kind.PLAIN && row.isLone();
        if (isQuotedAlone && MARKER.matcher(row.cell(0)).lookingAt()) {
            List<String> remark = List.of(MARKER.matcher(row.cell(0)).replaceFirst(""));
            return new Row(first, remark, Row.Kind.COMMENT, true, Set.of(), Row.ALL_WRITTEN);
        }
        return bySpaces && row.hasNumbers() ? row.with(Headers.withUnitsJoined(row.cells(), "([")) : row;
    }

    private int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    /** Null for a quote in a comment that is never closed, which is then mere text. */
    private @Nullable String quoted(boolean inComment) {
        int limit = inComment ? lineEnd(at) : text.length();
        StringBuilder cell = new StringBuilder();
        for (int i = at + 1; i < limit; i++) {
            char c = text.charAt(i);
            boolean beforeQuote = i + 1 < limit && text.charAt(i + 1) == '"';
            // R writes a quote inside text after a backslash, and everyone else doubles it.
            if (beforeQuote && (c == '"' || (c == '\\' && isEscape(i + 2)))) {
                cell.append(text.charAt(++i));
            } else if (c == '"') {
                at = i + 1;
                noteSwallowedLines(cell.toString());
                return cell.toString();
            } else {
                cell.append(c);
            }
        }
        if (!inComment) {
            throw new InputException(file, line, "has a quote that is never closed");
        }
        return null;
    }

    /** Whether a quote after a backslash is followed by more of its cell, and so does not close a path. */
    private boolean isEscape(int after) {
        return after < text.length()
                && text.charAt(after) != '\n'
                && (text.charAt(after) != symbol
                        || (bySpaces && after + 1 < text.length() && Character.isLetter(text.charAt(after + 1))));
    }

    private void noteSwallowedLines(String cell) {
        int breaks = (int) cell.chars().filter(c -> c == '\n').count();
        if (breaks > 0
                && cell.lines()
                        .skip(1)
                        .flatMap(inner -> Arrays.stream(inner.split(Pattern.quote(String.valueOf(symbol)))))
                        .anyMatch(Cells::isNumber)) {
            warnings.warn(FileNames.shown(file) + ":" + line + ": a quoted cell runs on to line " + (line + breaks)
                    + " and holds numbers; if those lines are rows, a quote is astray");
        }
        line += breaks;
    }
}
