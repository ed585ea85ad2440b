package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.output.Folders;
import org.prolifera.run.GitState;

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
        return GitState.of(Examples.catalogue(repository.resolve("lab")), List.of(sites), notice -> {});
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
    void aReportNamesItsCommitAndWhetherTheTreeHadChanged() throws Exception {
        git("checkout -q --detach");
        String hash = Files.readString(repository.resolve(".git/HEAD")).strip();
        assertThat(provenance()).containsExactly(hash, "false");
        Examples.write(repository.resolve("solver.py"), "");
        assertThat(provenance()).containsExactly(hash, "true");
    }

    private List<String> provenance() throws IOException {
        Path site = folder.resolve("site");
        Run.of("report", repository.resolve("lab"), "--out", site).exits(0);
        JsonObject origin = JsonParser.parseString(Files.readString(site.resolve("results.json")))
                .getAsJsonObject()
                .getAsJsonObject("provenance");
        assertThat(site.resolve("summary.md"))
                .content()
                .contains(
                        "Solver: " + origin.get("solver").getAsString(),
                        "Prolifera " + origin.get("version").getAsString() + ", commit "
                                + origin.get("commit").getAsString().substring(0, 10)
                                + (origin.get("dirty").getAsBoolean() ? ", with uncommitted changes." : "."));
        return List.of(origin.get("commit").getAsString(), origin.get("dirty").getAsString());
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

    /** A program that leaves a mark, and a file whose time has changed, so that git must read it again. */
    private Path plant(String setting, Path in) throws Exception {
        Path mark = folder.resolve("ran");
        Path program = Examples.write(folder.resolve("program"), "#!/bin/sh\ntouch '" + mark + "'\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        git("-C " + in + " config " + setting + " " + program);
        Files.setLastModifiedTime(in.resolve("lab/scenarios/a.yaml"), FileTime.fromMillis(0));
        return mark;
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource({"core.fsmonitor,x", "filter.x.clean,x", "filter.X.y.process,X.y"})
    void noProgramThatTheRepositoryNamesIsRun(String setting, String filter) throws Exception {
        Examples.write(repository.resolve(".git/info/attributes"), "* filter=" + filter + "\n");
        git("config filter." + filter + ".required true");
        Path mark = plant(setting, repository);
        assertThat(isDirty()).isFalse();
        assertThat(mark).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void norAFilterWhoseNameCannotBeUnset() throws Exception {
        Examples.write(repository.resolve(".git/info/attributes"), "* filter=a=b\n");
        Path mark = plant("filter.a=b.clean", repository);
        assertThat(state().commit()).isEmpty();
        assertThat(mark).doesNotExist();
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(strings = {"core.fsmonitor", "filter.x.clean"})
    void norOneThatASubmoduleNamesThoughItsChangesCount(String setting) throws Exception {
        git("clone -q . inner");
        git("add inner");
        git("commit -q -m second");
        Path inner = repository.resolve("inner");
        Examples.write(inner.resolve(".git/info/attributes"), "* filter=x\n");
        Path mark = plant(setting, inner);
        assertThat(isDirty()).isFalse();
        Examples.write(inner.resolve(".gitignore"), "c.yaml\n");
        assertThat(isDirty()).isTrue();
        assertThat(mark).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void norOneThatWouldFetchWhatAPartialCloneLacks() throws Exception {
        git("config remote.origin.url " + folder.resolve("elsewhere"));
        git("config remote.origin.promisor true");
        Path mark = plant("remote.origin.uploadpack", repository);
        Folders.delete(repository.resolve(".git/objects"));
        Files.createDirectory(repository.resolve(".git/objects"));
        assertThat(state().commit()).isEmpty();
        assertThat(mark).doesNotExist();
    }
}
