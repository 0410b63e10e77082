package org.biocj.io.arrow.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.complex.LargeListVector;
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

/** Maps the fields of a schema to columns, to any depth. */
final class Decoders {
    private final Map<Long, DictionaryValues> dictionaries = new HashMap<>();

    /** The dictionary of a column that is not wanted is passed over. */
    void addDictionary(long id, FieldVector values, boolean delta) {
        Optional.ofNullable(dictionaries.get(id)).ifPresent(known -> known.add(values, delta));
    }

    /** The columns of a table or a struct. */
    final class Columns {
        private final List<Field> fields;
        private final List<Decoder> decoders;
        private final Optional<String> rowNames;
        private int rows;

        Columns(List<Field> fields, Map<String, String> notes, ColumnPath place) {
            this.fields = fields;
            decoders = fields.stream()
                    .map(field -> of(field, place.child(name(field))))
                    .toList();
            rowNames = SchemaNotes.rowNamesColumn(notes);
        }

        void add(List<FieldVector> vectors, int count) {
            rows = Math.addExact(rows, count);
            for (int i = 0; i < decoders.size(); i++) {
                decoders.get(i).add().accept(vectors.get(i));
            }
        }

        BiocFrame finish() {
            BiocFrame.Builder frame = BiocFrame.builder().rowCount(rows);
            boolean named = false;
            for (int i = 0; i < decoders.size(); i++) {
                String name = name(fields.get(i));
                Column column = decoders.get(i).finish().get();
                if (!named && rowNames.equals(Optional.of(name)) && column instanceof StringList names) {
                    frame.rowNames(Names.from(names));
                    named = true;
                } else {
                    frame.column(name, column);
                }
            }
            return frame.build();
        }
    }

    private static String name(Field field) {
        return Objects.requireNonNullElse(field.getName(), "");
    }

    private Decoder of(Field field, ColumnPath place) {
        DictionaryEncoding encoding = field.getDictionary();
        if (encoding == null) {
            return plain(field, place);
        }
        DictionaryValues fresh = new DictionaryValues(plain(field, place));
        return dictionaries.computeIfAbsent(encoding.getId(), id -> fresh).indices(encoding.isOrdered(), place);
    }

    private Decoder plain(Field field, ColumnPath place) {
        return switch (field.getType().getTypeID()) {
            case Struct -> struct(field, place);
            case List, LargeList, Map -> list(field, place);
            case FixedSizeList -> fixedSizeList(field, place);
            default -> ScalarDecoders.of(field, place);
        };
    }

    private Decoder struct(Field field, ColumnPath place) {
        if (field.getChildren().stream().map(Decoders::name).distinct().count()
                < field.getChildren().size()) {
            throw place.failure(Problem.Kind.UNSUPPORTED, "is a struct that repeats a name, which is not supported");
        }
        Columns columns = new Columns(field.getChildren(), field.getMetadata(), place);
        IntStream.Builder rows = IntStream.builder();
        Decoder frames = new Decoder(
                vector -> {
                    for (int row = 0; row < vector.getValueCount(); row++) {
                        rows.add(vector.isNull(row) ? Positions.MISSING : columns.rows + row);
                    }
                    columns.add(vector.getChildrenFromFields(), vector.getValueCount());
                },
                () -> take(columns.finish(), rows));
        return SchemaNotes.hasType(field, SchemaNotes.COMPLEX)
                ? frames.map(parts -> complex((BiocFrame) parts))
                : frames;
    }

    private static Column complex(BiocFrame parts) {
        DoubleList real = parts.doubles("real");
        DoubleList imaginary = parts.doubles("imaginary");
        double[] pairs = new double[2 * real.length()];
        Arrays.setAll(pairs, i -> (i % 2 == 0 ? real : imaginary).getOrElse(i / 2, DoubleList.MISSING));
        return ComplexList.adopt(pairs);
    }

    private Decoder list(Field field, ColumnPath place) {
        Decoder items = of(field.getChildren().get(0), place);
        IntStream.Builder kept = IntStream.builder();
        IntegerList.Builder lengths = IntegerList.builder();
        int[] earlier = {0};
        return new Decoder(
                vector -> {
                    FieldVector child = vector.getChildrenFromFields().get(0);
                    for (int row = 0; row < vector.getValueCount(); row++) {
                        int from = offset(vector, row);
                        int to = vector.isNull(row) ? from : offset(vector, row + 1);
                        if (!vector.isNull(row) && (from < 0 || to < from || to > child.getValueCount())) {
                            throw new IllegalArgumentException(place + " has a list that lies outside its values");
                        }
                        for (int item = from; item < to; item++) {
                            kept.add(earlier[0] + item);
                        }
                        if (vector.isNull(row)) {
                            lengths.addMissing();
                        } else {
                            lengths.add(to - from);
                        }
                    }
                    items.add().accept(child);
                    earlier[0] = Math.addExact(earlier[0], child.getValueCount());
                },
                () -> CompressedList.of(take(items.finish().get(), kept), Partitioning.fromLengths(lengths.build())));
    }

    private static int offset(FieldVector lists, int row) {
        return lists instanceof LargeListVector
                ? Math.toIntExact(lists.getOffsetBuffer().getLong((long) row * Long.BYTES))
                : lists.getOffsetBuffer().getInt((long) row * Integer.BYTES);
    }

    private Decoder fixedSizeList(Field field, ColumnPath place) {
        int width = ((ArrowType.FixedSizeList) field.getType()).getListSize();
        Decoder items = of(field.getChildren().get(0), place);
        IntStream.Builder kept = IntStream.builder();
        int[] rows = {0};
        int[] earlier = {0};
        return new Decoder(
                vector -> {
                    FieldVector child = vector.getChildrenFromFields().get(0);
                    if ((long) vector.getValueCount() * width > child.getValueCount()) {
                        throw new IllegalArgumentException(place + " has fewer values than its lists need");
                    }
                    for (int cell = 0; cell < vector.getValueCount() * width; cell++) {
                        kept.add(vector.isNull(cell / width) ? Positions.MISSING : earlier[0] + cell);
                    }
                    items.add().accept(child);
                    rows[0] += vector.getValueCount();
                    earlier[0] = Math.addExact(earlier[0], child.getValueCount());
                },
                () -> matrix(take(items.finish().get(), kept), rows[0], width, SchemaNotes.columnNames(field)));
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

    private static Column take(Column column, IntStream.Builder gathered) {
        int[] rows = gathered.build().toArray();
        boolean all = rows.length == column.length()
                && IntStream.range(0, rows.length).allMatch(i -> rows[i] == i);
        return all ? column : column.take(Positions.adopt(column.length(), rows));
    }
}
