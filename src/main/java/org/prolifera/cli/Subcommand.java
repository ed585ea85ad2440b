package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.prolifera.report.publish.Overwriting;
import org.prolifera.report.publish.Product;
import org.prolifera.report.publish.SiteFolder;

/** One of the commands. It returns an {@link Exit} code. */
abstract class Subcommand implements Callable<Integer> {
    /** Set before the command is called, as its options are. */
    @SuppressWarnings("NullAway.Init")
    Terminal terminal;

    /** Null where no {@code --out} was given. */
    static @Nullable SiteFolder claim(@Nullable Path out, Product product, List<Path> filesRead) throws IOException {
        return out == null ? null : SiteFolder.claim(out, new Overwriting(product, filesRead));
    }
}
