package org.biocj.rds.bioc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.IRanges;
import org.biocj.rds.base.FrameColumns;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.sequences.GAlignments;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.RawList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;

/** IRanges' compressed lists and GenomicRanges' list of ranges. Content that R does not compress goes in a SimpleList. */
public final class CompressedListMapping implements Mapping<Named> {
    private static final String SEQUENCES = "(DNA|RNA|AA|B)StringSet";

    private record Kind(String className, String packageName, String elementType) {}

    private static final Map<Class<?>, Kind> KINDS = Map.ofEntries(
            kind(BooleanList.class, "Logical", "logical"),
            kind(IntegerList.class, "Integer", "integer"),
            kind(DoubleList.class, "Numeric", "numeric"),
            kind(ComplexList.class, "Complex", "complex"),
            kind(RawList.class, "Raw", "raw"),
            kind(StringList.class, "Character", "character"),
            // Sequences that R can hold only as text.
            kind(XStringSet.class, "Character", "character"),
            kind(Factor.class, "Factor", "factor"),
            kind(Rle.class, "Rle", "Rle"),
            kind(IRanges.class, "IRanges", "IRanges"),
            kind(BiocFrame.class, "SplitDFrame", "DFrame"),
            Map.entry(GAlignments.class, new Kind("GAlignmentsList", "GenomicAlignments", "GAlignments")),
            Map.entry(GRanges.class, new Kind("CompressedGRangesList", "GenomicRanges", "GRanges")));

    /** The list came from a file, so R has a class for its content, and that class rides along. */
    private record OwnClass() {}

    private static Map.Entry<Class<?>, Kind> kind(Class<?> content, String name, String elementType) {
        return Map.entry(content, new Kind("Compressed" + name + "List", "IRanges", elementType));
    }

    @Override
    public Class<Named> type() {
        return Named.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return VectorSlots.isS4With(in, "unlistData", "partitioning");
    }

    @Override
    public Named read(NodeReader in) {
        Partitioning parts = in.slot("partitioning").value(Partitioning.class);
        Column values = FrameColumns.column(in.slot("unlistData"), parts.totalLength());
        Kind kind = KINDS.get(values.getClass());
        if (kind == null) {
            in.remember(new OwnClass());
        } else if (in.classes().equals(List.of("CompressedSplitDataFrameList"))
                || (values instanceof XStringSet
                        && in.classes().stream().anyMatch(name -> name.matches(SEQUENCES + "List")))) {
            // Both follow from the content when it is written.
            in.claim("class");
            in.claim("elementType");
        } else {
            in.claimClass(kind.className(), "GRangesList");
        }
        CompressedList<Column> list = CompressedList.of(values, parts)
                .withElementMetadata(VectorSlots.elementMetadata(in, parts.length()))
                .withMetadata(VectorSlots.metadata(in));
        if (values instanceof GRanges ranges) {
            RangeColumns.remember(list.elementMetadata(), in);
            return GRangesList.of(list.relist(ranges));
        }
        return list;
    }

    @Override
    public boolean writes(Named value, NodeWriter out) {
        return value instanceof CompressedList || value instanceof GRangesList;
    }

    @Override
    public RNode write(Named value, NodeWriter out) {
        CompressedList<?> list =
                value instanceof GRangesList ranges ? ranges.asCompressedList() : (CompressedList<?>) value;
        Column values = list.unlist();

        Kind kind = KINDS.get(values.getClass());
        if (kind == null && out.recall(OwnClass.class).isEmpty()) {
            return simpleList(list, out);
        }
        RNode content = values instanceof BiocFrame frame
                ? VectorSlots.frame(out, "unlistData", frame)
                : out.write("@unlistData", values);
        Optional<String> setClass = StringSetMapping.setClassOf(content);
        if (kind == null) {
            kind = new Kind("CompressedList", "IRanges", "ANY");
        } else if (setClass.isPresent()) {
            kind = new Kind(setClass.get() + "List", "Biostrings", setClass.get());
        }
        S4Builder object = out.s4(kind.className(), kind.packageName())
                .slot("unlistData", content)
                .slot("partitioning", list.partitioning())
                .slot("elementType", RString.of(kind.elementType()));
        if (values instanceof GAlignments) {
            RNode columns = VectorSlots.frame(out, "elementMetadata", list.elementMetadata());
            return VectorSlots.finish(object, out, columns, list.metadata());
        }
        return values instanceof GRanges
                ? VectorSlots.finish(object, out, RangeColumns.write(list.elementMetadata(), out), list.metadata())
                : VectorSlots.finish(object, out, list.elementMetadata(), list.metadata());
    }

    private static RNode simpleList(CompressedList<?> list, NodeWriter out) {
        NamedList elements = NamedList.copyOf(IntStream.range(0, list.length())
                .mapToObj(i -> list.isMissing(i) ? null : list.get(i))
                .toList());
        S4Builder object = out.s4("SimpleList", "S4Vectors")
                .slot("listData", elements.withNames(list.names()))
                .slot("elementType", RString.of("ANY"));
        return VectorSlots.finish(object, out, list.elementMetadata(), list.metadata());
    }
}
