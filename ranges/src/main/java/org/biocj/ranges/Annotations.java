package org.biocj.ranges;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Inputs;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.print.Table;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;

/** What ranges and hits carry besides their coordinates. */
record Annotations(BiocFrame elementMetadata, NamedList metadata, Extras extras) {
    static Annotations none(int length) {
        return new Annotations(BiocFrame.empty(length), NamedList.EMPTY, Extras.NONE);
    }

    static <C extends Column> Annotations combine(Inputs<C> inputs, Function<C, Annotations> getter) {
        Annotations first = getter.apply(inputs.first());
        BiocFrame data = inputs.combineElementMetadata(input -> getter.apply(input).elementMetadata);
        return new Annotations(data, first.metadata, Extras.combine(Along.ROWS, inputs));
    }

    Annotations withElementMetadata(BiocFrame data) {
        Sizes.require(
                "withElementMetadata", "the element metadata", data.rowCount(), "row", elementMetadata.rowCount());
        return new Annotations(data, metadata, extras);
    }

    /** A column's own parts, followed by its metadata columns. */
    List<ColumnPart> after(ColumnPart... own) {
        return Stream.concat(Stream.of(own), elementMetadata.parts().stream()).toList();
    }

    Annotations withMetadata(NamedList newMetadata) {
        return new Annotations(elementMetadata, newMetadata, extras);
    }

    Annotations withExtras(Extras newExtras) {
        return new Annotations(elementMetadata, metadata, newExtras);
    }

    /** For ranges that keep their places, with other coordinates. */
    Annotations afterMove() {
        int length = elementMetadata.rowCount();
        return withExtras(extras.afterTaking(Along.ROWS, Positions.range(length, 0, length)));
    }

    Annotations take(Positions rows) {
        return rows.isAllOf(elementMetadata.rowCount())
                ? this
                : new Annotations(elementMetadata.take(rows), metadata, extras.afterTaking(Along.ROWS, rows));
    }

    boolean sameData(Annotations other) {
        return elementMetadata.equals(other.elementMetadata) && metadata.equals(other.metadata);
    }

    /** Prints the coordinates that a table already has, then these metadata columns. */
    String print(String type, String noun, Table coordinates, Names names) {
        if (elementMetadata.columnCount() > 0) {
            coordinates.separator("|").columns(elementMetadata.columnNames(), elementMetadata.columns());
        }
        return type + " object with " + Text.count(elementMetadata.rowCount(), noun) + " and "
                + Text.count(elementMetadata.columnCount(), "metadata column") + ":"
                + coordinates.render(names, Text.LINE_WIDTH);
    }
}
