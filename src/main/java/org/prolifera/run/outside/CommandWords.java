package org.prolifera.run.outside;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;

/** Splits a command into words as a shell would, but expands nothing. */
final class CommandWords {
    private static final Pattern QUOTED = Pattern.compile("\\\\[ \"']|'[^']*'|\"(?:\\\\\"|[^\"])*+\"");

    /** What cannot work without a shell: a leading variable or ~, and a case or its results sent through a stream. */
    private static final Pattern NEEDS_SHELL =
            Pattern.compile("^\\w+=|^~|(?<=[\\s\\d}&])[<>]+(?=\\s*[\"']?\\{(case|out)})");

    /** What a shell would act on, but a program may also take as it is. R expands ~ itself. */
    private static final Pattern SUGGESTS_SHELL = Pattern.compile("(?<=[\\s=])~|[<>|;&`*]+|\\$[\\w{(]\\w*");

    /** Decodes its arguments from octal, and becomes the program that they name. */
    private static final String DECODER =
            "for word do set -- \"$@\" \"$(printf %b \"$word\")\"; shift; done; exec \"$@\"";

    private CommandWords() {}

    /** Says that no shell is used, if the command seems to count on one. */
    static Optional<String> shellAdvice(String command) {
        return advice(SUGGESTS_SHELL, command);
    }

    private static Optional<String> advice(Pattern syntax, String command) {
        String unquoted = QUOTED.matcher(command.strip())
                .replaceAll(quoted -> quoted.group().matches(".\\{(case|out)}.") ? "$0" : "_");
        return syntax.matcher(unquoted)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .map(symbol -> "no shell is used, so " + InputException.quote(symbol)
                        + " has no special meaning; put the command in a script, or give it to sh -c");
    }

    /** Under the C locale Java would pass ? for each accent, so such words go through sh as their bytes in UTF-8. */
    static List<String> withAccentsKept(List<String> words) {
        String all = String.join("", words);
        if (System.getProperty("os.name").startsWith("Windows")
                || Stream.of(Charset.defaultCharset(), Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8")))
                        .allMatch(charset -> charset.newEncoder().canEncode(all))) {
            return words;
        }
        List<String> decoded = new ArrayList<>(List.of("/bin/sh", "-c", DECODER, "sh"));
        words.forEach(word -> decoded.add(octal(word)));
        return decoded;
    }

    private static String octal(String word) {
        StringBuilder octal = new StringBuilder();
        for (byte part : word.getBytes(StandardCharsets.UTF_8)) {
            octal.append("\\0").append(Integer.toOctalString(part & 0xff));
        }
        return octal.toString();
    }

    /** Quotes of either kind hold spaces together. A backslash escapes only a space or a quote, so Windows paths stay whole. */
    static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        char quote = 0;
        for (int i = 0; i < command.length(); i++) {
            char c = command.charAt(i);
            if (quote == 0 && Character.isWhitespace(c)) {
                Optional.ofNullable(word).ifPresent(done -> words.add(done.toString()));
                word = null;
                continue;
            }
            word = word == null ? new StringBuilder() : word;
            if (c == '\\'
                    && quote != '\''
                    && i + 1 < command.length()
                    && (quote == 0 ? " \"'" : "\"").indexOf(command.charAt(i + 1)) >= 0) {
                word.append(command.charAt(++i));
            } else if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
                quote = c == quote ? 0 : c;
            } else {
                word.append(c);
            }
        }
        if (quote != 0) {
            throw new InputException("--solver-command has a quote that is never closed");
        }
        Optional<String> needsShell = advice(NEEDS_SHELL, command);
        if (needsShell.isPresent()) {
            throw new InputException("--solver-command: " + needsShell.get());
        }
        Optional.ofNullable(word).ifPresent(done -> words.add(done.toString()));
        return words;
    }

    /** The files that a word is or has in it, as in {@code --script=a.py} or {@code source('a.R')}; failing those, the program on the PATH. */
    static List<Path> filesNamed(List<String> words) {
        Path here = Path.of("");
        List<Path> named = words.stream()
                .flatMap(word -> Stream.concat(Stream.of(word), Stream.of(word.split("[\\s=,;:()'\"]+"))))
                .map(name -> FileNames.resolve(here, name))
                .filter(file -> Files.isRegularFile(file) && Files.isReadable(file))
                .distinct()
                .toList();
        return !named.isEmpty()
                ? named
                : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .map(folder -> FileNames.resolve(FileNames.resolve(here, folder), words.get(0)))
                        .filter(Files::isRegularFile)
                        .limit(1)
                        .toList();
    }
}
