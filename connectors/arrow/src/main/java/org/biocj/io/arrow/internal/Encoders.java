package org.biocj.io.arrow.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.format.spi.Feature;
import org.biocj.utils.format.spi.RowMajor;

/** Maps a lowered table to Arrow's types, to any depth, and gathers the levels of its factors. */
final class Encoders {
    static final Set<Feature> FEATURES =
            EnumSet.complementOf(EnumSet.of(Feature.MIXED_LISTS, Feature.RUNS, Feature.TEXT_VIEWS));

    private final List<StringList> dictionaries = new ArrayList<>();

    /** The levels of each factor so far; a position is a dictionary's id. */
    List<StringList> dictionaries() {
        return dictionaries;
    }

    /** A frame as a struct. Only the outermost one may repeat a name: Arrow Java keeps one child for each. */
    Encoder frame(BiocFrame frame, ColumnPath place, boolean outermost) {
        List<Field> fields = new ArrayList<>();
        List<Encoder> parts = new ArrayList<>();
        UniqueNames free = UniqueNames.besides(List.of());
        for (int i = 0; i < frame.columnCount(); i++) {
            String name = frame.columnNames().get(i);
            ColumnPath inner = place.child(name);
            String unique = free.take(name);
            String written = outermost ? name : unique;
            if (!written.equals(name)) {
                inner.warn("its name is repeated, and is written as \"" + written + "\"");
            }
            Encoder part = column(frame.column(i), inner);
            parts.add(part);
            fields.add(part.field(written));
        }
        Map<String, String> notes = Map.of();
        if (frame.rowNames().isPresent()) {
            String name = free.take("_row_names");
            parts.add(0, ScalarEncoders.strings(place.checked(frame.rowNames().values())));
            fields.add(0, parts.get(0).field(name));
            notes = Map.of(SchemaNotes.ROW_NAMES, name);
        }
        Encoder.Size size = (from, to) ->
                parts.stream().mapToLong(part -> part.size().of(from, to)).sum();
        Encoder.Filler filler = (body, from, to) -> {
            if (!outermost) {
                body.begin(to - from, new BitSet());
            }
            parts.forEach(part -> part.filler().fill(body, from, to));
        };
        return new Encoder(FieldType.nullable(ArrowType.Struct.INSTANCE), fields, size, filler).noting(notes);
    }

    private Encoder column(Column column, ColumnPath place) {
        if (column instanceof BiocFrame frame) {
            return frame(frame, place, false);
        } else if (column instanceof Matrix matrix) {
            return matrix(matrix, place);
        } else if (column instanceof Factor factor) {
            return factor(factor, place);
        } else if (column instanceof CompressedList<?> list) {
            return list(list, place);
        } else if (column instanceof ComplexList) {
            BiocFrame parts = BiocFrame.fromParts(column.length(), column.parts());
            return frame(parts.withColumnNames(Names.of("real", "imaginary")), place, false)
                    .noting(Map.of(SchemaNotes.TYPE, SchemaNotes.COMPLEX));
        }
        return ScalarEncoders.of(column, place).orElseThrow();
    }

    private Encoder factor(Factor factor, ColumnPath place) {
        if (factor.levels().hasMissing()) {
            place.warn("its missing level becomes a missing value");
        }
        var encoding = new DictionaryEncoding(dictionaries.size(), factor.isOrdered(), ScalarEncoders.INT32);
        dictionaries.add(place.checked(factor.levels()));
        Encoder codes = ScalarEncoders.integers(factor.codes());
        FieldType type = new FieldType(true, ArrowType.Utf8.INSTANCE, encoding, SchemaNotes.ofFactor(factor));
        return new Encoder(type, List.of(), codes.size(), codes.filler());
    }

    private Encoder list(CompressedList<?> list, ColumnPath place) {
        Encoder items = column(list.unlist(), place);
        Partitioning parts = list.partitioning();
        IntUnaryOperator start = row -> row == 0 ? 0 : parts.end(row - 1);
        Encoder.Size size = (from, to) ->
                (long) Integer.BYTES * (to - from) + items.size().of(start.applyAsInt(from), start.applyAsInt(to));
        Encoder.Filler filler = (body, from, to) -> {
            int origin = start.applyAsInt(from);
            body.begin(from, to, parts::isMissing);
            ByteBuffer ends = body.add(to - from + 1L, Integer.BYTES).putInt(0);
            for (int row = from; row < to; row++) {
                ends.putInt(parts.end(row) - origin);
            }
            items.filler().fill(body, origin, start.applyAsInt(to));
        };
        return new Encoder(FieldType.nullable(ArrowType.List.INSTANCE), List.of(items.field("item")), size, filler);
    }

    private Encoder matrix(Matrix matrix, ColumnPath place) {
        int width = matrix.columnCount();
        Matrix rows = RowMajor.of(matrix, place.options().progress());
        Field item = column(byRow(rows, 0, 0), place).field("item");
        Encoder.Size size = (from, to) -> (long) Double.BYTES * width * (to - from);
        Encoder.Filler filler = (body, from, to) -> {
            body.begin(to - from, new BitSet());
            Column cells = byRow(rows, from, to);
            column(cells, place).filler().fill(body, 0, cells.length());
        };
        return new Encoder(FieldType.nullable(new ArrowType.FixedSizeList(width)), List.of(item), size, filler)
                .noting(SchemaNotes.ofColumnNames(matrix.columnNames()));
    }

    private static Column byRow(Matrix matrix, int from, int to) {
        return DenseMatrix.copyOf(matrix.subsetRows(Subscript.range(from, to)).transpose())
                .values();
    }
}
