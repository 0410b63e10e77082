package org.biocj.experiments;

import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GenomicRanges;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;

/** An experiment whose rows lie on a genome. Make one with {@link SummarizedExperiment#withRowRanges}. */
public sealed class RangedSummarizedExperiment extends SummarizedExperiment permits SingleCellExperiment {
    /** Without names and metadata columns, which the row data holds. */
    final GenomicRanges bareRanges;

    RangedSummarizedExperiment(Core core, GenomicRanges bareRanges) {
        super(core);
        this.bareRanges = bareRanges;
    }

    /** The ranges of the rows, with the row names as names and the row data as metadata columns. */
    public GenomicRanges rowRanges() {
        return bareRanges.withNames(rowNames()).withElementMetadata(rowData().withRowNames(Names.NONE));
    }

    /** The ranges of the rows, which are known to be {@code GRanges} or a {@code GRangesList}. */
    public <R extends GenomicRanges> R rowRanges(Class<R> type) {
        return Parts.as("rowRanges", "the row ranges", rowRanges(), type);
    }

    @Override
    RangedSummarizedExperiment with(Core changed) {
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
        Inputs<RangedSummarizedExperiment> all = sameClass(inputs).as(RangedSummarizedExperiment.class);
        return new RangedSummarizedExperiment(
                ExperimentBinding.byRow(all),
                all.part("row ranges", input -> input.bareRanges).combineRows());
    }

    @Override
    public RangedSummarizedExperiment concatenateColumns(Inputs<?> inputs) {
        Inputs<RangedSummarizedExperiment> all = sameClass(inputs).as(RangedSummarizedExperiment.class);
        return new RangedSummarizedExperiment(
                ExperimentBinding.byColumn(all),
                ExperimentBinding.shared(all.part("row ranges", input -> input.bareRanges)));
    }

    @Override
    List<Object> parts() {
        return List.of(super.parts(), bareRanges);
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
