package org.prolifera.verify;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.TextFile;
import org.prolifera.input.table.TrajectoryFile;
import org.prolifera.solve.Trajectory;

/**
 * A solution made without this program.
 *
 * @param source where it came from
 */
public record Reference(String source, Trajectory trajectory) {
    private static final Pattern SOURCE = Pattern.compile("(?im)^#\\s*source:\\s*(\\S.*(?:\\n#.*)*)");

    public static Reference read(Path file, Notices notices) {
        Matcher source = SOURCE.matcher(TextFile.read(file, 32));
        if (!source.find()) {
            throw new InputException(
                    file, 1, "a reference must say where it came from, in a line that starts with '# Source:'");
        }
        TrajectoryFile table = TrajectoryFile.read(file, notices);
        if (table.skippedRows() > 0) {
            throw new InputException(file, "a reference must have a number in every cell");
        }
        return new Reference(source.group(1).replaceAll("\\n#\\s*", " "), table.trajectory());
    }
}
