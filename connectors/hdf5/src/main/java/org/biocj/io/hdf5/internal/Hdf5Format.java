package org.biocj.io.hdf5.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.biocj.io.hdf5.write.AnnDataWriter;
import org.biocj.io.hdf5.write.Storage;
import org.biocj.io.hdf5.write.TenXWriter;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;

/** The formats that are HDF5 files. jHDF is not loaded until a file has HDF5's signature. */
public abstract class Hdf5Format implements Format {
    private static final byte[] SIGNATURE = "\211HDF\r\n\032\n".getBytes(StandardCharsets.ISO_8859_1);
    private static final int FIRST_USER_BLOCK = 512;
    private static final int LAST_USER_BLOCK = 1 << 16;

    private Hdf5Format() {}

    abstract boolean holds(Source source) throws IOException;

    abstract Object read(Source source, FormatOptions options) throws IOException;

    @Override
    public Match recognize(Path source) throws IOException {
        if (!hasSignature(source)) {
            return Match.NO;
        }
        try {
            return holds(Source.of(source)) ? Match.CERTAIN : Match.NO;
        } catch (IOException e) {
            // Reading will name the damage.
            return Match.POSSIBLE;
        }
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        Source file = Source.of(source);
        if (!hasSignature(source)) {
            throw new IOException(source.getFileName() + " is not an HDF5 file");
        }
        return read(file, options);
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    private static boolean hasSignature(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            for (int at = 0; at <= LAST_USER_BLOCK && at < channel.size(); at = Math.max(FIRST_USER_BLOCK, 2 * at)) {
                ByteBuffer start = ByteBuffer.allocate(SIGNATURE.length);
                channel.position(at).read(start);
                if (Arrays.equals(start.array(), SIGNATURE)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Cell Ranger's count matrices. */
    public static final class TenX extends Hdf5Format {
        /** For the service loader. */
        public TenX() {}

        @Override
        public String name() {
            return "10x-h5";
        }

        @Override
        public String description() {
            return "10x Genomics counts in HDF5";
        }

        @Override
        public List<String> endings() {
            return List.of(".h5");
        }

        @Override
        public Map<String, String> settings() {
            return Storage.settings(Map.of(
                    "genome", "the genome to read, of a Cell Ranger 2 file that has several; or its name, for writing",
                    "assay", "the assay to write (default: counts, or else X)"));
        }

        @Override
        boolean holds(Source source) throws IOException {
            return TenXReader.recognizes(source);
        }

        @Override
        Object read(Source source, FormatOptions options) throws IOException {
            return TenXReader.read(source, options);
        }

        @Override
        public void write(Object value, Path target, FormatOptions options) throws IOException {
            TenXWriter.write(value, target, options);
        }
    }

    /** AnnData's files. */
    public static final class AnnData extends Hdf5Format {
        /** For the service loader. */
        public AnnData() {}

        @Override
        public String name() {
            return "h5ad";
        }

        @Override
        public String description() {
            return "AnnData experiments";
        }

        @Override
        public List<String> endings() {
            return List.of(".h5ad");
        }

        @Override
        public Map<String, String> settings() {
            return Storage.settings(Map.of(
                    "assay", "the assay to write as X (default: X, or else the first)",
                    "strings", "text with missing values: categorical (the default), or nullable for anndata 0.11 on"));
        }

        @Override
        boolean holds(Source source) throws IOException {
            return AnnDataReader.recognizes(source);
        }

        @Override
        Object read(Source source, FormatOptions options) throws IOException {
            return AnnDataReader.read(source, options);
        }

        @Override
        public void write(Object value, Path target, FormatOptions options) throws IOException {
            AnnDataWriter.write(value, target, options);
        }
    }
}
