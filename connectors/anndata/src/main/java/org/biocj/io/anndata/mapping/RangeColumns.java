package org.biocj.io.anndata.mapping;

import java.util.ArrayList;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.BooleanList;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;

/** Ranges as the columns of their coordinates, 1-based and closed, and then their metadata columns. */
final class RangeColumns {
    private static final String SEQINFO = "seqinfo";
    private static final String COLUMNS = "columns";
    private static final int COORDINATES = 5;

    private RangeColumns() {}

    static Kind.Split split(IRanges ranges, String path, Omissions omissions) {
        return new Kind.Split(ranges.parts(), facts(ranges.metadata(), ranges.elementMetadata(), path, omissions));
    }

    static Kind.Split split(GRanges ranges, String path, Omissions omissions) {
        List<ColumnPart> parts = new ArrayList<>(ranges.parts());
        parts.set(0, new ColumnPart("seqnames", ranges.sequences().decode()));
        parts.set(COORDINATES - 1, new ColumnPart("strand", ranges.strands().decode()));
        Seqinfo genome = ranges.seqinfo();
        Hint sequences = Hint.NONE
                .with("names", genome.sequenceNames())
                .with("lengths", genome.lengths())
                .with("circular", genome.circular())
                .with("genomes", genome.genomes());
        return new Kind.Split(
                parts,
                facts(ranges.metadata(), ranges.elementMetadata(), path, omissions)
                        .with(SEQINFO, sequences));
    }

    private static Hint facts(NamedList metadata, BiocFrame data, String path, Omissions omissions) {
        omissions.leaveExtras(path, data);
        return Tables.metadata(metadata, path, omissions).with(COLUMNS, Tables.annotations(data, path, omissions));
    }

    static IRanges intervals(BiocFrame parts, Hint hint) {
        return coordinates(parts, 0)
                .withElementMetadata(Tables.annotated(Kind.after(3, parts), hint.hint(COLUMNS)))
                .withMetadata(Tables.metadata(hint));
    }

    static GRanges ranges(BiocFrame parts, Hint hint) {
        Hint sequences = hint.hint(SEQINFO);
        Seqinfo genome = Seqinfo.of(
                JsonCells.strings(sequences.list("names")),
                (IntegerList) JsonCells.read("integer", sequences.list("lengths")),
                (BooleanList) JsonCells.read("boolean", sequences.list("circular")),
                JsonCells.strings(sequences.list("genomes")));
        return GRanges.of(
                        Kind.text(parts.column(0)),
                        coordinates(parts, 1),
                        Kind.text(parts.column(COORDINATES - 1)),
                        genome)
                .withElementMetadata(Tables.annotated(Kind.after(COORDINATES, parts), hint.hint(COLUMNS)))
                .withMetadata(Tables.metadata(hint));
    }

    /** If the three columns disagree, nobody knows which two are meant. */
    private static IRanges coordinates(BiocFrame parts, int first) {
        IRanges ranges = IRanges.fromEnds(
                Kind.numbers(parts.column(first), IntegerList.class),
                Kind.numbers(parts.column(first + 1), IntegerList.class));
        Hint.require(ranges.widths().equals(Kind.numbers(parts.column(first + 2), IntegerList.class)));
        return ranges;
    }
}
