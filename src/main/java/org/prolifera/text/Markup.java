package org.prolifera.text;

/** Keeps text as text inside HTML, XML and Markdown. */
public final class Markup {
    private Markup() {}

    /** For an element or a double-quoted attribute. What XML cannot hold becomes the replacement character. */
    public static String escape(String text) {
        return legal(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Replaces what XML cannot hold, and leaves the escaping to an XML writer. */
    public static String legal(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isXml(text.charAt(i))) {
                int[] points = text.codePoints().map(c -> isXml(c) ? c : 0xFFFD).toArray();
                return new String(points, 0, points.length);
            }
        }
        return text;
    }

    /** As one word for a POSIX shell. */
    public static String shellWord(String word) {
        return word.matches("[\\w./=@,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** For one line or one table cell of Markdown. */
    public static String escapeMarkdown(String text) {
        return text.replaceAll("[\\s\\p{Cntrl}]+", " ")
                .replaceAll("[\\\\`*_\\[\\]|#~$]", "\\\\$0")
                .replace("&", "&amp;")
                .replaceAll("<(?![ ”])", "&lt;")
                .replace(">", "&gt;");
    }

    /** As a fenced block of Markdown, which no run of backticks in it can close. */
    public static String codeBlock(String code) {
        String fence = "```";
        while (code.contains(fence)) {
            fence += "`";
        }
        return fence + "sh\n" + code + "\n" + fence + "\n";
    }

    private static boolean isXml(int c) {
        return c == '\n' || c == '\t' || (c >= ' ' && c < 0xD800) || (c >= 0xE000 && c <= 0xFFFD) || c > 0xFFFF;
    }
}
