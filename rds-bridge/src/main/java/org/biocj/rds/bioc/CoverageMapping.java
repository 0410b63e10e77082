package org.biocj.rds.bioc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.ranges.Coverage;
import org.biocj.rds.base.ListMapping;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RLogical;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Sizes;

/**
 * IRanges' SimpleRleList and CompressedRleList of numbers or logicals. One whose elements have distinct names, as sequences
 * do, is coverage. Any other is a list like the rest, unless coverage is asked for.
 */
public final class CoverageMapping implements Mapping<Coverage<?>> {
    private static final String SIMPLE = "SimpleRleList";

    /** The file held a CompressedRleList, which has a type of values even without elements. */
    private record Compressed(Column noValues) {}

    @Override
    public Class<Coverage<?>> type() {
        return Vectors.generic(Coverage.class);
    }

    @Override
    public boolean reads(NodeReader in) {
        if (!holdsRunsOfNumbers(in)) {
            return false;
        }
        Optional<NodeReader> names = isSimple(in)
                ? in.peek("listData").flatMap(list -> list.peek("names"))
                : in.peek("partitioning").flatMap(parts -> parts.peek("NAMES"));
        return names.isPresent() && names.get().node() instanceof RString text && areSequenceNames(text.values());
    }

    private static boolean areSequenceNames(StringList names) {
        return !names.hasMissing()
                && !names.isEqualTo("").anyTrue()
                && !Bioc.duplicated(names).anyTrue();
    }

    private static boolean isSimple(NodeReader in) {
        return in.classes().equals(List.of(SIMPLE));
    }

    /** Whether the node is an RleList that coverage can hold whole. */
    public static boolean holdsRunsOfNumbers(NodeReader in) {
        if (isSimple(in) && VectorSlots.isS4With(in, "listData")) {
            return in.peek("listData")
                    .filter(data -> data.node() instanceof RList list
                            && data.classes().isEmpty()
                            && list.values().stream().allMatch(element -> isRunsOfNumbers(data.child("", element))))
                    .isPresent();
        }
        return in.classes().equals(List.of("CompressedRleList"))
                && VectorSlots.isS4With(in, "unlistData", "partitioning")
                && in.peek("partitioning").filter(CoverageMapping::isBare).isPresent()
                && in.peek("unlistData")
                        .filter(runs -> isRunsOfNumbers(runs) && isBare(runs))
                        .isPresent();
    }

    private static boolean isRunsOfNumbers(NodeReader in) {
        return in.classes().equals(List.of("Rle"))
                && new RleMapping().reads(in)
                && in.peek("values")
                        .map(NodeReader::node)
                        .filter(node -> node instanceof RInteger || node instanceof RDouble || node instanceof RLogical)
                        .filter(node -> node.attributes().isEmpty())
                        .isPresent();
    }

    private static boolean isBare(NodeReader in) {
        return in.peek("elementMetadata").isEmpty()
                && in.peek("metadata")
                        .filter(data -> !(data.node() instanceof RList list && list.length() == 0))
                        .isEmpty();
    }

    @Override
    public Coverage<?> read(NodeReader in) {
        if (isSimple(in)) {
            in.claimClass(SIMPLE);
            in.claim("elementType");
            NamedList list = new ListMapping().read(in.slot("listData"));
            return coverageOf(list)
                    .withNames(list.names())
                    .withElementMetadata(VectorSlots.elementMetadata(in, list.length()))
                    .withMetadata(VectorSlots.metadata(in));
        }
        CompressedList<?> list = (CompressedList<?>) new CompressedListMapping().read(in);
        in.remember(new Compressed(Bioc.head(list.unlist(), 0)));
        return coverageOf(list)
                .withNames(list.names())
                .withElementMetadata(list.elementMetadata())
                .withMetadata(list.metadata());
    }

    @SuppressWarnings("unchecked") // An Rle is immutable, and its values are a column.
    private static Coverage<Column> coverageOf(Iterable<?> elements) {
        List<Rle<Column>> sequences = new ArrayList<>();
        elements.forEach(runs -> sequences.add((Rle<Column>) runs));
        return Coverage.of(sequences);
    }

    @Override
    public RNode write(Coverage<?> coverage, NodeWriter out) {
        VectorSlots.requireNoMissing(coverage, "sequence");
        List<Rle<?>> sequences = List.copyOf(coverage.asList());
        long positions = sequences.stream().mapToLong(Rle::length).sum();
        Optional<Compressed> compressed = out.recall(Compressed.class);
        if (compressed.isPresent() && positions <= Sizes.MAX_LENGTH) {
            Column values = sequences.isEmpty() ? compressed.get().noValues() : Bioc.combine(sequences);
            IntegerList lengths =
                    IntegerList.adopt(sequences.stream().mapToInt(Rle::length).toArray());
            CompressedList<?> list = CompressedList.of(values, Partitioning.fromLengths(lengths))
                    .withNames(coverage.names())
                    .withElementMetadata(coverage.elementMetadata())
                    .withMetadata(coverage.metadata());
            return new CompressedListMapping().write(list, out);
        }
        return VectorSlots.finish(
                out.s4(SIMPLE, "IRanges")
                        .slot("listData", NamedList.copyOf(sequences).withNames(coverage.names()))
                        .slot("elementType", RString.of("Rle")),
                out,
                coverage.elementMetadata(),
                coverage.metadata());
    }
}
