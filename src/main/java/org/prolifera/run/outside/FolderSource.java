package org.prolifera.run.outside;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.TableUse;
import org.prolifera.input.table.TrajectoryFile;
import org.prolifera.verify.grade.Answer;
import org.prolifera.verify.grade.Case;
import org.prolifera.verify.grade.ResultSource;

/** Results that were computed elsewhere: ID.csv answers a case, and ID.skip declines it. */
public record FolderSource(Path folder) implements ResultSource {
    public FolderSource {
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    folder, "is no folder of results; write the cases with 'prolifera cases', and solve them first");
        }
    }

    @Override
    public String description() {
        return "from outside, the results in " + folder;
    }

    @Override
    public Answer answer(Case asked) {
        Path rows = FileNames.existing(folder, asked.id() + ".csv");
        Path skip = FileNames.existing(folder, asked.id() + ".skip");
        if (Files.exists(rows) == Files.exists(skip)) {
            return new Answer.Broken((Files.exists(rows) ? "there are both " : "there is neither ") + asked.id()
                    + ".csv " + (Files.exists(rows) ? "and " : "nor ") + asked.id() + ".skip");
        }
        return Files.exists(skip) ? new Answer.Declined(Printed.lastLine(skip)) : rowsIn(rows, FileNames.shown(rows));
    }

    /** Reads a file of t, S and F as {@code grade} does, and calls it by a name in any message. */
    static Answer rowsIn(Path file, String name) {
        if (!Files.isRegularFile(file)) {
            return new Answer.Broken("there is no file " + name);
        }
        UnaryOperator<String> renamed = message -> message.replace(FileNames.shown(file), name);
        try {
            Notices.Kept notices = new Notices.Kept();
            TrajectoryFile table = TrajectoryFile.read(file, notices);
            Stream<String> passedOver = notices.tables().stream()
                    .filter(use -> !use.passedOver().isEmpty())
                    .map(TableUse::describe);
            return new Answer.Rows(
                    table.trajectory(),
                    table.skippedRows(),
                    Stream.concat(notices.warnings().stream(), passedOver)
                            .map(renamed)
                            .toList());
        } catch (InputException e) {
            return new Answer.Broken(renamed.apply(String.valueOf(e.getMessage())));
        }
    }
}
