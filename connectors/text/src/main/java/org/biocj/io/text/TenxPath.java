package org.biocj.io.text;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.files.FileStamp;
import org.biocj.utils.format.text.TextFile;

/** A file or folder that may hold counts, on disk or in an archive. It prints as its path. */
interface TenxPath {
    String name();

    TenxPath resolve(String name);

    boolean isFile();

    /** The names in a folder, in any order; none if it is no folder that can be listed. */
    List<String> children() throws IOException;

    TextFile text(FormatOptions options) throws IOException;

    /** The file on disk that holds this one, as it was when that was first read. */
    FileStamp stamp() throws IOException;

    /** Whether the name has this ending, compressed or not. */
    default boolean hasEnding(String ending) {
        return Codec.plainName(name()).endsWith(ending);
    }

    /** A fault in this file as one of its folder. An interruption, or a failure of the disk, stays what it is. */
    default IOException locate(Exception fault) {
        if (fault instanceof InterruptedIOException
                || fault instanceof ClosedByInterruptException
                || fault instanceof FileSystemException) {
            return (IOException) fault;
        }
        return new BadFileException(Problem.of(fault).at(name()), fault);
    }

    /** The names in a folder in order, without the companions that macOS adds to files. */
    default List<String> names() throws IOException {
        return children().stream()
                .filter(name -> !name.startsWith("._"))
                .sorted()
                .toList();
    }

    record OnDisk(Path path) implements TenxPath {
        @Override
        public String name() {
            return String.valueOf(path.getFileName());
        }

        @Override
        public TenxPath resolve(String name) {
            return new OnDisk(path.resolve(name));
        }

        @Override
        public boolean isFile() {
            return Files.isRegularFile(path);
        }

        @Override
        public List<String> children() throws IOException {
            if (!Files.isDirectory(path) || !Files.isReadable(path)) {
                return List.of();
            }
            try (Stream<Path> files = Files.list(path)) {
                return files.map(file -> String.valueOf(file.getFileName())).toList();
            }
        }

        @Override
        public TextFile text(FormatOptions options) throws IOException {
            return TextFile.open(path, options);
        }

        @Override
        public FileStamp stamp() throws IOException {
            return FileStamp.of(path);
        }

        @Override
        public String toString() {
            return path.toString();
        }
    }
}
