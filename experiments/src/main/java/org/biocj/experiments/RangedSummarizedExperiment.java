package org.biocj.experiments;

import java.util.List;
import java.util.Map;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Merge;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.Axis;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.GenomicRanges;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Overlap;
import org.biocj.ranges.Seqinfo;
import org.biocj.ranges.SequenceStyle;
import org.biocj.ranges.Subject;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;

/** An experiment whose rows lie on a genome. Make one with {@link SummarizedExperiment#withRowRanges}. */
public sealed class RangedSummarizedExperiment extends SummarizedExperiment permits SingleCellExperiment, Variants {
    /** Without names and metadata columns, which the row data holds. */
    final GenomicRanges bareRanges;

    RangedSummarizedExperiment(ExperimentCore core, GenomicRanges bareRanges) {
        super(core);
        this.bareRanges = bareRanges;
    }

    /** Any experiment as one of this class exactly. Rows without ranges each get an empty list of them. */
    public static RangedSummarizedExperiment from(SummarizedExperiment experiment) {
        if (experiment instanceof RangedSummarizedExperiment ranged) {
            return ranged.getClass() != RangedSummarizedExperiment.class
                    ? new RangedSummarizedExperiment(
                            ClassChange.of(ranged, RangedSummarizedExperiment.class), ranged.bareRanges)
                    : ranged;
        }
        IRanges none = IRanges.fromWidths(IntegerList.of(), IntegerList.of());
        GRanges flat = GRanges.of(StringList.of(), none, StringList.of(), Seqinfo.of(StringList.of()));
        return experiment.withRowRanges(GRangesList.of(
                CompressedList.of(flat, Partitioning.fromEnds(IntegerList.adopt(new int[experiment.rowCount()])))));
    }

    /** The rows whose ranges overlap any of these. */
    public RangedSummarizedExperiment subsetByOverlaps(Subject ranges) {
        return subsetByOverlaps(ranges, Overlap.any());
    }

    /** The rows whose ranges overlap any of these, in a stated way. */
    public RangedSummarizedExperiment subsetByOverlaps(Subject ranges, Overlap overlap) {
        return subsetRows(Subscript.mask(bareRanges.overlapsAny(ranges, overlap)));
    }

    /** This experiment with sequences of its row ranges renamed, as by {@link Seqinfo#renameSequences}. */
    public RangedSummarizedExperiment renameSequences(Map<String, String> newNames) {
        return withBareRanges(bareRanges.renameSequences(newNames));
    }

    /** This experiment with the chromosomes of its row ranges named in one style, such as {@code chr1} or {@code 1}. */
    public RangedSummarizedExperiment withSequenceStyle(SequenceStyle style) {
        return withBareRanges(bareRanges.withSequenceStyle(style));
    }

    /** The rows that lie wholly on these sequences, as by {@link GenomicRanges#keepSequences}. */
    public RangedSummarizedExperiment keepSequences(StringList sequences) {
        return prunedTo(bareRanges.seqinfo().keepSequences(sequences));
    }

    /** The rows that have no range on these sequences, as by {@link GenomicRanges#dropSequences}. */
    public RangedSummarizedExperiment dropSequences(StringList sequences) {
        return prunedTo(bareRanges.seqinfo().dropSequences(sequences));
    }

    private RangedSummarizedExperiment prunedTo(Seqinfo kept) {
        RangedSummarizedExperiment rows = subsetRows(Subscript.mask(bareRanges.isOnSequences(kept.sequenceNames())));
        return rows.withBareRanges(rows.bareRanges.withSeqinfo(kept));
    }

    RangedSummarizedExperiment withBareRanges(GenomicRanges changed) {
        return new RangedSummarizedExperiment(core, changed);
    }

    /** The ranges of the rows, with the row names as names and the row data as metadata columns. */
    public GenomicRanges rowRanges() {
        return bareRanges.withNames(rowNames()).withElementMetadata(rowData().withRowNames(Names.NONE));
    }

