package org.biocj.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;

/** Packs a value for each drawn cell, little-endian and deflated, for vectors.js to unpack when it is needed. */
final class Packing {
    private static final int TOP_STEP = 254;
    private static final int MISSING_STEP = 255;

    private Packing() {}

    static byte[] floats(int count, IntToDoubleFunction value) {
        ByteBuffer buffer = ByteBuffer.allocate(count * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, count).forEach(i -> buffer.putFloat((float) value.applyAsDouble(i)));
        return deflate(buffer.array());
    }

    static byte[] shorts(int count, IntUnaryOperator value) {
        ByteBuffer buffer = ByteBuffer.allocate(count * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, count).forEach(i -> buffer.putShort((short) value.applyAsInt(i)));
        return deflate(buffer.array());
    }

    /** Only the minimum itself gets step 0, so that a little expression never looks like none. */
    static Page.Gene gene(String label, String id, float[] values) {
        DoubleSummaryStatistics range = IntStream.range(0, values.length)
                .mapToDouble(i -> values[i])
                .filter(Double::isFinite)
                .summaryStatistics();
        double min = range.getCount() == 0 ? 0 : range.getMin();
        double max = range.getCount() == 0 ? 0 : range.getMax();
        byte[] steps = new byte[values.length];
        for (int i = 0; i < steps.length; i++) {
            if (!Float.isFinite(values[i])) {
                steps[i] = (byte) MISSING_STEP;
            } else if (values[i] > min) {
                steps[i] = (byte) Math.max(1, Math.round(TOP_STEP * (values[i] - min) / (max - min)));
            }
        }
        return new Page.Gene(label, id, min, max, deflate(steps));
    }

    private static byte[] deflate(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
