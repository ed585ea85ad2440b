package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.resources.Bundle;

/** Holds the licences page to what the jar contains. */
class LicencesIT {
    private static final Pattern PATH = Pattern.compile("`([^`]+)`");

    /** Words that only the full text of a licence has. */
    private static final Map<String, String> WORDS = Map.of(
            "Apache", "TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION",
            "BSD", "Redistributions in binary form must reproduce",
            "MINPACK", "University of Chicago",
            "LGPL", "GNU LESSER GENERAL PUBLIC LICENSE",
            "MIT", "The above copyright notice and this permission notice shall be included",
            "Open Font", "SIL OPEN FONT LICENSE Version 1.1");

    private static List<String> paths(String cell) {
        return PATH.matcher(cell)
                .results()
                .map(path -> path.group(1).replace("…", "org/prolifera/bundle"))
                .toList();
    }

    @Test
    void everythingInTheJarIsListedAndEveryListedLicenceIsInTheJar() throws IOException {
        List<String[]> rows = Files.readAllLines(Path.of("site/manual/licences.md")).stream()
                .filter(line -> line.startsWith("|") && line.contains("`"))
                .map(line -> line.split("\\|", -1))
                .toList();
        List<String> listed =
                rows.stream().flatMap(row -> paths(row[2]).stream()).toList();
        try (JarFile jar = new JarFile(Run.JAR.toFile())) {
            List<String> names = jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(entry -> entry.getName().replaceFirst("^META-INF/versions/\\d+/", ""))
                    .toList();
            assertThat(names)
                    .filteredOn(name -> name.matches("(?!org/prolifera/|META-INF/).*/.*|.*\\.(ttf|woff2?|min\\.js)"))
                    .allMatch(name -> listed.stream().anyMatch(path -> name.startsWith(path + "/")));
            assertThat(listed).allMatch(path -> names.stream().anyMatch(name -> name.startsWith(path + "/")));
            for (String[] row : rows) {
                String text = new String(
                                jar.getInputStream(jar.getEntry(paths(row[4]).get(0)))
                                        .readAllBytes(),
                                StandardCharsets.UTF_8)
                        .replaceAll("\\s+", " ");
                assertThat(WORDS.keySet().stream().filter(row[3]::contains))
                        .as(row[1])
                        .isNotEmpty()
                        .allMatch(licence -> text.contains(WORDS.get(licence)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"sources,org/prolifera/solve/Solver.java", "javadoc,org/prolifera/solve/Solver.html"})
    void theLibraryHasItsSourcesAndJavadoc(String kind, String entry) throws IOException {
        try (JarFile jar = new JarFile("target/prolifera-" + Bundle.version() + "-" + kind + ".jar")) {
            assertThat(jar.stream()).anyMatch(found -> found.getName().endsWith(entry));
        }
    }
}
