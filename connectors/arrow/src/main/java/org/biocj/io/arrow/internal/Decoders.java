package org.biocj.io.arrow.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.DenseMatrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.parallel.Parallel;

/** Maps the fields of a schema to columns, to any depth. */
final class Decoders {
    private final Batches batches;

    Decoders(Batches batches) {
        this.batches = batches;
    }

    /** The chosen fields of a table or a struct. They are decoded at once, but their warnings come in order. */
    BiocFrame frame(List<Field> fields, int[] chosen, Map<String, String> notes, List<Slice> slices, ColumnPath place) {
        record Decoded(String name, Column column, List<String> warnings) {}
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(Slice.rows(slices));
        List<Decoded> columns = Parallel.map(chosen.length, i -> {
            Field field = fields.get(chosen[i]);
            List<String> warnings = new ArrayList<>();
            ColumnPath inner = new ColumnPath(place.path(), place.options().withWarnings(warnings::add));
            List<Slice> parts = slices.stream()
                    .map(slice -> slice.child(chosen[i], slice.rows()))
                    .toList();
            return new Decoded(name(field), of(field, parts, inner.child(name(field))), warnings);
        });
        Optional<String> rowNames = SchemaNotes.rowNamesColumn(notes);
        for (Decoded decoded : columns) {
            decoded.warnings.forEach(place.options()::warn);
            if (rowNames.equals(Optional.of(decoded.name)) && decoded.column instanceof StringList names) {
                frame.rowNames(Names.from(names));
                rowNames = Optional.empty();
            } else {
                frame.column(decoded.name, decoded.column);
            }
        }
        return frame.build();
    }

    private static String name(Field field) {
        return Objects.requireNonNullElse(field.getName(), "");
    }

    private Column of(Field field, List<Slice> slices, ColumnPath place) {
        DictionaryEncoding encoding = field.getDictionary();
        return encoding == null
                ? plain(field, slices, place)
                : DictionaryValues.read(field, plain(field, batches.history(encoding), place), slices, place);
    }

    private Column plain(Field field, List<Slice> slices, ColumnPath place) {
        return switch (field.getType().getTypeID()) {
            case Struct -> struct(field, slices, place);
            case List, LargeList, Map -> list(field, slices, place);
            case FixedSizeList -> fixedSizeList(field, slices, place);
            default -> new ScalarDecoders(slices, place).read(field);
        };
    }

    private Column struct(Field field, List<Slice> slices, ColumnPath place) {
        if (field.getChildren().stream().map(Decoders::name).distinct().count()
                < field.getChildren().size()) {
            throw place.failure(Problem.Kind.UNSUPPORTED, "is a struct that repeats a name, which is not supported");
        }
        int[] all = IntStream.range(0, field.getChildren().size()).toArray();
        Column frame = masked(frame(field.getChildren(), all, field.getMetadata(), slices, place), slices, 1);
        return SchemaNotes.hasType(field, SchemaNotes.COMPLEX) ? complex((BiocFrame) frame) : frame;
    }

    private static Column complex(BiocFrame parts) {
        DoubleList real = parts.doubles("real");
        DoubleList imaginary = parts.doubles("imaginary");
        double[] pairs = new double[2 * real.length()];
        Arrays.setAll(pairs, i -> (i % 2 == 0 ? real : imaginary).getOrElse(i / 2, DoubleList.MISSING));
        return ComplexList.adopt(pairs);
    }

    private Column list(Field field, List<Slice> slices, ColumnPath place) {
        List<Slice> children =
                slices.stream().map(slice -> slice.children().get(0)).toList();
        Column items = of(field.getChildren().get(0), children, place);
        int[] lengths = new int[Slice.rows(slices)];
        List<BitSet> used =
                Slice.map(slices, (slice, first) -> readLengths(field.getType(), slice, lengths, first, place));
        Partitioning parts = Partitioning.fromLengths(IntegerList.adopt(lengths));
        if (parts.totalLength() == items.length()) {
            return CompressedList.of(items, parts);
        }
        IntStream.Builder kept = IntStream.builder();
        for (int i = 0, earlier = 0;
                i < children.size();
                earlier += children.get(i++).rows()) {
            int shift = earlier;
            used.get(i).stream().forEach(item -> kept.add(shift + item));
        }
        return CompressedList.of(
                items.take(Positions.adopt(items.length(), kept.build().toArray())), parts);
    }

    /** Gives the items that belong to a list which is not null. */
    private static BitSet readLengths(ArrowType type, Slice slice, int[] lengths, int first, ColumnPath place)
            throws IOException {
        BitSet used = new BitSet();
        BitSet missing = slice.missing();
        try (Offsets offsets = new Offsets(type, slice)) {
            for (int row = 0; row < slice.rows(); ) {
                int origin = (int) offsets.position();
                int[] ends = offsets.nextEnds(Integer.MAX_VALUE);
                if (offsets.position() > slice.children().get(0).rows()) {
                    throw new IOException(place + " has a list that lies outside its values");
                }
                used.set(origin, (int) offsets.position());
                for (int i = 0, start = 0; i < ends.length; start = ends[i++], row++) {
                    lengths[first + row] = ends[i] - start;
                    if (missing.get(row)) {
                        lengths[first + row] = IntegerList.MISSING;
                        used.clear(origin + start, origin + ends[i]);
                    }
                }
            }
        }
        return used;
    }

    private Column fixedSizeList(Field field, List<Slice> slices, ColumnPath place) {
        int width = ((ArrowType.FixedSizeList) field.getType()).getListSize();
        List<Slice> children = slices.stream()
                .map(slice -> slice.child(0, (long) slice.rows() * width))
                .toList();
        Column cells = masked(of(field.getChildren().get(0), children, place), slices, width);
        return matrix(cells, Slice.rows(slices), width, SchemaNotes.columnNames(field));
    }

    /** Cells that no matrix can hold stay a list for each row. */
    private static Column matrix(Column cells, int rows, int width, Names names) {
        if (cells instanceof DoubleList || cells instanceof IntegerList || cells instanceof BooleanList) {
            return DenseMatrix.copyOf(DenseMatrix.of(width, rows, (AtomicList<?, ?>) cells)
                            .transpose())
                    .withColumnNames(names);
        }
        return CompressedList.of(
                cells, Partitioning.fromLengths(IntegerList.range(0, rows).map(row -> width)));
    }

    /** A null row makes its values missing, of which it has so many. */
    private static Column masked(Column values, List<Slice> slices, int width) {
        if (!Slice.map(slices, (slice, first) -> slice.missing().isEmpty()).contains(false)) {
            return values;
        }
        int[] kept = IntStream.range(0, values.length()).toArray();
        Slice.map(slices, (slice, first) -> {
            slice.missing().stream()
                    .forEach(row ->
                            Arrays.fill(kept, (first + row) * width, (first + row + 1) * width, Positions.MISSING));
            return true;
        });
        return values.take(Positions.adopt(kept.length, kept));
    }
}
