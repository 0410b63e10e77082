package org.biocj.io.hdf5.internal;

import com.github.luben.zstd.Zstd;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.filter.FilterManager;
import io.jhdf.filter.FilterPipeline;
import io.jhdf.filter.LzfFilter;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biocj.io.hdf5.file.Fletcher32;
import org.biocj.utils.Problem;
import org.biocj.utils.format.codec.ByteShuffle;
import org.biocj.utils.format.codec.NativeLibraryException;
import org.biocj.utils.format.codec.ZlibInflater;
import org.biocj.utils.format.files.BadFileException;

/** Undoes the filters of a chunk. jHDF's list of filters is shared by the whole JVM, so nothing is added to it. */
final class Filters {
    private static final int DEFLATE = 1;
    static final int SHUFFLE = 2;
    private static final int FLETCHER32 = 3;
    private static final int LZF = 32000;
    private static final int ZSTD = 32015;
    private static final int CHECKSUM = 4;

    /** A file need not state the name of a filter. */
    private static final Map<Integer, String> UNREAD = Map.of(
            4, "szip", 5, "n-bit", 6, "scale-offset", 307, "bzip2", 32001, "blosc", 32013, "zfp", 32026, "blosc2");

    private Filters() {}

    /** The chunk has {@code chunkBytes} once all its filters are undone. */
    static byte[] decode(FilterInfo filter, byte[] bytes, int chunkBytes) throws IOException {
        if (filter.getId() == FLETCHER32) {
            return withoutChecksum(bytes);
        }
        if (filter.getId() == SHUFFLE && filter.getData().length > 0 && filter.getData()[0] > 0) {
            byte[] plain = new byte[bytes.length];
            ByteShuffle.undo(bytes, filter.getData()[0], plain, 0);
            return plain;
        }
        if (filter.getId() == DEFLATE) {
            Optional<byte[]> inflated = ZlibInflater.inflate(bytes, chunkBytes + CHECKSUM);
            if (inflated.isPresent()) {
                return inflated.get();
            }
        }
        if (filter.getId() == ZSTD) {
            return zstd(bytes, chunkBytes);
        }
        // jHDF looks for the decoded size among LZF's parameters, which h5py leaves out for strings.
        return filter.getId() == LZF && filter.getData().length < 3
                ? new LzfFilter().decode(bytes, new int[] {0, 0, chunkBytes})
                : pipeline(filter).decode(bytes);
    }

    private static FilterPipeline pipeline(FilterInfo filter) throws IOException {
        try {
            return FilterManager.getPipeline(List.of(filter));
        } catch (HdfFilterException e) {
            throw new BadFileException(
                    Problem.of(
                                    Problem.Kind.UNSUPPORTED,
                                    "the HDF5 filter " + filter.getId() + " ("
                                            + UNREAD.getOrDefault(filter.getId(), filter.getName()) + ") is not read")
                            .withRemedy("write the file anew with gzip or zstd"),
                    e);
        }
    }

    private static byte[] zstd(byte[] bytes, int chunkBytes) throws IOException {
        // A checksum may have been added before the compression.
        byte[] plain = new byte[chunkBytes + CHECKSUM];
        try {
            return Arrays.copyOf(plain, (int) Zstd.decompressByteArray(plain, 0, plain.length, bytes, 0, bytes.length));
        } catch (LinkageError e) {
            throw new NativeLibraryException("zstd", e);
        }
    }

    /** jHDF neither tests the checksum nor removes it, which garbles a shuffled chunk. */
    private static byte[] withoutChecksum(byte[] bytes) throws IOException {
        int length = bytes.length - CHECKSUM;
        int sum = Fletcher32.of(bytes, length);
        int stored = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(length);
        // HDF5 before 1.6.3 had the bytes of each sum the other way round.
        if (stored == sum || stored == Integer.rotateLeft(Integer.reverseBytes(sum), Short.SIZE)) {
            return Arrays.copyOf(bytes, length);
        }
        throw new IOException("a chunk is damaged: it does not match its Fletcher32 checksum");
    }
}
