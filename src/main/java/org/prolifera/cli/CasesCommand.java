package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.output.WholeFile;
import org.prolifera.run.Catalogue;
import org.prolifera.run.outside.CaseJson;
import org.prolifera.text.Words;
import org.prolifera.verify.grade.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Writes the cases that a report would ask of your solver, as JSON, and prints their ids.")
final class CasesCommand extends Subcommand {
    @Mixin
    private CatalogueOptions selection;

    @Mixin
    private CaseFormatOption format;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write ID.json for each case.")
    private Path out;

    @Override
    public Integer call() throws IOException {
        Catalogue catalogue = format.asked(selection.read(folder -> Optional.empty(), terminal));
        if (!catalogue.notAsked().isEmpty()) {
            terminal.note(
                    "not asked, since their rates vary and --case-format is 1: " + Words.some(catalogue.notAsked()));
        }
        terminal.warnOnce(catalogue.scenarios().stream().flatMap(file -> file.warnings().stream()));
        if (WholeFile.descriptorOf(out).isPresent() || (Files.exists(out) && !Files.isDirectory(out))) {
            throw new InputException(out, "is no folder, but --out needs one");
        }
        Map<Path, Case> cases = new LinkedHashMap<>();
        catalogue.cases().forEach(file -> cases.put(FileNames.existing(out, file.id() + ".json"), Case.of(file)));

        for (Path file : cases.keySet()) {
            if (Files.exists(file) && CaseJson.idIn(file).isEmpty()) {
                throw new InputException(
                        file, "is no case that Prolifera wrote; move it away, or give --out another folder");
            }
        }
        Map<String, Path> stale = catalogue.strayCases(out);
        for (Map.Entry<Path, Case> entry : cases.entrySet()) {
            WholeFile.write(entry.getKey(), writer -> writer.write(CaseJson.of(entry.getValue())));
            terminal.out().write(entry.getValue().id() + "\n");
        }
        for (Path file : stale.values()) {
            Files.delete(file);
            terminal.note("removed " + FileNames.shown(file) + ", whose scenario or arm is gone, or is not asked");
        }
        WholeFile.removeLeftovers(out);
        return Exit.PASSED;
    }
}
