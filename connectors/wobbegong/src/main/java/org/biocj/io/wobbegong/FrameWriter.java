package org.biocj.io.wobbegong;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Problem;
import org.biocj.utils.RawList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.format.text.StrayBytes;
import org.biocj.utils.internal.Text;
import org.jspecify.annotations.Nullable;

/** Writes a frame, fitting each column to one of the four stored types. */
final class FrameWriter {
    private static final long MAX_EXACT_DOUBLE = 1L << 53;

    private record Encoded(Encoding type, Supplier<byte[]> bytes) {}

    private final Consumer<String> warnings;

    FrameWriter(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    void write(BiocFrame frame, Path folder) throws IOException {
        Extras.describe(frame).ifPresent(extras -> warnings.accept("dropped the frame's " + extras));
        if (frame.metadata().length() > 0) {
            warnings.accept("the frame's metadata is left out");
        }
        if (frame.columnData().columnCount() > 0) {
            warnings.accept("the data about the frame's columns is left out");
        }
        for (int i = 0; i < frame.columnCount(); i++) {
            if (frame.column(i) instanceof BiocFrame) {
                warnings.accept(
                        "column " + Text.quote(frame.columnNames().getOrNull(i)) + " is a frame, and is flattened");
            }
        }
        BiocFrame flat = frame.flatten();
        if (flat.columnNames().values().hasMissing()) {
            warnings.accept("a missing column name is written as \"NA\"");
        }
        List<String> names = new ArrayList<>();
        List<String> types = new ArrayList<>();
        Files.createDirectories(folder);
        try (SegmentWriter content = new SegmentWriter(folder.resolve("content"))) {
            for (int i = 0; i < flat.columnCount(); i++) {
                String name = Objects.requireNonNullElse(flat.columnNames().getOrNull(i), "NA");
                Encoded encoded = encode("column " + Text.quote(name), flat.column(i));
                if (encoded != null) {
                    names.add(name);
                    types.add(encoded.type().label());
                    content.add(encoded.bytes().get());
                }
            }
            if (frame.rowNames().isPresent()) {
                content.add(text("the list of row names", frame.rowNames().values())
                        .bytes()
                        .get());
            }
            Summary.write(
                    folder,
                    Map.of(
                            "object",
                            "data_frame",
                            "byte_order",
                            "little_endian",
                            "row_count",
                            frame.rowCount(),
                            "has_row_names",
                            frame.rowNames().isPresent(),
                            "columns",
                            new TreeMap<>(Map.of("names", names, "types", types, "bytes", content.finish()))));
        }
    }

    private @Nullable Encoded encode(String label, Column column) {
        if (column instanceof Rle<?> runs) {
            return encode(label, runs.decode());
        }
        if (!(column instanceof AtomicList<?, ?> list)) {
            warnings.accept(label + " (" + column.typeName() + ") is left out");
            return null;
        }
        Extras.describe(list).ifPresent(extras -> warnings.accept("dropped " + extras + " of " + label));
        if (list.names().isPresent()) {
            warnings.accept("the names of the values in " + label + " are left out");
        }
        if (list instanceof BooleanList booleans) {
            return numbers(Encoding.BOOLEAN, list, i -> booleans.get(i) ? 1 : 0);
        } else if (list instanceof IntegerList integers) {
            return numbers(Encoding.INTEGER, list, integers::get);
        } else if (list instanceof LongList longs && isWithin(longs, Integer.MAX_VALUE)) {
            return numbers(Encoding.INTEGER, list, i -> (double) longs.get(i));
        } else if (list instanceof DoubleList doubles) {
            return numbers(Encoding.DOUBLE, list, doubles::get);
        } else if (list instanceof StringList) {
            return text(label, list);
        }
        Encoded converted = convert(label, list);
        warnings.accept(label + " (" + list.typeName() + ") is written as "
                + converted.type().label());
        return converted;
    }

    private Encoded convert(String label, AtomicList<?, ?> list) {
        if (list instanceof RawList raw) {
            return numbers(Encoding.INTEGER, list, i -> Byte.toUnsignedInt(raw.get(i)));
        }
        if (list instanceof LongList longs && isWithin(longs, MAX_EXACT_DOUBLE)) {
            return numbers(Encoding.DOUBLE, list, i -> (double) longs.get(i));
        }
        return text(label, list);
    }

    private static boolean isWithin(LongList longs, long most) {
        return IntStream.range(0, longs.length()).allMatch(i -> Math.abs(longs.getOrElse(i, 0)) <= most);
    }

    private static Encoded numbers(Encoding type, Column column, IntToDoubleFunction value) {
        return new Encoded(
                type,
                () -> type.encode(
                        column.length(), i -> column.isMissing(i) ? DoubleList.MISSING : value.applyAsDouble(i)));
    }

    private Encoded text(String label, AtomicList<?, ?> list) {
        List<@Nullable String> texts = new ArrayList<>(list.length());

        StrayBytes stray = new StrayBytes(warning -> warnings.accept(label + ": " + warning));
        for (int i = 0; i < list.length(); i++) {
            String text = textOf(list, i);
            stray.check(text);
            if (text != null && (text.indexOf(0) >= 0 || text.equals(Encoding.MISSING_TEXT))) {
                throw Problem.of(
                                Problem.Kind.UNSUPPORTED,
                                label
                                        + " has a string that cannot be stored: a NUL would end it, and U+FFFD alone means missing")
                        .at("row " + i)
                        .exception();
            }
            texts.add(text);
        }

        return new Encoded(Encoding.STRING, () -> Encoding.encode(texts));
    }

    private static @Nullable String textOf(AtomicList<?, ?> list, int row) {
        try {
            return Objects.toString(list.getOrNull(row), null);
        } catch (DateTimeException | ArithmeticException beyondJavaTime) {
            return list.cell(row);
        }
    }
}
