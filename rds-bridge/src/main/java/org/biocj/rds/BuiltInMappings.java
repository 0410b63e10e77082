package org.biocj.rds;

import java.util.List;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.rds.base.ArrayMapping;
import org.biocj.rds.base.AtomicMapping;
import org.biocj.rds.base.DataFrameMapping;
import org.biocj.rds.base.FactorMapping;
import org.biocj.rds.base.FieldListMapping;
import org.biocj.rds.base.Integer64Mapping;
import org.biocj.rds.base.JavaValueMapping;
import org.biocj.rds.base.ListMapping;
import org.biocj.rds.base.LocalTimeMapping;
import org.biocj.rds.base.PartsMapping;
import org.biocj.rds.base.S4FrameMapping;
import org.biocj.rds.base.TimeMapping;
import org.biocj.rds.bioc.CompressedListMapping;
import org.biocj.rds.bioc.CoverageMapping;
import org.biocj.rds.bioc.DFrameMapping;
import org.biocj.rds.bioc.EmbeddingMapping;
import org.biocj.rds.bioc.ExperimentMapping;
import org.biocj.rds.bioc.GAlignmentsMapping;
import org.biocj.rds.bioc.GRangesMapping;
import org.biocj.rds.bioc.HitsMapping;
import org.biocj.rds.bioc.IRangesMapping;
import org.biocj.rds.bioc.MultiAssayMapping;
import org.biocj.rds.bioc.PairsMapping;
import org.biocj.rds.bioc.PartitioningMapping;
import org.biocj.rds.bioc.RangeIndexMapping;
import org.biocj.rds.bioc.RleMapping;
import org.biocj.rds.bioc.SeqinfoMapping;
import org.biocj.rds.bioc.SimpleListMapping;
import org.biocj.rds.bioc.StringSetMapping;
import org.biocj.rds.foreign.ExperimentConversion;
import org.biocj.rds.foreign.SeuratMapping;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.matrix.DelayedMapping;
import org.biocj.rds.matrix.DenseMatrixMapping;
import org.biocj.rds.matrix.IndexMatrixMapping;
import org.biocj.rds.matrix.SparseMatrixMapping;
import org.biocj.rds.matrix.SvtMapping;
import org.biocj.rds.variants.CallsMapping;
import org.biocj.rds.variants.VRangesMapping;
import org.biocj.rds.variants.VcfHeaderMapping;
import org.biocj.rds.variants.VcfMapping;

/** The mappings that come with the library. The first that reads a node, or writes a value, is used. */
final class BuiltInMappings {
    static final List<Mapping<?>> ALL = List.of(
            new FactorMapping(),
            new TimeMapping(),
            new Integer64Mapping(),
            new StringSetMapping(),
            new AtomicMapping(),
            new ListMapping(),
            new FieldListMapping(),
            new LocalTimeMapping(),
            new DFrameMapping(),
            new DataFrameMapping(),
            new S4FrameMapping(),
            new DelayedMapping(),
            new ArrayMapping(),
            new SparseMatrixMapping(),
            new DenseMatrixMapping(),
            new IndexMatrixMapping(),
            new SvtMapping(false),
            new EmbeddingMapping(),
            new CoverageMapping(),
            new SimpleListMapping(),
            new RleMapping(),
            new CompressedListMapping(),
            new PartitioningMapping(),
            new IRangesMapping(),
            new SeqinfoMapping(),
            new VRangesMapping(),
            new GRangesMapping(),
            new GAlignmentsMapping(),
            new RangeIndexMapping(),
            new HitsMapping(),
            new PairsMapping(),
            new VcfMapping(),
            new VcfHeaderMapping(),
            new CallsMapping(),
            new ExperimentMapping(),
            new MultiAssayMapping(),
            new SeuratMapping(),
            new ExperimentConversion<>(SummarizedExperiment.class, SummarizedExperiment::from),
            new ExperimentConversion<>(SingleCellExperiment.class, SingleCellExperiment::from),
            new RObjectMapping(),
            new JavaValueMapping(),
            new PartsMapping());

    private BuiltInMappings() {}
}
