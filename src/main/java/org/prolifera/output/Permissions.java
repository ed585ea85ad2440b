package org.prolifera.output;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Lets a replacement keep who may read and write it. */
public final class Permissions {
    private Permissions() {}

    /**
     * Starts a replacement as a copy of the old file, or as an empty folder like the old one, since that is Java's only
     * way to carry over an access control list. Its owner may write to it until {@link #copy}.
     *
     * @return false if there is nothing that can be copied
     */
    public static boolean startFrom(Path old, Path replacement) throws IOException {
        if (!isUnix(old) || !Files.isReadable(old) || Files.isSymbolicLink(old)) {
            return false;
        }
        Files.copy(old, replacement, StandardCopyOption.COPY_ATTRIBUTES);
        copy(old, replacement);
        if (!Files.isWritable(replacement)) {
            Set<PosixFilePermission> mode = Files.getPosixFilePermissions(replacement);
            mode.add(PosixFilePermission.OWNER_WRITE);
            Files.setPosixFilePermissions(replacement, mode);
        }
        return true;
    }

    /** Copies the owner, the group and the mode, if there is an old file and the system has such things. */
    public static void copy(Path old, Path replacement) throws IOException {
        if (!Files.exists(old) || !isUnix(old)) {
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

    private static boolean isUnix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }
}
