package org.biocj.io.arrow.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.StreamFormat;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.select.Request;
import org.biocj.utils.format.spi.Lowering;

/** Arrow's two IPC layouts. Arrow itself is loaded only once a table is read or written. */
public abstract sealed class ArrowFormat implements StreamFormat {
    private static final byte[] FILE_SIGNATURE = "ARROW1\0\0".getBytes(StandardCharsets.US_ASCII);
    private static final int HEAD_BYTES = 12;

    private ArrowFormat() {}

    /** The layout with a footer, also known as Feather version 2. */
    public static final class IpcFile extends ArrowFormat {
        /** For the service loader. */
        public IpcFile() {}

        @Override
        public String name() {
            return "arrow";
        }

        @Override
        public String description() {
            return "a frame as an Arrow IPC (Feather) file";
        }

        @Override
        public List<String> endings() {
            return List.of(".arrow", ".feather");
        }

        @Override
        public Match recognize(Path source) throws IOException {
            return isFile(head(source)) ? Match.CERTAIN : Match.NO;
        }
    }

    /** The layout that is read from start to end. */
    public static final class IpcStream extends ArrowFormat {
        /** For the service loader. */
        public IpcStream() {}

        @Override
        public String name() {
            return "arrow-stream";
        }

        @Override
        public String description() {
            return "a frame as an Arrow IPC stream";
        }

        @Override
        public List<String> endings() {
            return List.of(".arrows");
        }

        @Override
        public Match recognize(Path source) throws IOException {
            // A stream has no signature but a marker, the schema's length, and an offset into the schema.
            ByteBuffer head = ByteBuffer.wrap(head(source)).order(ByteOrder.LITTLE_ENDIAN);
            boolean matches = head.limit() == HEAD_BYTES
                    && head.getInt(0) == -1
                    && head.getInt(8) > 0
                    && head.getInt(8) < head.getInt(4);
            return matches ? Match.CERTAIN : Match.NO;
        }
    }

    @Override
    public Map<String, String> settings() {
        return Map.of("compress", "none (the default), lz4 or zstd");
    }

    @Override
    public Set<Request.Step> serves(Class<?> wanted) {
        return wanted.isAssignableFrom(BiocFrame.class) ? Set.of(Request.Step.ROWS, Request.Step.COLUMNS) : Set.of();
    }

    @Override
    public BiocFrame read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        byte[] head = head(source);
        if (new String(head, StandardCharsets.ISO_8859_1).startsWith("FEA1")) {
            throw new BadFileException(Problem.of(Problem.Kind.UNSUPPORTED, "it is a Feather file of version 1")
                    .withRemedy("save it again as version 2"));
        }
        if (this instanceof IpcFile && !isFile(head) && Files.isRegularFile(source)) {
            throw new IOException("it is not an Arrow file: it does not start with ARROW1");
        }
        return IpcReader.read(source, isFile(head), options);
    }

    @Override
    public Class<?> mainType() {
        return BiocFrame.class;
    }

    @Override
    public void write(Object value, OutputStream target, FormatOptions options) throws IOException {
        BiocFrame frame = Lowering.to(Encoders.FEATURES, options.notices()).table(value);
        IpcWriter.write(frame, target, this instanceof IpcFile, options);
    }

    static byte[] signature() {
        return FILE_SIGNATURE.clone();
    }

    private static boolean isFile(byte[] head) {
        return Arrays.equals(Arrays.copyOf(head, FILE_SIGNATURE.length), FILE_SIGNATURE);
    }

    private static byte[] head(Path source) throws IOException {
        if (!Files.isRegularFile(source)) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(source)) {
            return in.readNBytes(HEAD_BYTES);
        }
    }
}
