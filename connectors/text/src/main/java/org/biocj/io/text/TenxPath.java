package org.biocj.io.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;

/** A file or folder that may hold counts, on disk or in an archive. It prints as its path. */
interface TenxPath {
    String name();

    TenxPath resolve(String name);

    boolean isFile();

    /** The names in a folder, in any order; none if it is no folder that can be listed. */
    List<String> children() throws IOException;

    TextFile text(FormatOptions options) throws IOException;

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
        public String toString() {
            return path.toString();
        }
    }
}
