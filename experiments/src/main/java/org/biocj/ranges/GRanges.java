package org.biocj.ranges;

import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.Inputs;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.internal.Sizes;
import org.biocj.utils.print.Table;
import org.jspecify.annotations.Nullable;

/** Ranges on the sequences and strands of a genome. Coordinates are 1-based and closed, as in Bioconductor. */
public final class GRanges implements GenomicRanges {
    private static final StringList STRANDS = StringList.of("+", "-", "*");

    private final Rle<Factor> sequences;
    private final IRanges ranges;
    private final Rle<Factor> strands;
    private final Seqinfo seqinfo;
    private final Annotations annotations;

    private GRanges(
            Rle<Factor> sequences, IRanges ranges, Rle<Factor> strands, Seqinfo seqinfo, Annotations annotations) {
        this.sequences = sequences;
        this.ranges = ranges;
        this.strands = strands;
        this.seqinfo = seqinfo;
        this.annotations = annotations;
    }

    /**
     * Ranges with a sequence and a strand for each. Both may be text, a factor, or an {@link Rle} of either; a strand is
     * "+", "-" or "*". The names are those of {@code ranges}.
     */
    public static GRanges of(Column sequences, IRanges ranges, Column strands, Seqinfo seqinfo) {
        Sizes.require("GRanges", "the list of sequences", sequences.length(), "value", ranges.length());
        Sizes.require("GRanges", "the list of strands", strands.length(), "value", ranges.length());
        return new GRanges(
                runs(sequences, seqinfo.sequenceNames()),
                ranges,
                runs(strands, STRANDS),
                seqinfo,
                Annotations.none(ranges.length()));
    }

    private static Rle<Factor> runs(Column labels, StringList levels) {
        Rle<?> runs = labels instanceof Rle<?> rle ? rle : Rle.encode(labels);
        return runs.map(values -> Bioc.cast(values, Factor.class).withLevels(levels))
                .withExtras(runs.extras());
    }

    /** The sequence of each range. The levels are the sequences of {@link #seqinfo}. */
    public Rle<Factor> sequences() {
        return sequences;
    }

    /** The coordinates. */
    public IRanges ranges() {
        return ranges;
    }

    /** The strand of each range: "+", "-", or "*" for either. */
    public Rle<Factor> strands() {
        return strands;
    }

    @Override
    public Seqinfo seqinfo() {
        return seqinfo;
    }

    @Override
    public BiocFrame elementMetadata() {
        return annotations.elementMetadata();
    }

    @Override
    public GRanges withElementMetadata(BiocFrame data) {
        return new GRanges(sequences, ranges, strands, seqinfo, annotations.withElementMetadata(data));
    }

    /** Anything else about the ranges as a whole. */
    public NamedList metadata() {
        return annotations.metadata();
    }

    /** These ranges with other metadata. */
    public GRanges withMetadata(NamedList metadata) {
        return new GRanges(sequences, ranges, strands, seqinfo, annotations.withMetadata(metadata));
    }

    @Override
    public int length() {
        return ranges.length();
    }

    @Override
    public Names names() {
        return ranges.names();
    }

    @Override
    public GRanges withNames(Names names) {
        return new GRanges(sequences, ranges.withNames(names), strands, seqinfo, annotations);
    }

    @Override
    public Extras extras() {
        return annotations.extras();
    }

    @Override
    public GRanges withExtras(Extras extras) {
        return new GRanges(sequences, ranges, strands, seqinfo, annotations.withExtras(extras));
    }

    @Override
    public GRanges take(Positions rows) {
        return new GRanges(
                sequences.take(rows), ranges.take(rows), strands.take(rows), seqinfo, annotations.take(rows));
    }

    @Override
    public GRanges concatenate(Inputs<?> inputs) {
        Inputs<GRanges> all = inputs.as(GRanges.class);
        Seqinfo united = Seqinfo.union(all.part("seqinfo", GRanges::seqinfo));
        return new GRanges(
                runs(all.map(GRanges::sequences).combineRows(), united.sequenceNames()),
                all.map(GRanges::ranges).combineRows(),
                all.map(GRanges::strands).combineRows(),
                united,
                Annotations.combine(all, input -> input.annotations));
    }

    @Override
    public List<Column> keys() {
        return List.of(sequences, strands, ranges);
    }

    @Override
    public boolean isMissing(int row) {
        return ranges.isMissing(row);
    }

    @Override
    public String cell(int row) {
        if (isMissing(row)) {
            return "NA";
        }
        return sequences.cell(row) + ":" + ranges.cell(row)
                + (strands.cell(row).equals("*") ? "" : ":" + strands.cell(row));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof GRanges other
                && keys().equals(other.keys())
                && seqinfo.equals(other.seqinfo)
                && annotations.sameData(other.annotations);
    }

    @Override
    public int hashCode() {
        return keys().hashCode();
    }

    @Override
    public String toString() {
        Table table = new Table(length(), Table.EDGE_ROWS, true)
                .column("seqnames", sequences)
                .column("ranges", ranges)
                .column("strand", strands);
        return annotations.print("GRanges", "range", table, names()) + "\n-------\nseqinfo: " + seqinfo.summary();
    }
}
