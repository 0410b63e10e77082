package org.biocj.sequences;

import java.util.List;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.ranges.SequenceStyle;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.print.Table;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads that are aligned to a genome: Bioconductor's {@code GAlignments}. Each has a sequence, a start, a strand, and a CIGAR,
 * which tells how its bases meet the genome's. Coordinates are 1-based and closed. Immutable.
 *
 * <pre>{@code
 * GAlignments reads = GAlignments.of(
 *         StringList.of("chr1"), IntegerList.of(100), StringList.of("20M500N30M"), StringList.of("+"),
 *         Seqinfo.of(StringList.of("chr1")));
 * String whole = reads.granges().cell(0); // chr1:100-649:+
 * String second = reads.grglist().get(0).cell(1); // chr1:620-649:+
 * }</pre>
 */
public final class GAlignments implements Named, Extensible {
    /** From the first aligned position to the last. It also holds the names, the metadata and its columns. */
    private final GRanges spans;

    private final StringList cigars;
    private final Extras extras;

    private GAlignments(GRanges spans, StringList cigars, Extras extras) {
        this.spans = spans;
        this.cigars = cigars;
        this.extras = extras;
    }

    /**
     * Alignments without names or metadata.
     *
     * @param sequences text, a factor or runs of either, with names that {@code seqinfo} lists
     * @param starts the leftmost aligned position of each read, which clipped bases do not count for
     * @param strands "+", "-" or "*", in the same forms as the sequences
     * @throws IllegalArgumentException if the lengths differ, or a CIGAR is malformed
     */
    public static GAlignments of(
            Column sequences, IntegerList starts, StringList cigars, Column strands, Seqinfo seqinfo) {
        Sizes.require("GAlignments", "the list of CIGARs", cigars.length(), "value", starts.length());
        IRanges ranges = IRanges.fromWidths(starts.withNames(Names.NONE), new Cigars(cigars).widths());
        return new GAlignments(GRanges.of(sequences, ranges, strands, seqinfo), cigars, Extras.NONE);
    }

    /** The name of the sequence that each read lies on. */
    public Rle<Factor> sequences() {
        return spans.sequences();
    }

    /** The leftmost aligned position of each read. */
    public IntegerList starts() {
        return spans.ranges().starts();
    }

    /** The rightmost aligned position of each read. */
    public IntegerList ends() {
        return spans.ranges().ends();
    }

    /** How many positions of the genome each read spans, introns and deletions included. */
    public IntegerList widths() {
        return spans.ranges().widths();
    }

    /** The CIGAR of each read, such as "20M500N30M". */
    public StringList cigars() {
        return cigars;
    }

    /** The strand of each read. */
    public Rle<Factor> strands() {
        return spans.strands();
    }

    /** How many bases each read has, without hard-clipped ones: R's {@code qwidth}. */
    public IntegerList queryWidths() {
        return new Cigars(cigars).queryWidths();
    }

    /** How many introns each read spans, which is one less than its number of {@linkplain #grglist blocks}: R's {@code njunc}. */
    public IntegerList junctionCounts() {
        return new Cigars(cigars).junctionCounts();
    }

    /** The sequences of the genome. */
    public Seqinfo seqinfo() {
        return spans.seqinfo();
    }

    /** These alignments with their sequences named in a style, such as "chr1" for "1". */
    public GAlignments withSequenceStyle(SequenceStyle style) {
        Positions all = Positions.range(length(), 0, length());
        return new GAlignments(spans.withSequenceStyle(style), cigars, extras.afterTaking(Extras.Along.ROWS, all));
    }

    /** One range for each read, from its start to its end, with its name. As in R, the metadata columns stay behind. */
    public GRanges granges() {
        return spans.withElementMetadata(BiocFrame.empty(length()))
                .withMetadata(NamedList.EMPTY)
                .withExtras(Extras.NONE);
    }

