package org.prolifera.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.prolifera.Examples;

class GitStateTest {
    @TempDir
    Path folder;

    private Path repository;

    private void git(String line) throws Exception {
        ProcessBuilder git = new ProcessBuilder(
                ("git -c user.name=t -c user.email=t@example.invalid -c commit.gpgsign=false " + line).split(" ", -1));
        git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        try {
            assertThat(git.directory(repository.toFile()).start().waitFor()).isZero();
        } catch (IOException notInstalled) {
            assumeTrue(false, "git is not installed");
        }
    }

    private GitState state(Path... sites) {
        return GitState.of(Catalogue.read(repository.resolve("lab"), null, notice -> {}), List.of(sites), notice -> {});
    }

    private boolean isDirty(Path... sites) {
        return state(sites).commit().orElseThrow().dirty();
    }

    @BeforeEach
    void commitACatalogue() throws Exception {
        repository = folder.resolve("repository");
        Examples.write(repository.resolve("lab/scenarios/a.yaml"), Examples.SMALL);
        Examples.write(repository.resolve(".gitignore"), "b.yaml\n");
        git("init -q");
        git("add .");
        git("commit -q -m first");
    }

    @Test
    void sitesInTheTreeAreNoChangeEvenThroughALink() throws Exception {
        Examples.write(repository.resolve("site/index.html"), "");
        Examples.write(repository.resolve("old/results.json"), "");
        Path link = Files.createSymbolicLink(folder.resolve("link"), repository);
        assertThat(isDirty(link.resolve("site"), repository.resolve("old"))).isFalse();
        assertThat(isDirty(link.resolve("site"), repository)).isTrue();
    }

    @Test
    void anUntrackedFileIsAChangeWhateverGitIsToldToShow() throws Exception {
        git("config status.showUntrackedFiles no");
        assertThat(isDirty()).isFalse();
        Examples.write(repository.resolve("solver.py"), "");
        assertThat(isDirty()).isTrue();
    }

    @Test
    void anIgnoredScenarioIsNoPartOfTheCommit() {
        Examples.write(repository.resolve("lab/scenarios/b.yaml"), Examples.SMALL);
        assertThat(isDirty()).isTrue();
    }

    @Test
    void norIsOneThatGitWasToldNotToWatch() throws Exception {
        git("update-index --assume-unchanged lab/scenarios/a.yaml");
        Examples.write(repository.resolve("lab/scenarios/a.yaml"), Examples.SMALL + "tags: [edited]");
        assertThat(isDirty()).isTrue();
    }
}
