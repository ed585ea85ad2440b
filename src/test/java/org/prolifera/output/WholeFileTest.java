package org.prolifera.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.prolifera.Acl;
import org.prolifera.Examples;

@DisabledOnOs(OS.WINDOWS)
class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void aReplacedFileKeepsItsAccessControlList() throws Exception {
        Path file = Examples.write(folder.resolve("a.csv"), "the old and longer text");
        String before = Acl.shareWithOneUser(file);
        WholeFile.write(file, out -> out.write("new"));
        assertThat(file).hasContent("new");
        assertThat(Acl.of(file)).isEqualTo(before);
    }

    @Test
    void aDanglingLinkIsWrittenThrough() throws IOException {
        Files.createSymbolicLink(folder.resolve("near"), Path.of("results/a.csv"));
        Path link = Files.createSymbolicLink(folder.resolve("far"), Path.of("near"));
        WholeFile.write(link, out -> out.write("new"));
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("results/a.csv")).hasContent("new");
    }

    @Test
    void aLinkToItselfIsLeftAlone() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("a"), Path.of("a"));
        assertThatThrownBy(() -> WholeFile.write(link, out -> out.write("new"))).hasMessageContaining("circle");
        assertThat(link).isSymbolicLink();
    }
}
