package org.biocj.ranges;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Row;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/** Ranges as a frame's columns, and back. */
final class RangeFrames {
    private static final List<String> SEQUENCE =
            List.of("seqnames", "seqname", "chromosome", "chrom", "chr", "chromosome_name", "seqid");

    private final BiocFrame frame;
    private final BitSet used = new BitSet();

    private RangeFrames(BiocFrame frame) {
        this.frame = frame;
    }

    static BiocFrame toFrame(GRanges ranges) {
        BiocFrame own = BiocFrame.builder()
                .column("seqnames", ranges.sequences().decode())
                .column("start", ranges.ranges().starts())
                .column("end", ranges.ranges().ends())
                .column("width", ranges.ranges().widths())
                .column("strand", ranges.strands().decode())
                .build();
        return Bioc.combineColumns(own, ranges.elementMetadata()).withRowNames(ranges.names());
    }

    /** The elements whose row of metadata columns passes a test. */
    static Positions passing(GenomicRanges ranges, Predicate<Row> test) {
        BiocFrame columns = ranges.elementMetadata().withRowNames(ranges.names());
        return Bioc.which(BooleanList.generate(ranges.length(), row -> false, row -> test.test(columns.row(row))));
    }

    static GRanges fromFrame(BiocFrame frame) {
        return new RangeFrames(frame).read();
    }

    private GRanges read() {
        Column given = require(SEQUENCE);
        // A table of autosomes has numbers for names.
        Column sequences = given instanceof IntegerList || given instanceof DoubleList ? Bioc.factorize(given) : given;
        IRanges ranges = IRanges.fromEnds(coordinates(List.of("start")), coordinates(List.of("end", "stop")))
                .withNames(frame.rowNames());
        Optional<Column> strands = claim(List.of("strand"));
        // The width follows from the other columns.
        claim(List.of("width"));
        GRanges result = strands.isPresent()
                ? GRanges.of(sequences, ranges, dotsAsEither(strands.get()))
                : GRanges.of(sequences, ranges);
        Positions others =
                Positions.adopt(frame.columnCount(), used.stream().toArray()).complement();
        return result.withElementMetadata(frame.takeColumns(others).withRowNames(Names.NONE));
    }

    private static StringList dotsAsEither(Column strands) {
        return Bioc.cast(strands, StringList.class).map(strand -> strand.equals(".") ? "*" : strand);
    }

    private IntegerList coordinates(List<String> names) {
        return Bioc.cast(require(names), IntegerList.class, "fromFrame: the " + names.get(0) + " column");
    }

    private Column require(List<String> names) {
        return claim(names)
                .orElseThrow(() ->
                        new IllegalArgumentException("fromFrame: no column is named " + String.join(" or ", names)));
    }

    private Optional<Column> claim(List<String> names) {
        for (String name : names) {
            for (int column = 0; column < frame.columnCount(); column++) {
                if (name.equalsIgnoreCase(frame.columnNames().getOrNull(column))) {
                    used.set(column);
                    return Optional.of(frame.column(column));
                }
            }
        }
        return Optional.empty();
    }
}
