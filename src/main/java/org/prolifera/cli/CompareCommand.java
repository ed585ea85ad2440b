package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.prolifera.output.Json;
import org.prolifera.report.export.ChangesJson;
import org.prolifera.report.export.ResultsReader;
import org.prolifera.report.export.SummaryMarkdown;
import org.prolifera.report.page.ComparePage;
import org.prolifera.report.publish.Product;
import org.prolifera.report.publish.SiteFolder;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.change.Changes;
import org.prolifera.verify.change.Gates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Says what a change did: compares the error and the work in two finished reports.")
final class CompareCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "BEFORE", description = "A report's folder, or its results.json.")
    private Path before;

    @Parameters(index = "1", paramLabel = "AFTER", description = "The same, after the change.")
    private Path after;

    @Mixin
    private GateOptions gateOptions;

    @Option(names = "--json", description = "Print JSON, not Markdown.")
    private boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write a page with the table and its chart.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        Gates gates = gateOptions.gates();
        Changes changes = Changes.between(ResultsReader.read(before), ResultsReader.read(after));
        List<Verdict> verdicts = gates.judge(changes);
        List<Verdict> failures = verdicts.stream().filter(Verdict::isRed).toList();
        List<Path> read = List.of(ResultsReader.fileOf(before), ResultsReader.fileOf(after));
        try (SiteFolder folder = claim(out, Product.COMPARISON, read)) {
            if (folder != null) {
                terminal.err().println("Open " + ComparePage.write(changes, verdicts, folder));
            }
        }
        if (json) {
            failures.forEach(failure -> terminal.err().println("FAILED " + failure.describe()));
        }
        terminal.out().write(json ? Json.print(ChangesJson.of(changes)) : SummaryMarkdown.of(changes, verdicts));
        return failures.isEmpty() ? Exit.PASSED : Exit.FAILED;
    }
}
