package org.biocj.io.wobbegong;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the files are. Paths are relative, with slashes. */
interface Source {
    /** A file's full path or address, for messages. */
    String locate(String path);

    /** A whole file. */
    InputStream open(String path) throws IOException;

    /** Some bytes of a file; fewer if it ends before. */
    byte[] read(String path, long start, int length) throws IOException;

    /** Files on disk. None stays open. */
    record Folder(Path root) implements Source {
        @Override
        public String locate(String path) {
            return root.resolve(path).toString();
        }

        @Override
        public InputStream open(String path) throws IOException {
            return Files.newInputStream(root.resolve(path));
        }

        @Override
        public byte[] read(String path, long start, int length) throws IOException {
            try (FileChannel channel = FileChannel.open(root.resolve(path))) {
                return Channels.newInputStream(channel.position(start)).readNBytes(length);
            }
        }
    }
}
