package org.biocj.io.wobbegong;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Notices;
import org.biocj.utils.Problem;
import org.biocj.utils.Rle;
import org.biocj.utils.format.spi.Feature;
import org.biocj.utils.format.spi.Lowering;
import org.biocj.utils.format.spi.TextView;
import org.biocj.utils.format.text.StrayBytes;
import org.biocj.utils.format.text.TextBuffer;
import org.biocj.utils.spi.Text;

/** Writes one frame, in the four stored types. */
final class FrameWriter {
    /** Matrices, runs and text are expanded a column at a time. */
    private static final Set<Feature> FEATURES = EnumSet.of(Feature.MATRICES, Feature.RUNS, Feature.TEXT_VIEWS);

    private final List<String> names = new ArrayList<>();
    private final List<String> types = new ArrayList<>();
    private final Consumer<String> warnings;

    FrameWriter(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    void write(BiocFrame frame, Path folder) throws IOException {
        BiocFrame flat = Lowering.to(FEATURES, Notices.LOGGED.withWarnings(warnings))
                .withTextFor(Feature.DURATIONS, Feature.COMPLEX)
                .table(frame);
        Files.createDirectories(folder);
        try (SegmentWriter content = new SegmentWriter(folder.resolve("content"))) {
            for (int i = 0; i < flat.columnCount(); i++) {
                String name = flat.columnNames().get(i);
                if (flat.column(i) instanceof Matrix matrix) {
                    addMatrix(name, matrix, content);
                } else {
                    content.add(encode(name, flat.column(i) instanceof Rle<?> runs ? runs.decode() : flat.column(i)));
                }
            }
            if (frame.rowNames().isPresent()) {
                content.add(text("the list of row names", frame.rowNames().values()));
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

    private void addMatrix(String name, Matrix matrix, SegmentWriter content) throws IOException {
        MatrixReader reader = matrix.reader(Axis.COLUMNS);
        Encoding type = Encoding.of(matrix.valueType());
        double[] values = new double[matrix.rowCount()];
        names.addAll(Lowering.columnNames(name, matrix));
        for (int column = 0; column < matrix.columnCount(); column++) {
            reader.read(column, values);
            types.add(type.label());
            content.add(type.encode(values.length, row -> values[row]));
        }
    }

    private byte[] encode(String name, Column column) {
        names.add(name);
        if (column instanceof BooleanList booleans) {
            return numbers(Encoding.BOOLEAN, column, row -> booleans.get(row) ? 1 : 0);
        } else if (column instanceof IntegerList integers) {
            return numbers(Encoding.INTEGER, column, integers::get);
        } else if (column instanceof DoubleList doubles) {
            return numbers(Encoding.DOUBLE, column, doubles::get);
        }
        types.add(Encoding.STRING.label());
        return text("column " + Text.quote(name), column);
    }

    private byte[] numbers(Encoding type, Column column, IntToDoubleFunction value) {
        types.add(type.label());
        return type.encode(
                column.length(), row -> column.isMissing(row) ? DoubleList.MISSING : value.applyAsDouble(row));
    }

    private byte[] text(String label, Column column) {
        TextView list = TextView.of(column);
        TextBuffer texts = new TextBuffer();
        StrayBytes stray = new StrayBytes(warning -> warnings.accept(label + ": " + warning));
        for (int i = 0; i < list.length(); i++) {
            String text = list.getOrNull(i);
            stray.check(text);
            if (text != null && (text.indexOf(0) >= 0 || text.equals(Encoding.MISSING_TEXT))) {
                throw Problem.of(
                                Problem.Kind.UNSUPPORTED,
                                label
                                        + " has a string that cannot be stored: a NUL would end it, and U+FFFD alone means missing")
                        .at("row " + i)
                        .exception();
            }
            texts.put((text == null ? Encoding.MISSING_TEXT : text).getBytes(StandardCharsets.UTF_8));
            texts.put('\0');
        }
        return texts.toArray();
    }
}