    /** The blocks of each read from left to right, with its name. An intron ({@code N}) ends a block, and a deletion does not. */
    public GRangesList grglist() {
        return new Cigars(cigars).blocks(spans);
    }

    /** How many of the reads' {@linkplain #grglist blocks} cover each position of the genome. */
    public Coverage<IntegerList> coverage() {
        return grglist().unlist().coverage();
    }

    /** The metadata columns, one row for each read: Bioconductor's {@code mcols}. */
    public BiocFrame elementMetadata() {
        return spans.elementMetadata();
    }

    /** These alignments with other metadata columns. */
    public GAlignments withElementMetadata(BiocFrame data) {
        return new GAlignments(spans.withElementMetadata(data), cigars, extras);
    }

    /** Named values that describe all the alignments, such as their source; R's {@code metadata(x)}. */
    public NamedList metadata() {
        return spans.metadata();
    }

    /** These alignments with other {@link #metadata}. */
    public GAlignments withMetadata(NamedList metadata) {
        return new GAlignments(spans.withMetadata(metadata), cigars, extras);
    }

    @Override
    public int length() {
        return spans.length();
    }

    @Override
    public Names names() {
        return spans.names();
    }

    @Override
    public GAlignments withNames(Names names) {
        return new GAlignments(spans.withNames(names), cigars, extras);
    }

    @Override
    public Extras extras() {
        return extras;
    }

    @Override
    public GAlignments withExtras(Extras changed) {
        return new GAlignments(spans, cigars, changed);
    }

    @Override
    public GAlignments take(Positions rows) {
        return rows.isAllOf(length())
                ? this
                : new GAlignments(spans.take(rows), cigars.take(rows), extras.afterTaking(Extras.Along.ROWS, rows));
    }

    @Override
    public GAlignments concatenate(Inputs<?> inputs) {
        Inputs<GAlignments> all = inputs.as(GAlignments.class);
        return new GAlignments(
                all.map(input -> input.spans).combineRows(),
                all.part("cigar", GAlignments::cigars).combineRows(),
                Extras.combine(Extras.Along.ROWS, all));
    }

    @Override
    public List<ColumnPart> parts() {
        return Stream.concat(ownParts(), elementMetadata().parts().stream()).toList();
    }

    private Stream<ColumnPart> ownParts() {
        Cigars parsed = new Cigars(cigars);
        return Stream.of(
                new ColumnPart("seqnames", sequences()),
                new ColumnPart("strand", strands()),
                new ColumnPart("cigar", cigars),
                new ColumnPart("qwidth", parsed.queryWidths()),
                new ColumnPart("start", starts()),
                new ColumnPart("end", ends()),
                new ColumnPart("width", widths()),
                new ColumnPart("njunc", parsed.junctionCounts()));
    }

    @Override
    public List<Column> keys() {
        return List.of(sequences(), strands(), spans.ranges(), cigars);
    }

    @Override
    public boolean isMissing(int row) {
        return spans.isMissing(row);
    }

    @Override
    public String cell(int row) {
        return isMissing(row) ? "NA" : spans.cell(row) + " " + cigars.cell(row);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof GAlignments other && spans.equals(other.spans) && cigars.equals(other.cigars);
    }

    @Override
    public int hashCode() {
        return spans.hashCode();
    }

    @Override
    public String toString() {
        Table table = new Table(length(), Table.EDGE_ROWS, true);
        take(table.shownRows()).ownParts().forEach(part -> table.shownColumn(part.name(), part.values()));
        BiocFrame data = elementMetadata();
        if (data.columnCount() > 0) {
            table.separator("|").columns(data.columnNames(), data.columns());
        }
        return "GAlignments object with " + Text.count(length(), "alignment") + " and "
                + Text.count(data.columnCount(), "metadata column") + ":" + table.render(names(), Text.LINE_WIDTH)
                + "\n-------\nseqinfo: " + seqinfo().summary();
    }
}
