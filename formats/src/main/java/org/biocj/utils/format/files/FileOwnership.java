package org.biocj.utils.format.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** Gives a new file the owner and the group of the one that it replaces. */
public final class FileOwnership {
    private FileOwnership() {}

    /** Copies as much as this user may: a group of their own, and the owner too if they are root. */
    public static void copy(Path earlier, Path fresh) throws IOException {
        var view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
        if (view == null) {
            return;
        }
        PosixFileAttributes wanted = Files.readAttributes(earlier, PosixFileAttributes.class);
        try {
            view.setGroup(wanted.group());
            view.setOwner(wanted.owner());
        } catch (FileSystemException notAllowed) {
            // The file stays the writer's, like any new one.
        }
    }
}
