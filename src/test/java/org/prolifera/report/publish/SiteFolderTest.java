package org.prolifera.report.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.input.InputException;

class SiteFolderTest {
    @TempDir
    Path folder;

    private Path site() {
        return folder.resolve("site");
    }

    private void publish(String... names) throws IOException {
        try (SiteFolder draft = SiteFolder.claim(site())) {
            Arrays.stream(names).forEach(name -> draft.write(name, "new " + name));
            draft.publish();
        }
    }

    @Test
    void aNewSiteReplacesTheOldWholeAndLeavesNothingBeside() throws IOException {
        publish("index.html", "old/page.html");
        publish("index.html", "new/page.html");
        assertThat(Links.files(site())).containsOnlyKeys("index.html", "new/page.html", "prolifera-files.txt");
        assertThat(folder.toFile().list()).containsExactly("site");
    }

    @Test
    void aDraftThatIsNeverPublishedChangesNothing() throws IOException {
        publish("index.html");
        try (SiteFolder draft = SiteFolder.claim(site())) {
            draft.write("index.html", "half done");
        }
        assertThat(site().resolve("index.html")).hasContent("new index.html");
        assertThat(folder.toFile().list()).containsExactly("site");
    }

    @Test
    void aFileThatAppearsWhileTheDraftIsWrittenIsNotLost() throws IOException {
        try (SiteFolder draft = SiteFolder.claim(site())) {
            draft.write("index.html", "ours");
            Path theirs = Examples.write(site().resolve("index.html"), "theirs");
            assertThatThrownBy(draft::publish).isInstanceOf(InputException.class);
            assertThat(theirs).hasContent("theirs");
        }
    }

    @Test
    void aFileCannotBeASitesFolderAndNoNameIsWrittenTwice() throws IOException {
        assertThatThrownBy(() -> publish("a", "a")).hasMessageContaining("twice");
        Files.writeString(site(), "a file");
        assertThatThrownBy(() -> publish("a")).hasMessageContaining("needs a folder");
    }
}