    /** The ranges of the rows, which are known to be {@code GRanges} or a {@code GRangesList}. */
    public <R extends GenomicRanges> R rowRanges(Class<R> type) {
        return NamedParts.as("rowRanges", "the row ranges", rowRanges(), type);
    }

    @Override
    RangedSummarizedExperiment with(ExperimentCore changed) {
        return new RangedSummarizedExperiment(changed, bareRanges);
    }

    @Override
    public RangedSummarizedExperiment take(Positions rows) {
        return new RangedSummarizedExperiment(core.takeRows(rows), bareRanges.take(rows));
    }

    @Override
    public RangedSummarizedExperiment takeColumns(Positions columns) {
        return with(core.takeColumns(columns));
    }

    @Override
    public RangedSummarizedExperiment concatenate(Inputs<?> inputs) {
        return bind(new ExperimentBinding<>(inputs, RangedSummarizedExperiment.class, Axis.ROWS));
    }

    @Override
    public RangedSummarizedExperiment concatenateColumns(Inputs<?> inputs) {
        return bind(new ExperimentBinding<>(inputs, RangedSummarizedExperiment.class, Axis.COLUMNS));
    }

    private static RangedSummarizedExperiment bind(ExperimentBinding<RangedSummarizedExperiment> binding) {
        return new RangedSummarizedExperiment(binding.core(), binding.ranges(input -> input.bareRanges));
    }

    @Override
    List<Object> contents() {
        return List.of(super.contents(), bareRanges);
    }

    @Override
    public RangedSummarizedExperiment withAssay(String name, TwoWay assay) {
        return (RangedSummarizedExperiment) super.withAssay(name, assay);
    }

    @Override
    public RangedSummarizedExperiment withoutAssay(String name) {
        return (RangedSummarizedExperiment) super.withoutAssay(name);
    }

    @Override
    public RangedSummarizedExperiment withAssays(NamedList assays) {
        return (RangedSummarizedExperiment) super.withAssays(assays);
    }

    @Override
    public RangedSummarizedExperiment withRowData(BiocFrame data) {
        return (RangedSummarizedExperiment) super.withRowData(data);
    }

    @Override
    public RangedSummarizedExperiment withColumnData(BiocFrame data) {
        return (RangedSummarizedExperiment) super.withColumnData(data);
    }

    @Override
    public RangedSummarizedExperiment annotateRows(BiocFrame table, Merge keys) {
        return (RangedSummarizedExperiment) super.annotateRows(table, keys);
    }

    @Override
    public RangedSummarizedExperiment annotateColumns(BiocFrame table, Merge keys) {
        return (RangedSummarizedExperiment) super.annotateColumns(table, keys);
    }

    @Override
    public RangedSummarizedExperiment withMetadata(NamedList metadata) {
        return (RangedSummarizedExperiment) super.withMetadata(metadata);
    }

    @Override
    public RangedSummarizedExperiment withRowNames(Names names) {
        return (RangedSummarizedExperiment) super.withRowNames(names);
    }

    @Override
    public RangedSummarizedExperiment withColumnNames(Names names) {
        return (RangedSummarizedExperiment) super.withColumnNames(names);
    }

    @Override
    public RangedSummarizedExperiment withExtras(Extras extras) {
        return (RangedSummarizedExperiment) super.withExtras(extras);
    }

    @Override
    public RangedSummarizedExperiment subsetRows(Subscript rows) {
        return (RangedSummarizedExperiment) super.subsetRows(rows);
    }

    @Override
    public RangedSummarizedExperiment subsetColumns(Subscript columns) {
        return (RangedSummarizedExperiment) super.subsetColumns(columns);
    }

    @Override
    public RangedSummarizedExperiment subset(Subscript rows, Subscript columns) {
        return (RangedSummarizedExperiment) super.subset(rows, columns);
    }
}
