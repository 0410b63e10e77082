package org.biocj.io.zarr;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.StoredValues;
import org.biocj.utils.Column;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Utf8Builder;
import org.biocj.utils.text.Utf8Strings;

/**
 * How an array's elements are stored.
 *
 * @param size the bytes of an element, or 0 if that varies
 */
record DataType(ElementType element, Form form, int size, ByteOrder order, Map<String, DataType> fields) {
    enum Form {
        NUMBER,
        UTF32,
        BYTES,
        VARIABLE,
        RECORD
    }

    private static final Pattern NUMBER = Pattern.compile("(u?int)(8|16|32|64)|float(16|32|64)|complex(64|128)");
    private static final Pattern NUMPY = Pattern.compile("([<>|])([biufcSU])(\\d{1,9})");
    private static final Map<String, String> NUMPY_NAMES =
            Map.of("i", "int", "u", "uint", "f", "float", "c", "complex");

    /** Version 3 states the order of bytes in a codec, and version 2 in the type. */
    static DataType of(ZarrNode.Entry array, ByteOrder order) {
        return array.isVersion3()
                ? version3(array.metadata().get("data_type"), order)
                : version2(array.metadata().get("dtype"));
    }

    static DataType version3(Json type, ByteOrder order) {
        String name = type.label().text();
        return switch (name) {
            case "string", "variable_length_bytes", "bytes" -> text(Form.VARIABLE, 0, order);
            case "fixed_length_utf32" ->
                text(Form.UTF32, type.setting("length_bytes").size(), order);
            case "null_terminated_bytes" ->
                text(Form.BYTES, type.setting("length_bytes").size(), order);
            case "struct", "structured" -> records(type.setting("fields"), field -> version3(field, order));
            default -> number(name, order);
        };
    }

    private static DataType version2(Json type) {
        if (type.value() instanceof List) {
            return records(type, DataType::version2);
        } else if (type.text().equals("|O")) {
            return text(Form.VARIABLE, 0, ByteOrder.LITTLE_ENDIAN);
        }
        Matcher parts = NUMPY.matcher(type.text());
        if (!parts.matches()) {
            throw Faults.unsupported("the type " + Text.quote(type.text()));
        }
        ByteOrder order = parts.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        long size = Long.parseLong(parts.group(3));
        return switch (parts.group(2)) {
            case "S" -> text(Form.BYTES, size, order);
            case "U" -> text(Form.UTF32, size * Integer.BYTES, order);
            case "b" -> number("bool", order);
            default -> number(NUMPY_NAMES.get(parts.group(2)) + size * Byte.SIZE, order);
        };
    }

    private static DataType number(String name, ByteOrder order) {
        if (name.equals("bool")) {
            return new DataType(ElementType.BOOLEAN, Form.NUMBER, 1, order, Map.of());
        } else if (!NUMBER.matcher(name).matches()) {
            throw Faults.unsupported("the type " + Text.quote(name));
        }
        String family = name.replaceAll("\\d", "");
        int size = Integer.parseInt(name.substring(family.length())) / Byte.SIZE;
        ElementType.Kind kind = ElementType.Kind.valueOf(family.toUpperCase(Locale.ROOT));
        return new DataType(ElementType.of(kind, size), Form.NUMBER, size, order, Map.of());
    }

    private static DataType text(Form form, long size, ByteOrder order) {
        return new DataType(ElementType.TEXT, form, Faults.affordable("a string", (double) size), order, Map.of());
    }

    /** A field is an object, or a pair of its name and its type. */
    private static DataType records(Json list, Function<Json, DataType> parser) {
        Map<String, DataType> fields = new LinkedHashMap<>();
        for (Json field : list.items()) {
            List<Json> pair =
                    field.value() instanceof Map ? List.of(field.get("name"), field.get("data_type")) : field.items();
            if (pair.size() != 2) {
                throw pair.size() == 3 ? Faults.unsupported("a record with an array in a field") : list.wrong();
            }
            DataType type = parser.apply(pair.get(1));
            if (type.form == Form.VARIABLE) {
                throw Faults.unsupported("a record with Python's objects in a field");
            } else if (fields.put(pair.get(0).text(), type) != null) {
                throw list.wrong();
            }
        }
        int size = Faults.affordable(
                "a record", fields.values().stream().mapToDouble(DataType::size).sum());
        List<ElementType> types =
                fields.values().stream().map(DataType::element).toList();
        return new DataType(ElementType.records(types), Form.RECORD, size, ByteOrder.LITTLE_ENDIAN, fields);
    }

    /** So many elements of a fixed size, which start at an offset and lie a stride apart. */
    Column decode(byte[] bytes, int offset, int stride, int count) {
        if (form == Form.RECORD) {
            BiocFrame.Builder frame = BiocFrame.builder().rowCount(count);
            int start = offset;
            for (Map.Entry<String, DataType> field : fields.entrySet()) {
                frame.column(field.getKey(), field.getValue().decode(bytes, start, stride, count));
                start += field.getValue().size;
            }
            return frame.build();
        } else if (form == Form.NUMBER) {
            ByteBuffer packed = ByteBuffer.allocate(count * size).order(order);
            for (int i = 0; i < count; i++) {
                packed.put(bytes, offset + i * stride, size);
            }
            return StoredValues.decode(element, packed.flip());
        }
        Utf8Builder texts = new Utf8Builder(count);
        int unit = form == Form.UTF32 ? Integer.BYTES : 1;
        for (int i = 0; i < count; i++) {
            int start = offset + i * stride;
            int length = size;
            while (length > 0 && bytes[start + length - 1] == 0) {
                length--;
            }
            addString(bytes, start, Math.min(size, (length + unit - 1) / unit * unit), texts);
        }
        return StringList.adopt(texts.build());
    }

    void addString(byte[] bytes, int start, int length, Utf8Builder texts) {
        if (form != Form.UTF32 && Utf8Strings.isValid(bytes, start, start + length)) {
            texts.add(bytes, start, start + length);
        } else {
            texts.add(string(bytes, start, length));
        }
    }

    /** The text in these bytes. The quick decoder marks what is invalid, and only then is the strict one asked. */
    private String string(byte[] bytes, int start, int length) {
        String text = new String(bytes, start, length, charset());
        try {
            return text.indexOf('\uFFFD') < 0
                    ? text
                    : charset()
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes, start, length))
                            .toString();
        } catch (CharacterCodingException e) {
            throw new ProblemException(
                    Problem.of(Problem.Kind.UNSUPPORTED, Text.quote(text) + " is not text in " + charset()), e);
        }
    }

    Charset charset() {
        return form != Form.UTF32
                ? StandardCharsets.UTF_8
                : Charset.forName(order == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
    }
}
