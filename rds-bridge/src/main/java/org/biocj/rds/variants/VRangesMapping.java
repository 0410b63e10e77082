package org.biocj.rds.variants;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.bioc.GRangesMapping;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;

/** VariantAnnotation's VRanges: ranges whose alleles, depths and samples are their first columns. The class rides along. */
public final class VRangesMapping implements Mapping<GRanges> {
    static final List<String> SLOTS = List.of("ref", "alt", "totalDepth", "refDepth", "altDepth", "sampleNames");

    /** The slots that R held as runs, with what rode on those, such as the class integerRle. */
    private record Layout(Map<String, Extras> runs) {}

    @Override
    public Class<GRanges> type() {
        return GRanges.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        if (!in.has(SLOTS.toArray(String[]::new)) || !new GRangesMapping().reads(in)) {
            return false;
        }
        Names own = Vectors.names(in.peek("elementMetadata")
                .flatMap(frame -> frame.peek("listData"))
                .flatMap(list -> list.peek("names")));
        return SLOTS.stream().noneMatch(own::contains);
    }

    @Override
    public GRanges read(NodeReader in) {
        GRanges ranges = new GRangesMapping().read(in);
        BiocFrame columns = ranges.elementMetadata();
        int own = columns.columnCount();
        Map<String, Extras> runs = new HashMap<>();
        for (String slot : SLOTS) {
            Column values = in.slot(slot).value(Column.class);
            if (values instanceof Rle<?> encoded) {
                runs.put(slot, encoded.extras());
                values = encoded.withExtras(Extras.NONE).decode();
            }
            columns = columns.withColumn(slot, values);
        }
        in.remember(new Layout(Map.copyOf(runs)));
        int count = columns.columnCount();
        return ranges.withElementMetadata(columns.subsetColumns(Subscript.positions(
                IntStream.range(0, count).map(i -> (i + own) % count).toArray())));
    }

    /** Ranges that R would not take as a VRanges are written as a GRanges, with all their columns. */
    @Override
    public boolean writes(GRanges ranges, NodeWriter out) {
        BiocFrame columns = ranges.elementMetadata();
        if (out.recall(Layout.class).isEmpty()
                || !UnclaimedParts.keepsSubclass(ranges)
                || !SLOTS.stream().allMatch(columns.columnNames()::contains)) {
            return false;
        }
        return columns.column("ref") instanceof StringList ref
                && !ref.hasMissing()
                && columns.column("alt") instanceof StringList alt
                && !ref.isEqualTo(alt).asList().contains(true)
                && columns.column("sampleNames") instanceof Factor
                && Stream.of("totalDepth", "refDepth", "altDepth")
                        .allMatch(slot -> columns.column(slot) instanceof IntegerList depths
                                && !depths.isLessThan(0).asList().contains(true));
    }

    @Override
    public RNode write(GRanges ranges, NodeWriter out) {
        BiocFrame columns = ranges.elementMetadata();
        RS4 object = (RS4) new GRangesMapping()
                .write(ranges.withElementMetadata(columns.withoutColumns(SLOTS.toArray(String[]::new))), out);
        Map<String, Extras> runs = out.recall(Layout.class).orElseThrow().runs();
        Attributes slots = object.attributes();
        for (String slot : SLOTS) {
            Column values = columns.column(slot);
            slots = slots.with(
                    slot,
                    out.write(
                            "@" + slot,
                            runs.containsKey(slot) ? Rle.encode(values).withExtras(runs.get(slot)) : values));
        }
        return object.withAttributes(slots);
    }
}
