package org.biocj.io.arrow.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.complex.FixedSizeListVector;
import org.apache.arrow.vector.complex.ListVector;
import org.apache.arrow.vector.complex.StructVector;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.biocj.experiments.writing.RowMajor;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;

/** Maps a frame's columns to Arrow's types, to any depth, and gathers the levels of its factors. */
final class Encoders {
    private final List<StringList> dictionaries = new ArrayList<>();

    /** The levels of each factor so far; a position is a dictionary's id. */
    List<StringList> dictionaries() {
        return dictionaries;
    }

    /** A frame as a struct. Only the outermost one may repeat a name: Arrow Java keeps one child for each. */
    Encoder frame(BiocFrame frame, ColumnPath place, boolean outermost) {
        warnOfExtras(frame, place);
        warnOfAnnotations(frame.metadata(), frame.columnData(), place);
        List<Field> fields = new ArrayList<>();
        List<Encoder> parts = new ArrayList<>();
        Set<String> used = new HashSet<>();
        for (int i = 0; i < frame.columnCount(); i++) {
            String given = frame.columnNames().isPresent() ? frame.columnNames().getOrNull(i) : null;
            String name = given == null ? "NA" : given;
            ColumnPath inner = place.child(name);
            String written = outermost ? name : unused(name, used);
            if (!written.equals(given)) {
                inner.warn("its name is missing or repeated, and is written as \"" + written + "\"");
            }
            used.add(written);
            Encoder part = column(frame.column(i), inner);
            parts.add(part);
            fields.add(part.field(written));
        }
        Map<String, String> notes = Map.of();
        if (frame.rowNames().isPresent()) {
            String name = unused("_row_names", used);
            parts.add(0, ScalarEncoders.strings(place.checked(frame.rowNames().values())));
            fields.add(0, parts.get(0).field(name));
            notes = Map.of(SchemaNotes.ROW_NAMES, name);
        }
        return new Encoder(FieldType.nullable(ArrowType.Struct.INSTANCE), fields, new StructFiller(parts))
                .noting(notes);
    }

    /** Fills a struct's children, or the vectors of a batch. */
    record StructFiller(List<Encoder> parts) implements Encoder.Filler {
        @Override
        public void fill(FieldVector vector, int from, int to) {
            for (int i = 0; i < to - from; i++) {
                ((StructVector) vector).setIndexDefined(i);
            }
            fillAll(vector.getChildrenFromFields(), from, to);
        }

        void fillAll(List<FieldVector> vectors, int from, int to) {
            for (int i = 0; i < parts.size(); i++) {
                parts.get(i).filler().fill(vectors.get(i), from, to);
            }
        }
    }

    private Encoder column(Column column, ColumnPath place) {
        if (column instanceof BiocFrame frame) {
            return frame(frame, place, false);
        }
        warnOfExtras(column, place);
        if (column instanceof Rle<?> runs) {
            return column(runs.decode(), place);
        } else if (column instanceof GRanges ranges) {
            place.warn("genomic ranges are written as a plain struct, without their genome and metadata");
            return frame(ranges.toFrame(), place, false);
        } else if (column instanceof Matrix matrix) {
            return matrix(matrix, place);
        }
        if (column instanceof Named named && named.names().isPresent()) {
            place.warn("the names of its values are dropped");
        }
        if (column instanceof Factor factor) {
            return factor(factor, place);
        } else if (column instanceof CompressedList<?> list) {
            return list(list, place);
        } else if (column instanceof ComplexList list) {
            return complex(list, place);
        } else if (column instanceof IRanges ranges) {
            place.warn("ranges are written as a plain struct of start and end, without their metadata");
            return frame(
                    BiocFrame.builder()
                            .column("start", ranges.starts())
                            .column("end", ranges.ends())
                            .build(),
                    place,
                    false);
        }
        return ScalarEncoders.of(column, place).orElseGet(() -> other(column, place));
    }

    private Encoder other(Column column, ColumnPath place) {
        Optional<Column> packed = column instanceof NamedList list ? packed(list) : Optional.empty();
        if (packed.isPresent()) {
            return column(packed.get(), place);
        }
        place.warn("Arrow has no type for " + column.typeName() + ", so only its printed text is written");
        return Encoder.of(
                column,
                ArrowType.Utf8.INSTANCE,
                VarCharVector.class,
                (v, i, row) -> v.setSafe(i, column.cell(row).getBytes(StandardCharsets.UTF_8)));
    }

