package org.prolifera.report.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Acl;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.input.InputException;
import org.prolifera.output.WholeFile;

class SiteFolderTest {
    @TempDir
    Path folder;

    private Path site() {
        return folder.resolve("site");
    }

    private void publish(String... names) throws IOException {
        try (SiteFolder draft = claim(site())) {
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
        try (SiteFolder draft = claim(site())) {
            draft.write("index.html", "half done");
        }
        assertThat(site().resolve("index.html")).hasContent("new index.html");
        assertThat(folder.toFile().list()).containsExactly("site");
    }

    @Test
    void aFileThatAppearsWhileTheDraftIsWrittenIsNotLost() throws IOException {
        try (SiteFolder draft = claim(site())) {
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

    @ParameterizedTest
    @ValueSource(
            strings = {".git/objects/ab/cd", ".git", ".nojekyll", "CNAME", ".gitkeep", "._index.html", "old/._page.html"
            })
    void whatGitAndPagesKeepIsLeftUntouched(String name) throws IOException {
        Path kept = Examples.write(site().resolve(name), "kept");
        Files.setLastModifiedTime(kept, FileTime.fromMillis(0));
        publish("index.html", "old/page.html", "gone/page.html");
        publish("index.html");
        assertThat(Links.files(site())).containsOnlyKeys("index.html", "prolifera-files.txt", name);
        assertThat(site().resolve("gone")).doesNotExist();
        assertThat(Files.getLastModifiedTime(kept).toMillis()).isZero();
    }

    @Test
    void anotherMavenReportIsKeptButNeverWrittenOver() throws IOException {
        folder = folder.resolve("target");
        Path theirs = Examples.write(site().resolve("jacoco/index.html"), "theirs");
        publish("index.html");
        assertThatThrownBy(() -> publish("jacoco/index.html")).isInstanceOf(InputException.class);
        assertThat(theirs).hasContent("theirs");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedSiteOrFileKeepsItsMode() throws IOException {
        publish("index.html", "a/b.html");
        Map<Path, String> modes = Map.of(
                site(), "rwx------", site().resolve("a"), "rwxr-x---", site().resolve("index.html"), "rw-------");
        for (Map.Entry<Path, String> mode : modes.entrySet()) {
            Files.setPosixFilePermissions(mode.getKey(), PosixFilePermissions.fromString(mode.getValue()));
        }
        publish("index.html", "a/b.html");
        WholeFile.write(site().resolve("index.html"), out -> out.write("again"));
        for (Map.Entry<Path, String> mode : modes.entrySet()) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(mode.getKey())))
                    .isEqualTo(mode.getValue());
        }
    }

    @Test
    void theDraftOfAKilledRunWithTheSameProcessIdIsNotPublished() throws IOException {
        SiteFolder neverClosed = claim(site());
        neverClosed.write("stale.html", "stale");
        publish("index.html");
        publish("index.html");
        assertThat(Links.files(site())).containsOnlyKeys("index.html", "prolifera-files.txt");
        assertThat(folder.toFile().list()).containsExactly("site");
        // Had that run been alive, in another container, it would not publish half a site.
        assertThatThrownBy(neverClosed::publish).hasMessageContaining("another run");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aDanglingLinkLeadsToTheNewSite() throws IOException {
        Files.createSymbolicLink(site(), Path.of("public"));
        publish("index.html");
        assertThat(site()).isSymbolicLink();
        assertThat(folder.resolve("public/index.html")).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a", "a/b/c.html"})
    void aReplacedSiteKeepsItsAccessControlLists(String name) throws Exception {
        publish("a/b/c.html");
        String before = Acl.shareWithOneUser(site().resolve(name));
        publish("a/b/c.html");
        assertThat(Acl.of(site().resolve(name))).isEqualTo(before);
    }

    private static SiteFolder claim(Path folder) throws IOException {
        return SiteFolder.claim(folder, new Overwriting(Product.GRADE, List.of()));
    }
}
