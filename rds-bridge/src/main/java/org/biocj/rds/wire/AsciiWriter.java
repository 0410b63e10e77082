package org.biocj.rds.wire;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.biocj.utils.DoubleList;

/** Writes the text format. Unlike R, it gives doubles all the digits that they need to come back the same. */
final class AsciiWriter extends ValueWriter {
    AsciiWriter(OutputStream out) {
        super(out, ByteOrder.BIG_ENDIAN);
    }

    @Override
    void writeInt(int value) throws IOException {
        line(value == Integer.MIN_VALUE ? "NA" : Integer.toString(value));
    }

    @Override
    void writeInts(int[] values, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            writeInt(values[i]);
        }
    }

    @Override
    void writeDoubles(double[] values, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            line(
                    DoubleList.isMissingValue(values[i])
                            ? "NA"
                            : Double.toString(values[i]).replace("Infinity", "Inf"));
        }
    }

    @Override
    void writeRaw(byte[] values, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            line(HexFormat.of().toHexDigits(values[i]));
        }
    }

    @Override
    void writeText(byte[] text, int from, int to) throws IOException {
        for (int at = from; at < to; at++) {
            byte b = text[at];
            ByteBuffer buffer = room(4);
            if (b > ' ' && b <= '~' && b != '\\') {
                buffer.put(b);
            } else {
                buffer.put((byte) '\\');
                for (int shift = 6; shift >= 0; shift -= 3) {
                    buffer.put((byte) ('0' + (((b & 0xFF) >> shift) & 7)));
                }
            }
        }
        line("");
    }

    private void line(String text) throws IOException {
        room(text.length() + 1).put(text.getBytes(StandardCharsets.US_ASCII)).put((byte) '\n');
    }
}
