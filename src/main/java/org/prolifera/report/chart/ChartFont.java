package org.prolifera.report.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.prolifera.resources.Bundle;

/** Text is measured in a bundled font, so charts come out the same on every machine, even one with no fonts. */
final class ChartFont {
    private static final String CONFIGURATION = "sun.awt.fontconfig";

    private ChartFont() {}

    static Font load() {
        System.setProperty("java.awt.headless", "true");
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
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("the chart font cannot be loaded: " + e.getMessage(), e);
        }
    }
}
