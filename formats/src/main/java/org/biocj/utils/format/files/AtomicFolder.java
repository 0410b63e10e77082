package org.biocj.utils.format.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds a folder beside its target and renames it, so that a failure leaves any earlier folder whole. */
public final class AtomicFolder {
    /** Fills a folder that exists. */
    public interface Content {
        /** Leaves every file closed. */
        void writeTo(Path folder) throws IOException;
    }

    /** Tells the folders of a format from others. */
    public interface Signature {
        /** Whether the folder has what every one of the format has. */
        boolean isIn(Path folder) throws IOException;
    }

    private final String format;
    private final Signature signature;
    private final Pattern ownName;

    /**
     * A writer that replaces a folder only if it is empty, or has the signature and no names but the format's own.
     * The pattern is for the name of each entry at any depth, with a slash after that of a folder.
     */
    public AtomicFolder(String format, Signature signature, Pattern ownName) {
        this.format = format;
        this.signature = signature;
        this.ownName = ownName;
    }

    /** Writes all or nothing. */
    public void write(Path target, Content content) throws IOException {
        if (DescriptorPaths.isDescriptor(target)) {
            throw new IOException("the format " + format + " writes a folder, which cannot go to a stream");
        }
        Path folder = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
        requireReplaceable(folder);
        try (DraftFile fresh = new DraftFile(folder)) {
            fresh.create(target, Files::createDirectory);
            // A private folder's draft is private before anything is in it.
            copyAccess(folder, fresh.path);
            content.writeTo(fresh.path);
            sync(fresh.path);
            requireReplaceable(folder);
            replace(folder, fresh.path);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void requireReplaceable(Path folder) throws IOException {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + " exists and is not a folder");
        }
        BackingFiles.requireUnusedFromOutside(folder);
        boolean ours = signature.isIn(folder);
        try (Stream<Path> entries = Files.walk(folder)) {
            for (Iterator<Path> walk = entries.iterator(); walk.hasNext(); ) {
                Path entry = walk.next();
                String name = entry.getFileName() + (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) ? "/" : "");
                if (!entry.equals(folder) && !(ours && ownName.matcher(name).matches())) {
                    throw new IOException(folder + " is not replaced, since it holds " + folder.relativize(entry)
                            + ", which is no part of a " + format + " folder");
                } else if (!Files.isSymbolicLink(entry) && !Files.isWritable(entry)) {
                    throw new AccessDeniedException(entry.toString(), null, "it is read-only");
                }
            }
        }
    }

    /** Gives a new entry the permissions, the owner and the group of an earlier one, if there is one. */
    private static void copyAccess(Path earlier, Path fresh) throws IOException {
        if (Files.exists(earlier) && Files.getFileAttributeView(earlier, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(fresh, Files.getPosixFilePermissions(earlier));
            FileOwnership.copy(earlier, fresh);
        }
    }

    private static void sync(Path folder) throws IOException {
        for (Path entry : deepestFirst(folder)) {
            if (Files.isRegularFile(entry)) {
                try (FileChannel channel = FileChannel.open(entry, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
            }
        }
    }

    /** Java cannot swap two folders in one step, so the earlier one moves aside first. */
    private static void replace(Path folder, Path fresh) throws IOException {
        if (!Files.exists(folder)) {
            Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        for (Path entry : deepestFirst(fresh)) {
            FileOwnership.copy(folder, entry);
            copyAccess(folder.resolve(fresh.relativize(entry)), entry);
        }
        Path earlier = fresh.resolveSibling(fresh.getFileName() + ".old");
        Files.move(folder, earlier, StandardCopyOption.ATOMIC_MOVE);
        try {
            Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.move(earlier, folder, StandardCopyOption.ATOMIC_MOVE);
            throw e;
        }
        DraftFile.delete(earlier);
    }

    private static List<Path> deepestFirst(Path folder) throws IOException {
        try (Stream<Path> entries = Files.walk(folder)) {
            return entries.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
