package org.biocj.rds.wire;

import java.util.Locale;
import org.biocj.rds.literal.Compression;
import org.biocj.utils.Progress;

/**
 * How the unparser compresses.
 *
 * @param compression the codec
 * @param level 0 to 9 for gzip and xz, 1 to 9 for bzip2, 1 to 22 for zstd; ignored without compression
 * @param threads the most threads that gzip, xz and zstd may use; the bytes do not depend on it
 * @param progress hears how many bytes have been handed to the codec
 */
public record WriteSettings(Compression compression, int level, int threads, Progress progress) {
    /** Checks the level and the number of threads. */
    public WriteSettings {
        int lowest = compression == Compression.BZIP2 || compression == Compression.ZSTD ? 1 : 0;
        int highest = compression == Compression.ZSTD ? 22 : 9;
        if (compression != Compression.NONE && (level < lowest || level > highest)) {
            throw new IllegalArgumentException(
                    "write: the " + compression.name().toLowerCase(Locale.ROOT) + " level is " + level + ", expected "
                            + lowest + " to " + highest);
        }
        if (threads < 1) {
            throw new IllegalArgumentException("write: got " + threads + " threads, expected at least 1");
        }
    }

    /** Settings without a listener. */
    public WriteSettings(Compression compression, int level, int threads) {
        this(compression, level, threads, Progress.NONE);
    }

    /** The codec's usual level, on every processor. */
    public static WriteSettings of(Compression compression) {
        int level = switch (compression) {
            case NONE -> 0;
            // On R's data, libdeflate's level 5 packs about as well as zlib's 6, which R uses.
            case GZIP -> 5;
            case XZ -> 6;
            case BZIP2 -> 9;
            case ZSTD -> 3;
        };
        return new WriteSettings(compression, level, Runtime.getRuntime().availableProcessors());
    }
}
