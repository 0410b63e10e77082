package org.biocj.rds.wire;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.biocj.rds.literal.Compression;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;

/** Files that make-literal-fixtures.R wrote, and ways to spell files that R would not write. */
final class Fixtures {
    private Fixtures() {}

    static byte[] bytes(String name) throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream("/literal/" + name)) {
            return in.readAllBytes();
        }
    }

    static RFile parse(String name) throws IOException {
        return parse(bytes(name));
    }

    static RFile parse(byte[] bytes) throws IOException {
        return Wire.parse(new ByteArrayInputStream(bytes), Limits.DEFAULT);
    }

    static byte[] unparse(RFile file) throws IOException {
        return unparse(file, WriteSettings.of(Compression.NONE));
    }

    static byte[] unparse(RFile file, WriteSettings settings) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Wire.unparse(file, out, settings);
        return out.toByteArray();
    }

    static <T extends RNode> T element(RFile file, String name, Class<T> type) {
        RList list = (RList) file.root();
        RString names = (RString) list.attributes().get("names").orElseThrow();
        return type.cast(list.values().get(names.values().asList().indexOf(name)));
    }

    /** A version 2 XDR file of these words. */
    static byte[] xdr(int... words) {
        ByteBuffer buffer = ByteBuffer.allocate(14 + 4 * words.length);
        buffer.put((byte) 'X')
                .put((byte) '\n')
                .putInt(2)
                .putInt(0x040200)
                .putInt(0x020300)
                .asIntBuffer()
                .put(words);
        return buffer.array();
    }

    static String tree(RFile file, int depth) throws IOException {
        StringBuilder out = new StringBuilder();
        TreePrinter.print(file, depth, out);
        return out.toString();
    }
}
