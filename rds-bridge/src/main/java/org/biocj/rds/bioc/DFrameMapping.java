package org.biocj.rds.bioc;

import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.base.FrameColumns;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;

/** S4Vectors' DFrame, and DataFrame as it was called before Bioconductor 3.10. */
public final class DFrameMapping implements Mapping<BiocFrame> {
    private record Unnamed() {}

    /** R can be brought to store missing row names, and they go back as they came. */
    private record MissingRowNames(Names names) {}

    @Override
    public Class<BiocFrame> type() {
        return BiocFrame.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return VectorSlots.isS4With(in, "listData", "nrows");
    }

    @Override
    public BiocFrame read(NodeReader in) {
        in.claimClass("DFrame", "DataFrame");
        NodeReader columns = in.slot("listData");
        if (!columns.has("names")) {
            in.remember(new Unnamed());
        }
        BiocFrame frame = FrameColumns.read(
                columns, in.slot("nrows").value(IntegerList.class).get(0));
        Names rowNames = Vectors.names(in.claim("rownames"));
        if (rowNames.values().hasMissing()) {
            in.remember(new MissingRowNames(rowNames));
        }
        return frame.withRowNames(rowNames)
                .withColumnData(VectorSlots.elementMetadata(in, frame.columnCount()))
                .withMetadata(VectorSlots.metadata(in));
    }

    @Override
    public RNode write(BiocFrame frame, NodeWriter out) {
        Names rowNames = out.recall(MissingRowNames.class)
                .map(MissingRowNames::names)
                .filter(frame.rowNames()::equals)
                .orElseGet(() -> withoutMissing(frame.rowNames(), out));
        boolean unnamed = frame.columnCount() == 0 && out.recall(Unnamed.class).isPresent();
        S4Builder object = out.s4("DFrame", "S4Vectors")
                .slot("rownames", Vectors.orNull(rowNames, out))
                .slot("nrows", IntegerList.of(frame.rowCount()))
                .slot(
                        "listData",
                        unnamed
                                ? NamedList.EMPTY
                                : FrameColumns.write(
                                        frame,
                                        out,
                                        (step, column) -> column instanceof BiocFrame nested
                                                        && UnclaimedParts.of(nested)
                                                                .isEmpty()
                                                ? out.write(step, nested, this)
                                                : column))
                .slot("elementType", RString.of("ANY"));
        return VectorSlots.finish(object, out, frame.columnData(), frame.metadata());
    }

    static Names withoutMissing(Names rowNames, NodeWriter out) {
        if (!rowNames.values().hasMissing()) {
            return rowNames;
        }
        out.warn("missing row names are written as \"NA\", because a DataFrame cannot hold them");
        return Names.copyOf(IntStream.range(0, rowNames.length())
                .mapToObj(rowNames.values()::cell)
                .toList());
    }
}
