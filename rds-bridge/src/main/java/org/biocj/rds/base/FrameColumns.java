package org.biocj.rds.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.Coverage;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.NamedList;
import org.biocj.utils.Problem;
import org.biocj.utils.spi.Text;

/** The list of columns that both a data frame and a DataFrame hold. */
public final class FrameColumns {
    private FrameColumns() {}

    /** A frame of a list's elements. Whatever is no column of the right length is kept as it is, opaque. */
    public static BiocFrame read(NodeReader list, int rowCount) {
        NamedList columns = ListMapping.read(list, element -> column(element, rowCount));
        BiocFrame.Builder builder = BiocFrame.builder().rowCount(rowCount);
        for (int i = 0; i < columns.length(); i++) {
            builder.column("", columns.get(i, Column.class));
        }
        return columns.names().isPresent() ? builder.build().withColumnNames(columns.names()) : builder.build();
    }

    /** A node that stands as a column of this many rows, and is written as it is. */
    public static Column literal(RNode node, int rowCount) {
        return new OpaqueColumn(node, node.typeName(), rowCount);
    }

    /** A node as a column of this many rows, opaque if need be. */
    public static Column column(NodeReader in, int rowCount) {
        // The rows of a frame are no sequences, so an RleList is a list here. A DNAString has a row for each letter.
        Object value = in.has("shared", "offset") ? in.node() : in.valueOtherThan(Coverage.class);
        if (value instanceof Column column && column.length() == rowCount) {
            return column;
        }
        if (RecordMapping.rowCount(in).equals(Optional.of(rowCount))) {
            return in.value(new RecordMapping());
        }
        // Lists with a class, such as geometries, have an element for each row. Records have one for each field.
        boolean record = in.classes().contains("POSIXlt") || in.classes().contains("vctrs_rcrd");
        if (value instanceof RList list
                && !list.isExpression()
                && list.length() == rowCount
                && !record
                && Vectors.isFlat(in)) {
            return in.value(new ListMapping());
        }
        // A class of vector or list may count its rows in a way of its own. For the others, we know how R counts.
        boolean known = in.classes().isEmpty()
                || value instanceof Factor
                || (in.node() instanceof RS4 && !(value instanceof NamedList));
        if (value instanceof Column column && known) {
            throw in.refusal(
                    "a column has " + Text.count(column.length(), "row") + ", but " + rowCount + " are expected");
        }
        return OpaqueMapping.read(in, rowCount);
    }

    /** A node as a column of its own length, if it has a mapping or rules that tell one. */
    public static Optional<Column> anyColumn(NodeReader in) {
        Object value = in.value();
        try {
            return Optional.of(
                    value instanceof Column column
                            ? column
                            : in.has("row.names") ? in.value(BiocFrame.class) : in.value(OpaqueColumn.class));
        } catch (IllegalArgumentException hasNoRows) {
            if (Problem.of(hasNoRows).kind() != Problem.Kind.INVALID) {
                throw hasNoRows;
            }
            return Optional.empty();
        }
    }

    /** The columns as a named list. {@code prepare} may choose how a column is written, by giving its node. */
    public static RVector write(BiocFrame frame, NodeWriter out, BiFunction<String, Column, Object> prepare) {
        List<Object> columns = new ArrayList<>();
        for (int i = 0; i < frame.columnCount(); i++) {
            String step = Vectors.step(frame.columnNames(), i);
            Column column = frame.column(i);
            columns.add(column instanceof OpaqueColumn ? column : prepare.apply(step, column));
        }
        return new ListMapping().write(NamedList.copyOf(columns).withNames(frame.columnNames()), out);
    }

    /** Whether the column has no mapping, and nothing is known of its rows since they changed. */
    private static boolean isLost(Column column) {
        return column instanceof OpaqueColumn opaque && opaque.isLost();
    }

    /** The frame without the opaque columns whose rows changed, for parts that a value can do without. */
    public static BiocFrame withoutLost(BiocFrame frame, String noun, NodeWriter out) {
        BooleanList lost = BooleanList.generate(frame.columnCount(), i -> false, i -> isLost(frame.column(i)));
        Bioc.which(lost).stream()
                .forEach(i -> out.warn("dropped " + noun + " "
                        + Text.quote(frame.columnNames().getOrNull(i)) + ": its rows changed, and its class "
                        + frame.column(i).typeName() + " has no mapping"));
        return frame.takeColumns(Bioc.which(lost.not()));
    }
}
