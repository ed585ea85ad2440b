package org.prolifera.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import org.prolifera.input.InputException;

/** Under the C locale Java loses the accents of arguments before the program starts. Linux still has the bytes. */
final class Arguments {
    private static final char LOST = '\uFFFD';

    private Arguments() {}

    /** Any that cannot be restored keep their marks, and {@link #requireWhole} refuses them. */
    static String[] restored(String[] given) {
        if (Arrays.stream(given).allMatch(argument -> argument.indexOf(LOST) < 0)) {
            return given;
        }
        try {
            String[] all = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8)
                    .split("\0", -1);
            String[] last = Arrays.copyOfRange(all, Math.max(0, all.length - 1 - given.length), all.length - 1);
            Comparator<String> withoutAccents = Comparator.comparing(text -> text.replaceAll("[^\\x00-\\x7f]", ""));
            return Arrays.equals(last, given, withoutAccents) ? last : given;
        } catch (IOException notLinux) {
            return given;
        }
    }

    static void requireWhole(String[] arguments) {
        if (Arrays.stream(arguments).anyMatch(argument -> argument.indexOf(LOST) >= 0)) {
            throw new InputException("an argument has letters that the locale cannot spell; set LC_ALL=C.UTF-8");
        }
    }
}
