package org.biocj.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.jspecify.annotations.Nullable;

/** An input on the local disk: the file itself, or a temporary copy that goes on closing. */
record LocalFile(Path path, @Nullable Path temporaryFolder) implements AutoCloseable {
    static LocalFile of(Piece piece, Configuration configuration) throws IOException {
        var source = new org.apache.hadoop.fs.Path(piece.file());
        if (piece.isLocal()) {
            Path path = Path.of(source.toUri().getPath());
            if (!Files.exists(path)) {
                throw new FileNotFoundException("it is gone, or this executor does not see the driver's disk");
            } else if (!Files.isReadable(path)) {
                throw new IOException("this executor has no permission to read it");
            }
            return new LocalFile(path, null);
        }
        FileSystem system = source.getFileSystem(configuration);
        Path folder = Files.createTempDirectory("biocj-spark-");
        LocalFile copy = new LocalFile(piece.isFolder() ? folder : folder.resolve(source.getName()), folder);
        try {
            for (String member : piece.members()) {
                var remote = new org.apache.hadoop.fs.Path(member);
                try (InputStream in = system.open(remote)) {
                    Files.copy(in, folder.resolve(remote.getName()));
                }
            }
            return copy;
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e;
        }
    }

    @Override
    public void close() {
        if (temporaryFolder == null || !Files.exists(temporaryFolder)) {
            return;
        }
        try (Stream<Path> files = Files.walk(temporaryFolder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
