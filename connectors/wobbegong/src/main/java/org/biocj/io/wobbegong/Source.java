package org.biocj.io.wobbegong;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.files.FileStamp;

/** Where the files are. Paths are relative, with slashes. */
interface Source {
    /** A file's full path or address, for messages. */
    String locate(String path);

    /** A whole file. */
    InputStream open(String path) throws IOException;

    /** Some bytes of a file; fewer if it ends before. */
    byte[] read(String path, long start, int length) throws IOException;

    /** What a source throws once its files are no longer those that it first saw. */
    static BadFileException changed() {
        return new BadFileException(Problem.of(Problem.Kind.DAMAGE, "the folder has changed since it was opened"));
    }

    /** Files on disk. None stays open. */
    final class Folder implements Source {
        private final Path root;
        private final Map<String, FileStamp> stamps = new ConcurrentHashMap<>();

        Folder(Path root) {
            this.root = root;
        }

        @Override
        public String locate(String path) {
            return root.resolve(path).toString();
        }

        @Override
        public InputStream open(String path) throws IOException {
            return Channels.newInputStream(channel(path));
        }

        @Override
        public byte[] read(String path, long start, int length) throws IOException {
            try (FileChannel channel = channel(path)) {
                return Channels.newInputStream(channel.position(start)).readNBytes(length);
            }
        }

        /** The top summary stands for the files that have not been seen yet. */
        private FileChannel channel(String path) throws IOException {
            if (!stamps.containsKey(path)) {
                stamps.putIfAbsent(path, FileStamp.of(root.resolve(path)));
            }
            FileChannel channel = FileChannel.open(root.resolve(path));
            try {
                if (!isUnchanged(path) || !isUnchanged(Summary.FILE)) {
                    throw changed();
                }
                return channel;
            } catch (IOException e) {
                channel.close();
                throw e;
            }
        }

        private boolean isUnchanged(String path) {
            return Objects.requireNonNull(stamps.get(path)).isCurrent();
        }
    }
}
