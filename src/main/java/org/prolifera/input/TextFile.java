package org.prolifera.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.prolifera.text.Numbers;

/** Reads text however it was saved: any Unicode form or the Western Windows code page, and any line ends. */
public final class TextFile {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private TextFile() {}

    /** The text, without a byte-order mark, and with line feeds only. */
    public static String read(Path file, int mostMegabytes) {
        return text(file, bytes(file, mostMegabytes));
    }

    public static boolean isZip(byte[] bytes) {
        return startsWith(bytes, 'P', 'K', 3, 4);
    }

    public static String text(Path file, byte[] bytes) {
        if (isZip(bytes)) {
            throw new InputException(file, "is a workbook or an archive, not text");
        }
        if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException(
                    file, "is an old or a password-protected workbook; save it as plain .xlsx or as CSV");
        }
        String text = decode(bytes)
                .replace("\uFEFF", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        int end = text.length();
        // DOS ended a file with Ctrl-Z, and some instruments pad theirs with zeros.
        while (end > 0 && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        text = text.substring(0, end);
        if (text.indexOf(0) >= 0) {
            throw new InputException(file, "is not a text file");
        }
        return text;
    }

    public static byte[] bytes(Path file, int mostMegabytes) {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(mostMegabytes << 20);
            if (in.read() >= 0) {
                String problem = "is larger than the limit of " + mostMegabytes + " MB";
                if (Files.isRegularFile(file)) {
                    problem += ", at " + Numbers.rounded(Files.size(file) / 1048576.0, 3) + " MB";
                }
                throw new InputException(file, problem + "; leave out what is not needed");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException(file, "no such file");
        } catch (AccessDeniedException e) {
            throw new InputException(file, "permission to read it is denied");
        } catch (IOException e) {
            throw new InputException(file, "cannot be read: " + e.getMessage());
        }
    }

    private static String decode(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        // Without a mark, the zeros of plain characters show the width and the order of the bytes.
        int[] zeros = new int[4];
        int length = IntStream.range(0, Math.min(bytes.length, 400))
                .filter(i -> bytes[i] != 0)
                .max()
                .orElse(0);
        IntStream.range(0, length).filter(i -> bytes[i] == 0).forEach(i -> zeros[i % 4]++);
        IntPredicate isMostlyZero = place -> zeros[place] > length / 8;
        if (isMostlyZero.test(1) && isMostlyZero.test(2)) {
            return new String(bytes, Charset.forName(zeros[0] > zeros[3] ? "UTF-32BE" : "UTF-32LE"));
        }
        if (isMostlyZero.test(0) || isMostlyZero.test(1)) {
            return new String(bytes, isMostlyZero.test(0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        boolean isUtf8 = text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
        return isUtf8 ? text : new String(bytes, WINDOWS);
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
    }
}
