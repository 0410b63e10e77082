package org.biocj.io.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.codec.BadInputException;
import org.biocj.utils.format.codec.Decompressed;
import org.biocj.utils.format.codec.NativeLibraryException;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.files.FileStamp;
import org.biocj.utils.format.text.TextFile;

/**
 * A file or folder in a tar archive, compressed or not. Nothing is unpacked to disk: a file is streamed from its entry.
 *
 * @param stamp the archive, as it was when its entries were listed
 * @param entries the number of each file's entry, by its path
 * @param inner the path within the archive, with a slash before each name
 */
record TarPath(FileStamp stamp, Map<String, Integer> entries, String inner) implements TenxPath {
    private static final String MAGIC = "ustar";
    private static final int MAGIC_AT = 257;
    private static final int RECORD = 512;

    static boolean isArchive(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Decompressed.open(file)) {
            return new String(in.readNBytes(MAGIC_AT + MAGIC.length()), StandardCharsets.ISO_8859_1)
                    .startsWith(MAGIC, MAGIC_AT);
        } catch (IOException unreadable) {
            // The format that claims the ending reports it.
            return false;
        }
    }

    /** The innermost folder that holds all of an archive. */
    static TenxPath open(Path archive) throws IOException {
        TenxPath folder = new TarPath(FileStamp.of(archive), list(archive), "");
        while (true) {
            List<String> names = folder.names().stream()
                    .filter(name -> !name.startsWith("."))
                    .toList();
            if (names.size() != 1 || folder.resolve(names.get(0)).isFile()) {
                return folder;
            }
            folder = folder.resolve(names.get(0));
        }
    }

    private static Map<String, Integer> list(Path archive) throws IOException {
        Map<String, Integer> entries = new HashMap<>();
        try (InputStream in = Decompressed.open(archive);
                TarArchiveInputStream tar = new TarArchiveInputStream(in, "UTF-8")) {
            int number = 0;
            long end = 0;
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry(), number++) {
                end = tar.getBytesRead() + (entry.getSize() + RECORD - 1) / RECORD * RECORD;
                // A hard link repeats an earlier file, as the features of several samples do.
                Integer holder = entry.isLink() ? entries.get(normal(entry.getLinkName())) : Integer.valueOf(number);
                if (holder != null && !entry.isDirectory() && !entry.isSymbolicLink()) {
                    entries.put(normal(entry.getName()), holder);
                }
            }
            if (tar.getBytesRead() < end + RECORD) {
                throw new EOFException("the empty record that ends an archive is missing");
            }
            // The checksum is at the very end.
            in.transferTo(OutputStream.nullOutputStream());
        } catch (BadInputException e) {
            throw new BadFileException(e.problem(), e);
        } catch (InterruptedIOException | NativeLibraryException e) {
            throw e;
        } catch (IOException e) {
            throw new BadFileException(Problem.of(Problem.Kind.DAMAGE, "the tar archive is cut short or damaged"), e);
        }
        return entries;
    }

    private static String normal(String path) {
        return Arrays.stream(path.split("/", -1))
                .filter(name -> !name.isEmpty() && !name.equals("."))
                .map(name -> "/" + name)
                .collect(Collectors.joining());
    }

    @Override
    public String name() {
        return inner.substring(inner.lastIndexOf('/') + 1);
    }

    @Override
    public TenxPath resolve(String name) {
        return new TarPath(stamp, entries, inner + normal(name));
    }

    @Override
    public boolean isFile() {
        return entries.containsKey(inner);
    }

    @Override
    public List<String> children() {
        return entries.keySet().stream()
                .filter(path -> path.startsWith(inner + "/"))
                .map(path -> path.substring(inner.length() + 1).split("/", -1)[0])
                .distinct()
                .toList();
    }

    @Override
    public TextFile text(FormatOptions options) throws IOException {
        return TextFile.open(this::bytes, options);
    }

    private InputStream bytes() throws IOException {
        TarArchiveInputStream tar = new TarArchiveInputStream(Decompressed.open(stamp.file()), "UTF-8");
        try {
            for (int left = Objects.requireNonNull(entries.get(inner)); left >= 0; left--) {
                tar.getNextEntry();
            }
            return tar;
        } catch (IOException e) {
            tar.close();
            throw e;
        }
    }

    @Override
    public String toString() {
        return stamp.file() + inner;
    }
}