    /** A plain list as a compressed one, if its elements combine. */
    private static Optional<Column> packed(NamedList list) {
        if (list.length() == 0 || !list.asList().stream().allMatch(Column.class::isInstance)) {
            return Optional.empty();
        }
        try {
            return Optional.of(CompressedList.copyOf(
                    list.asList().stream().map(Column.class::cast).toList()));
        } catch (IllegalArgumentException mixedTypes) {
            return Optional.empty();
        }
    }

    private Encoder factor(Factor factor, ColumnPath place) {
        if (factor.levels().hasMissing()) {
            place.warn("its missing level becomes a missing value");
        }
        var encoding = new DictionaryEncoding(dictionaries.size(), factor.isOrdered(), ScalarEncoders.INT32);
        dictionaries.add(place.checked(factor.levels()));
        Encoder codes = Encoder.of(
                factor, ScalarEncoders.INT32, IntVector.class, (v, i, row) -> v.setSafe(i, factor.code(row)));
        return new Encoder(new FieldType(true, ScalarEncoders.INT32, encoding), List.of(), codes.filler());
    }

    private Encoder list(CompressedList<?> list, ColumnPath place) {
        warnOfAnnotations(list.metadata(), list.elementMetadata(), place);
        Encoder items = column(list.unlist(), place);
        Partitioning parts = list.partitioning();
        return new Encoder(
                FieldType.nullable(ArrowType.List.INSTANCE), List.of(items.field("item")), (vector, from, to) -> {
                    ListVector lists = (ListVector) vector;
                    for (int row = from; row < to; row++) {
                        lists.startNewValue(row - from);
                        lists.endValue(row - from, parts.end(row) - parts.start(row));
                    }
                    if (to > from) {
                        items.filler().fill(lists.getDataVector(), parts.start(from), parts.end(to - 1));
                    }
                });
    }

    private Encoder matrix(Matrix matrix, ColumnPath place) {
        if (matrix.rowNames().isPresent()) {
            place.warn("the row names of its matrix are dropped");
        }
        int width = matrix.columnCount();
        Matrix rows = RowMajor.of(matrix, place.options().progress());
        Field item = column(byRow(rows, 0, 0), place).field("item");
        Encoder.Filler filler = (vector, from, to) -> {
            FixedSizeListVector lists = (FixedSizeListVector) vector;
            for (int i = 0; i < to - from; i++) {
                lists.setNotNull(i);
            }
            Column cells = byRow(rows, from, to);
            column(cells, place).filler().fill(lists.getDataVector(), 0, cells.length());
        };
        return new Encoder(FieldType.nullable(new ArrowType.FixedSizeList(width)), List.of(item), filler)
                .noting(SchemaNotes.ofColumnNames(matrix.columnNames()));
    }

    private static Column byRow(Matrix matrix, int from, int to) {
        return DenseMatrix.copyOf(matrix.subsetRows(Subscript.range(from, to)).transpose())
                .values();
    }

    private Encoder complex(ComplexList list, ColumnPath place) {
        double[] real = new double[list.length()];
        double[] imaginary = new double[list.length()];
        for (int row = 0; row < real.length; row++) {
            real[row] = list.isMissing(row) ? DoubleList.MISSING : list.get(row).real();
            imaginary[row] =
                    list.isMissing(row) ? DoubleList.MISSING : list.get(row).imaginary();
        }
        BiocFrame parts = BiocFrame.builder()
                .column("real", DoubleList.adopt(real))
                .column("imaginary", DoubleList.adopt(imaginary))
                .build();
        return frame(parts, place, false).noting(Map.of(SchemaNotes.TYPE, SchemaNotes.COMPLEX));
    }

    private static void warnOfExtras(Column column, ColumnPath place) {
        Extras.describe(column).ifPresent(extras -> place.warn("dropped " + extras));
    }

    private static void warnOfAnnotations(NamedList metadata, BiocFrame annotations, ColumnPath place) {
        if (metadata.length() > 0) {
            place.warn("its metadata is dropped");
        }
        if (annotations.columnCount() > 0) {
            place.warn("the annotations of its columns or elements are dropped");
        }
    }

    private static String unused(String name, Set<String> used) {
        String free = name;
        for (int i = 1; used.contains(free); i++) {
            free = name + "." + i;
        }
        return free;
    }
}
