package org.prolifera.report.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.prolifera.resources.Bundle;

/** Text is measured in a bundled font, so charts come out the same on every machine, even one with no fonts. */
final class ChartFont {
    private static final String CONFIGURATION = "sun.awt.fontconfig";

    private static @Nullable Font loaded;

    private ChartFont() {}

    /** It is not loaded with a class, where a full disk would leave an error that says nothing. */
    static synchronized Font ofSize(float size) {
        if (loaded == null) {
            loaded = load();
        }
        return loaded.deriveFont(size);
    }

    private static Font load() {

        try {
            // Without a configuration of its own, Java on Linux asks fontconfig, and dies if that finds no font.
            if (System.getProperty("os.name").equals("Linux") && System.getProperty(CONFIGURATION) == null) {
                Path configuration = Files.createTempFile("prolifera-fonts", ".properties");
                configuration.toFile().deleteOnExit();
                Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
                System.setProperty(CONFIGURATION, configuration.toString());
            }
            return Font.createFont(
                    Font.TRUETYPE_FONT, new ByteArrayInputStream(Bundle.bytes("font/LiberationSans-Regular.ttf")));
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException(
                    "the charts' font needs a temporary file of 400 kB in " + System.getProperty("java.io.tmpdir")
                            + "; is that disk full, or the size of files limited?",
                    e));
        } catch (FontFormatException e) {
            throw new IllegalStateException("the jar's font is damaged", e);
        }
    }
}
