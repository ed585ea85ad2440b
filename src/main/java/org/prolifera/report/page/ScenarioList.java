package org.prolifera.report.page;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.output.Groups;
import org.prolifera.output.Json;
import org.prolifera.report.publish.Addresses;
import org.prolifera.run.Claim;
import org.prolifera.run.RunResult;
import org.prolifera.run.ScenarioResult;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

/** The scenarios of a run as a gallery and as a matrix of verdicts. A study is one entry, with a page that lists its arms. */
public record ScenarioList(Site site, RunResult result, Addresses addresses) {
    /** A larger catalogue gets a page of its own, and the front page stays quick to load and to take in. */
    private static final int MOST_SHOWN = 60;

    private static final Set<String> HARD =
            Set.of("hard-numerics", "spectrum", "limit", "outside-hypotheses", "kernels");

    private static final Comparator<Row> RED_FIRST =
            Comparator.comparing(row -> !row.status().isRed());

    private enum Kind {
        FIGURE_3("The paper's Figure 3"),
        TREATED("Treatments"),
        OBSERVED("Data"),
        UNTREATED("Growth without treatment"),
        HARD("Hard cases");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        static Kind of(ScenarioFile file) {
            List<String> tags = file.tags();
            if (tags.contains("figure-3")) {
                return FIGURE_3;
            }
            if (file.observations().isPresent()) {
                return OBSERVED;
            }
            return !file.scenario().model().treatments().isEmpty()
                    ? TREATED
                    : tags.stream().anyMatch(ScenarioList.HARD::contains) ? HARD : UNTREATED;
        }
    }

    /** Claims against scenarios. */
    public record Matrix(List<String> tags, List<Views.Link> columns, List<Entry> scenarios) {}

    public record Cell(Views.Badge badge, String href, String label) {}

    public record Entry(
            String id,
            String title,
            String href,
            Views.Badge badge,
            String tags,
            Optional<Views.Figure> thumbnail,
            List<Cell> cells) {}

    /** Scenarios that a reader would look at together. */
    public record Group(String label, String tally, Views.Badge badge, boolean isOpen, List<Entry> scenarios) {}

    /** What the front page shows. */
    public record Overview(List<Group> groups, Matrix matrix, int leftOut) {}

    /** A page that lists the arms of a study, or all of a large catalogue. */
    public record View(
            String title,
            String descriptionHtml,
            Optional<Views.MainChart> main,
            List<Views.Link> calibrations,
            Matrix matrix) {}

    /** A scenario by itself, or the arms of a study. */
    public record Row(String id, List<ScenarioResult> arms, Optional<Views.Figure> thumbnail) {
        ScenarioFile file() {
            return arms.get(0).file();
        }

        Stream<Verdict> verdicts() {
            return arms.stream().flatMap(arm -> arm.verdicts().stream());
        }

        Status status() {
            return Status.of(verdicts().toList());
        }
    }

    /** Takes a row for each scenario, and writes the pages that the front page leads to. */
    Overview write(List<Row> scenarios) {
        List<Row> all = Groups.of(scenarios.stream(), row -> row.file().fileId()).values().stream()
                .map(rows -> rows.size() == 1 ? rows.get(0) : study(rows))
                .toList();
        List<Row> shown = all;
        if (all.size() > MOST_SHOWN) {
            site.page("all-scenarios.html", "scenarios", "All scenarios")
                    .write(new View("All scenarios", "", Optional.empty(), List.of(), matrix(all)));
            shown = all.stream().sorted(RED_FIRST).limit(MOST_SHOWN).toList();
        }
        return new Overview(groups(shown), matrix(shown), all.size() - shown.size());
    }

    private Row study(List<Row> rows) {
        List<ScenarioResult> arms = rows.stream().map(row -> row.arms.get(0)).toList();
        ScenarioFile file = rows.get(0).file();
        String id = file.fileId();
        Site.Page page = site.page(Addresses.scenario(id), "scenarios", file.title());
        Optional<Views.MainChart> main = ScenarioPlots.arms(arms).map(plot -> page.mainChart("densities", plot));
        page.write(new View(
                file.title(),
                Markdown.ofUser(file.description()),
                main,
                result.calibrations().stream()
                        .filter(run -> run.file().scenarios().stream()
                                .anyMatch(one -> one.fileId().equals(id)))
                        .map(run -> Views.Link.toCalibration(run.name(), run))
                        .toList(),
                matrix(rows)));
        return new Row(id, arms, main.map(Views.MainChart::narrow));
    }

    /** In the shipped catalogue, what passed is folded away. A user's own scenarios are what they came for. */
    private List<Group> groups(List<Row> rows) {
        Map<Kind, List<Row>> kinds = rows.stream()
                .collect(Collectors.groupingBy(row -> Kind.of(row.file()), TreeMap::new, Collectors.toList()));
        List<Group> groups = new ArrayList<>();
        kinds.forEach((kind, members) -> {
            Status status = Status.of(members.stream().flatMap(Row::verdicts).toList());
            long red = members.stream().filter(row -> row.status().isRed()).count();
            String tally =
                    Numbers.count(members.size(), "scenario") + (red == 0 ? "" : ", of which " + red + " did not pass");
            boolean isOpen = status != Status.PASSED || !result.hasOwnClaims();
            List<Entry> entries = members.stream()
                    .sorted(RED_FIRST)
                    .map(row -> entry(row, List.of()))
                    .toList();
            groups.add(new Group(kind.label, tally, Views.Badge.of(status), isOpen, entries));
        });
        return groups;
    }

    private Matrix matrix(List<Row> rows) {
        Set<String> checked =
                rows.stream().flatMap(Row::verdicts).map(Verdict::claim).collect(Collectors.toSet());
        List<Claim> columns = result.claims().stream()
                .filter(claim -> checked.contains(claim.id()))
                .toList();
        Stream<String> tags = rows.stream().flatMap(row -> row.file().tags().stream());
        return new Matrix(
                tags.distinct().sorted().toList(),
                columns.stream().map(Views.Link::toClaim).toList(),
                rows.stream().map(row -> entry(row, columns)).toList());
    }

    private Entry entry(Row row, List<Claim> columns) {
        ScenarioFile file = row.file();
        return new Entry(
                row.id,
                file.title() + (row.arms.size() > 1 ? " (" + row.arms.size() + " arms)" : ""),
                Addresses.scenario(row.id),
                Views.Badge.of(row.status()),
                Json.list(file.tags(), JsonPrimitive::new).toString(),
                row.thumbnail,
                columns.stream().map(claim -> cell(row, claim)).toList());
    }

    private Cell cell(Row row, Claim claim) {
        return row.verdicts()
                .filter(verdict -> verdict.claim().equals(claim.id()))
                .min(Verdict.WORST_FIRST)
                .map(worst -> new Cell(
                        Views.Badge.of(worst.status()),
                        addresses.evidence(worst),
                        claim.title() + ": " + worst.status().label()))
                .orElse(new Cell(Views.Badge.of(Status.NOT_APPLICABLE), "", ""));
    }
}
