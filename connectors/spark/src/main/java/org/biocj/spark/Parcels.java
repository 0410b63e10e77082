package org.biocj.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.Compression;

/** BiocJ's values on their way between Spark's processes: as the bytes of an R file, which any serialiser can carry. */
final class Parcels {
    // What R's format cannot hold is not sent, and the losses of an edit are of no concern to the recipient.
    private static final RdsOptions OPTIONS =
            RdsOptions.defaults().withCompression(Compression.NONE).withWarnings(warning -> {});

    private Parcels() {}

    /** No bytes stand for the result of a skipped file. */
    static byte[] pack(Optional<?> value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            if (value.isPresent()) {
                Rds.write(value.get(), bytes, OPTIONS);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static <T> Optional<T> unpack(byte[] bytes, Class<T> type) {
        try {
            return bytes.length == 0
                    ? Optional.empty()
                    : Optional.of(Rds.read(new ByteArrayInputStream(bytes), type, OPTIONS));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
