package org.biocj.rds.bioc;

import java.util.stream.IntStream;
import org.biocj.ranges.Hits;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;

/** S4Vectors' Hits and SelfHits, and their forms that are sorted by query. */
public final class HitsMapping implements Mapping<Hits> {
    private record Kind(boolean self, boolean sorted) {}

    private final boolean alwaysSelf;

    /** Writes the class that was read, and otherwise Hits. */
    public HitsMapping() {
        this(false);
    }

    HitsMapping(boolean alwaysSelf) {
        this.alwaysSelf = alwaysSelf;
    }

    @Override
    public Class<Hits> type() {
        return Hits.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return VectorSlots.isS4With(in, "from", "to", "nLnode", "nRnode")
                || VectorSlots.isS4With(in, "queryHits", "subjectHits", "queryLength", "subjectLength");
    }

    @Override
    public Hits read(NodeReader in) {
        in.claimClass("Hits", "SelfHits", "SortedByQueryHits", "SortedByQuerySelfHits");
        String name = String.join("", in.classes());
        in.remember(new Kind(name.endsWith("SelfHits"), name.startsWith("Sorted")));
        Hits hits = in.has("from")
                ? Hits.of(positions(in, "from", "nLnode"), positions(in, "to", "nRnode"))
                : Hits.of(positions(in, "queryHits", "queryLength"), positions(in, "subjectHits", "subjectLength"));
        return hits.withElementMetadata(VectorSlots.elementMetadata(in, hits.length()));
    }

    private static Positions positions(NodeReader in, String slot, String countSlot) {
        return positions(in, slot, in.slot(countSlot).value(IntegerList.class).get(0));
    }

    /** A slot of positions among so many, which R counts from 1. */
    static Positions positions(NodeReader in, String slot, int count) {
        int[] positions = in.slot(slot).value(IntegerList.class).stream()
                .map(position -> position - 1)
                .toArray();
        return Subscript.positions(positions).resolve(slot, count, Names.NONE);
    }

    @Override
    public RNode write(Hits hits, NodeWriter out) {
        VectorSlots.requireNoMissing(hits, "hit");
        Kind kind = out.recall(Kind.class).orElse(new Kind(false, false));
        Positions from = hits.from();
        boolean sorted =
                kind.sorted() && IntStream.range(1, from.length()).allMatch(i -> from.get(i - 1) <= from.get(i));
        S4Builder object = out.s4(
                        (sorted ? "SortedByQuery" : "") + (kind.self() || alwaysSelf ? "SelfHits" : "Hits"),
                        "S4Vectors")
                .slot(
                        "from",
                        IntegerList.adopt(
                                from.stream().map(position -> position + 1).toArray()))
                .slot(
                        "to",
                        IntegerList.adopt(
                                hits.to().stream().map(position -> position + 1).toArray()))
                .slot("nLnode", IntegerList.of(from.sourceLength()))
                .slot("nRnode", IntegerList.of(hits.to().sourceLength()));
        return VectorSlots.finish(object, out, hits.elementMetadata(), NamedList.EMPTY);
    }
}
