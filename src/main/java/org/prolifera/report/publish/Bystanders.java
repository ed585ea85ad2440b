package org.prolifera.report.publish;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** The files in a site's folder that are not ours, and that a new site leaves as they are. */
final class Bystanders {
    /** What git, GitHub Pages and file browsers keep in any folder. */
    private static final Pattern KNOWN = Pattern.compile(
            "(.*/)?(\\.git(hub|keep|ignore|attributes)?|\\.nojekyll|CNAME|\\._[^/]*|\\.DS_Store|Thumbs\\.db|desktop\\.ini)");

    private Bystanders() {}

    static boolean isKnown(String name) {
        return KNOWN.matcher(name).matches();
    }

    /** Maven's reports all go to this one folder, so whatever else is in it belongs there. */
    static boolean areWelcomeIn(Path folder) {
        return folder.endsWith(Path.of("target", "site"));
    }
}
