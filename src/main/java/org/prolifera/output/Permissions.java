package org.prolifera.output;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lets a replacement keep who may read and write it. */
public final class Permissions {
    private Permissions() {}

    /** Copies the owner, the group and the mode, if there is an old file and the system has such things. */
    public static void copy(Path old, Path replacement) throws IOException {
        if (!Files.exists(old)
                || !old.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return;
        }
        Map<String, Object> wanted = Files.readAttributes(old, "unix:uid,gid,mode");
        Map<String, Object> present = Files.readAttributes(replacement, "unix:uid,gid,mode");
        for (String name : List.of("gid", "uid", "mode")) {
            try {
                if (!Objects.equals(wanted.get(name), present.get(name))) {
                    Files.setAttribute(replacement, "unix:" + name, wanted.get(name));
                }
            } catch (FileSystemException notAllowed) {
                // Only root may give a file away, and some disks keep no modes. The rest is still copied.
            }
        }
    }
}
