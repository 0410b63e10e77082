package org.biocj.io.zarr;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.StoredValues;
import org.biocj.utils.DoubleList;
import org.biocj.utils.ProblemException;

/** The element that stands wherever no chunk is stored, from any of the ways in which metadata spells it. */
final class FillValue {
    private FillValue() {}

    /** The element as it would be stored. */
    static byte[] bytes(DataType type, Json fill) {
        try {
            byte[] bytes = parse(type, fill);
            return type.form() == DataType.Form.VARIABLE ? bytes : Arrays.copyOf(bytes, type.size());
        } catch (NumberFormatException | ArithmeticException e) {
            throw new ProblemException(fill.wrong().problem(), e);
        }
    }

    private static byte[] parse(DataType type, Json fill) {
        Object value = fill.value();
        // Version 2 can leave the value open, and older writers gave 0 for any type.
        if (value == null || value.equals(0) || value.equals(false)) {
            return new byte[0];
        }
        return switch (type.form()) {
            case UTF32, VARIABLE -> fill.text().getBytes(type.charset());
            case BYTES -> base64(fill);
            case RECORD -> value instanceof String ? base64(fill) : record(type, fill);
            case NUMBER -> number(type.element(), type.order(), fill);
        };
    }

    private static byte[] base64(Json fill) {
        if (!fill.text().matches("[A-Za-z0-9+/]*={0,2}") || fill.text().length() % 4 != 0) {
            throw fill.wrong();
        }
        return Base64.getDecoder().decode(fill.text());
    }

    private static byte[] record(DataType type, Json fill) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        type.fields().forEach((name, field) -> all.writeBytes(bytes(field, fill.get(name))));
        return all.toByteArray();
    }

    private static byte[] number(ElementType type, ByteOrder order, Json fill) {
        if (type.kind() == ElementType.Kind.COMPLEX) {
            ByteArrayOutputStream both = new ByteArrayOutputStream();
            ElementType half = ElementType.of(ElementType.Kind.FLOAT, type.bytes() / 2);
            fill.items().forEach(part -> both.writeBytes(number(half, order, part)));
            return both.toByteArray();
        }
        long bits = bits(type, String.valueOf(fill.value()));
        byte[] bytes = new byte[type.bytes()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[order == ByteOrder.BIG_ENDIAN ? bytes.length - 1 - i : i] = (byte) (bits >> (Byte.SIZE * i));
        }
        return bytes;
    }

    /** Java and Zarr spell NaN and the infinities alike. */
    private static long bits(ElementType type, String text) {
        if (text.startsWith("0x")) {
            return Long.parseUnsignedLong(text.substring(2), 16);
        } else if (type.kind() != ElementType.Kind.FLOAT) {
            return text.equals("true") ? 1 : new BigInteger(text.replaceFirst("\\.0$", "")).longValue();
        }
        byte[] bytes = StoredValues.encode(type, DoubleList.of(Double.parseDouble(text)));
        return ByteBuffer.wrap(Arrays.copyOf(bytes, Long.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getLong();
    }
}
