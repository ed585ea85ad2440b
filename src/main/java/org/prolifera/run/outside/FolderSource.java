package org.prolifera.run.outside;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.prolifera.input.Cells;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.TableUse;
import org.prolifera.input.TextFile;
import org.prolifera.input.table.TrajectoryFile;
import org.prolifera.verify.grade.Answer;
import org.prolifera.verify.grade.Case;
import org.prolifera.verify.grade.ResultSource;

/** Results that were computed elsewhere: ID.csv answers a case, and ID.skip declines it. */
public record FolderSource(Path folder) implements ResultSource {
    private static final Pattern WORK = Pattern.compile("(?i)\\s*#\\s*work\\s*[:=](.*)");

    public FolderSource {
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    folder, "is no folder of results; write the cases with 'prolifera cases', and solve them first");
        }
    }

    @Override
    public String description() {
        return OUTSIDE + "the results in " + folder;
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
            OptionalLong work = work(file, notices);
            List<String> warnings = new ArrayList<>(notices.warnings());
            for (TableUse use : notices.tables()) {
                long passedOver = use.passedOver().values().stream()
                        .mapToLong(count -> count)
                        .sum();
                // The line of the work was used.
                if (passedOver > (work.isPresent() ? 1 : 0)) {
                    warnings.add(use.describe());
                }
            }
            warnings.replaceAll(renamed);
            return new Answer.Rows(table.trajectory(), table.skippedRows(), work, warnings);
        } catch (InputException e) {
            return new Answer.Broken(renamed.apply(String.valueOf(e.getMessage())));
        }
    }

    /** From a first line such as {@code # work: 4000}. R prints a round number as 1e+05. */
    private static OptionalLong work(Path file, Notices notices) {
        byte[] bytes = TextFile.bytes(file, 32);
        Matcher line = WORK.matcher(TextFile.isZip(bytes) ? "" : TextFile.text(file, bytes));
        if (!line.lookingAt()) {
            return OptionalLong.empty();
        }
        double count = Cells.plainNumber(line.group(1)).orElse(Double.NaN);
        if (count >= 1 && count < Long.MAX_VALUE && count == Math.rint(count)) {
            return OptionalLong.of((long) count);
        }
        notices.warn(FileNames.shown(file) + ":1: the work must be a whole number above 0, but is "
                + InputException.quote(line.group(1).strip()) + "; it is taken as unknown");
        return OptionalLong.empty();
    }
}
