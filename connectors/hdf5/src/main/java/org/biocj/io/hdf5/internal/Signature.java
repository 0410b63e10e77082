package org.biocj.io.hdf5.internal;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.biocj.utils.format.codec.BadInputException;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.format.codec.Decompressed;

/** Where a file has HDF5's signature, which may follow a user block, and whether that is compressed. */
record Signature(long position, boolean gzipped) {
    private static final byte[] BYTES = "\211HDF\r\n\032\n".getBytes(StandardCharsets.ISO_8859_1);
    private static final int FIRST_USER_BLOCK = 512;
    private static final int LAST_GZIPPED_USER_BLOCK = 1 << 16;

    static Optional<Signature> of(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            Optional<Signature> plain = find(in, Files.size(file), false);
            if (plain.isPresent()) {
                return plain;
            }
        }
        try (Decompressed in = Decompressed.open(Files.newInputStream(file), 0)) {
            // Without a buffer, skipping would inflate byte by byte.
            return in.codec() == Codec.NONE
                    ? Optional.empty()
                    : find(new BufferedInputStream(in), LAST_GZIPPED_USER_BLOCK + BYTES.length, true);
        } catch (BadInputException | EOFException damagedOrShort) {
            return Optional.empty();
        }
    }

    private static Optional<Signature> find(InputStream in, long limit, boolean gzipped) throws IOException {
        long passed = 0;
        for (long at = 0; at + BYTES.length <= limit; at = Math.max(FIRST_USER_BLOCK, 2 * at)) {
            in.skipNBytes(at - passed);
            if (Arrays.equals(in.readNBytes(BYTES.length), BYTES)) {
                return Optional.of(new Signature(at, gzipped));
            }
            passed = at + BYTES.length;
        }
        return Optional.empty();
    }
}
