package org.biocj.rds.edits;

import static org.biocj.rds.edits.KnownClass.known;
import static org.biocj.rds.edits.Rule.ABOUT_COLUMNS;
import static org.biocj.rds.edits.Rule.CELLS;
import static org.biocj.rds.edits.Rule.COLUMNS;
import static org.biocj.rds.edits.Rule.COLUMN_NUMBERS;
import static org.biocj.rds.edits.Rule.DERIVED;
import static org.biocj.rds.edits.Rule.FIXED;
import static org.biocj.rds.edits.Rule.LABELS;
import static org.biocj.rds.edits.Rule.MEANING;
import static org.biocj.rds.edits.Rule.RESTATES_CLASS;
import static org.biocj.rds.edits.Rule.ROWS;
import static org.biocj.rds.edits.Rule.ROWS_OF_EACH;
import static org.biocj.rds.edits.Rule.ROW_ANNOTATION;
import static org.biocj.rds.edits.Rule.ROW_NUMBERS;
import static org.biocj.rds.edits.Rule.SAME_COLUMNS;

import java.util.List;

/** The rules of R's classes for the slots and attributes that no mapping models, each with its source. */
final class RuleTable {
    /** Any vector or list, whatever its class. */
    static final String VECTOR = "vector";
    /** Any vector with dimensions. */
    static final String MATRIX = "matrix";
    /** Any S4 object with the slots of S4Vectors' base class. */
    static final String S4_VECTOR = "Vector";

    static final List<KnownClass> ALL = List.of(
            // Base R
            known(VECTOR, "R: ?Extract, ?tsp").mayHave(ROW_NUMBERS, "tsp").mayHave(RESTATES_CLASS, ".S3Class"),
            known(MATRIX, "R: scale, model.matrix; scater: calculatePCA")
                    .mayHave(ABOUT_COLUMNS, "scaled:center scaled:scale percentVar varExplained rotation stdev")
                    .mayHave(COLUMN_NUMBERS, "assign"),
            known("AsIs", "R: `[.AsIs`"),
            known("factor", "R: `[.factor`").mayHave(ABOUT_COLUMNS, "contrasts"),
            known("ts", "R: `[.ts`").needs(ROW_NUMBERS, "tsp"),
            known("dist", "R: ?dist").needs(DERIVED, "Size Labels Diag Upper"),
            known("POSIXlt", "R: `[.POSIXlt`").mayHave(FIXED, "tzone balanced"),
            known("data.frame", "R: `[.data.frame`; foreign: read.spss").mayHave(ABOUT_COLUMNS, "variable.labels"),

            // CRAN
            known("groupedData nfGroupedData nffGroupedData nfnGroupedData nmGroupedData", "nlme: `[.groupedData`")
                    .needs(ABOUT_COLUMNS, "formula outer inner")
                    .needs(FIXED, "labels units FUN order.groups"),
            known("Period", "lubridate: `[`").needs(ROWS, "year month day hour minute"),
            known("Interval", "lubridate: `[`").needs(ROWS, "start").needs(FIXED, "tzone"),
            known("vctrs_rcrd vctrs_vctr", "vctrs: vec_slice"),
            known("tbl_df tbl", "tibble: `[.tbl_df`"),
            known("spec_tbl_df", "readr: `[.spec_tbl_df`").needs(ABOUT_COLUMNS, "spec"),
            known("grouped_df rowwise_df", "dplyr: `[.grouped_df`").needs(DERIVED, "groups vars indices labels"),
            known("data.table", "data.table: `[.data.table`, setindex")
                    .mayHave(DERIVED, "sorted index")
                    .mayHave(FIXED, ".internal.selfref"),
            known("units", "units: `[.units`, c.units").needs(MEANING, "units"),
            known("haven_labelled labelled", "haven: labelled, vec_ptype2")
                    .needs(LABELS, "labels")
                    .mayHave(MEANING, "units")
                    .mayHave(FIXED, "label format.spss format.stata format.sas display_width"),
            known("haven_labelled_spss", "haven: labelled_spss").needs(MEANING, "na_values na_range"),
            known("vctrs_list_of", "vctrs: list_of").needs(FIXED, "ptype"),
            known("sf", "sf: `[.sf`").needs(FIXED, "sf_column").mayHave(ABOUT_COLUMNS, "agr"),
            known("sfc", "sf: `[.sfc`, c.sfc")
                    .needs(DERIVED, "bbox n_empty")
                    .mayHave(MEANING, "crs")
                    .mayHave(FIXED, "precision"),

            // Bioconductor: vectors and lists
            known(S4_VECTOR, "S4Vectors: parallel_slot_names")
                    .mayHave(ROW_ANNOTATION, "elementMetadata")
                    .mayHave(FIXED, "metadata")
                    .mayHave(RESTATES_CLASS, "elementType"),
            known("Pairs", "S4Vectors: parallel_slot_names").needs(ROWS, "first second"),
            known("Factor", "S4Vectors: parallel_slot_names")
                    .needs(ROWS, "index")
                    .needs(FIXED, "levels"),
            known("Views", "IRanges: parallel_slot_names").needs(ROWS, "ranges").needs(FIXED, "subject"),
            known(
                            "QualityScaledDNAStringSet QualityScaledRNAStringSet QualityScaledAAStringSet QualityScaledBStringSet",
                            "Biostrings: parallel_slot_names")
                    .needs(ROWS, "quality"),
            known("MotifList", "MotifDb: MotifList-class.R").needs(FIXED, "manuallyCuratedGeneMotifAssociationTable"),
            known("DESeqResults", "DESeq2: DESeqResults").needs(FIXED, "priorInfo"),

            // Bioconductor: ranges and alignments
            known("NCList", "IRanges: extractROWS").needs(DERIVED, "nclist"),
            known("GNCList", "GenomicRanges: extractROWS").needs(DERIVED, "nclists"),
            known("VRanges", "VariantAnnotation: extraColumnSlotNames")
                    .needs(ROWS, "ref alt totalDepth refDepth altDepth sampleNames softFilterMatrix")
                    .needs(FIXED, "hardFilters"),
            known("CompressedVRangesList", "VariantAnnotation: VRangesList").demanding("unlistData"),
            known("GappedReads", "GenomicAlignments: extractROWS").needs(ROWS, "qseq"),
            known("GAlignmentPairs", "GenomicAlignments: parallel_slot_names")
                    .needs(ROWS, "isProperPair first last")
                    .needs(MEANING, "strandMode"),
            known("GInteractions", "InteractionSet: parallel_slot_names")
                    .needs(ROWS, "anchor1 anchor2")
                    .needs(MEANING, "regions"),
            known("StrictGInteractions ReverseStrictGInteractions", "InteractionSet: AllClasses.R")
                    .extending("GInteractions"),
            known("GenomicInteractions", "GenomicInteractions: its class").extending("GInteractions"),
            known("TxFeatures", "SGSeq: classes.R").needs(ROWS, "type txName geneName"),
            known("SGFeatures", "SGSeq: classes.R")
                    .needs(ROWS, "type splice5p splice3p featureID geneID txName geneName"),
            known("SGVariants SGSegments", "SGSeq: classes.R").demanding("unlistData"),

            // Bioconductor: matrices and experiments
            known("normalizedMatrix", "EnrichedHeatmap: `[.normalizedMatrix`")
                    .needs(COLUMN_NUMBERS, "upstream_index target_index downstream_index")
                    .needs(FIXED, "extend smooth signal_name target_name target_is_single_point")
                    .needs(FIXED, "background signal_is_categorical")
                    .mayHave(ROW_NUMBERS, "failed_rows"),
            known("LinearEmbeddingMatrix", "SingleCellExperiment: `[`")
                    .needs(COLUMN_NUMBERS, "featureLoadings factorData"),
            known("CollapsedVCF ExpandedVCF", "VariantAnnotation: `[`, rbind, cbind")
                    .needs(ROWS, "fixed info"),
            known("TreeSummarizedExperiment", "TreeSummarizedExperiment: `[`, .checkTSE")
                    .needs(ROWS, "rowLinks")
                    .needs(COLUMNS, "colLinks")
                    .needs(FIXED, "rowTree colTree")
                    .needs(ROWS_OF_EACH, "referenceSeq"),
            known("SpatialExperiment", "SpatialExperiment: subset.R, Validity.R")
                    .needs(COLUMNS, "spatialData"),
            known("DESeqDataSet", "DESeq2: DESeqDataSet, nbinomWaldTest, nbinomLRT")
                    .needs(ABOUT_COLUMNS, "design")
                    .needs(FIXED, "dispersionFunction")
                    // These record a fit, as its results in the row data do, and results() needs them.
                    .mayHave(FIXED, "modelMatrix dispModelMatrix reducedModelMatrix")
                    .mayHave(FIXED, "betaPrior betaPriorVar modelMatrixType test"),
            known("DESeqTransform", "DESeq2: DESeqTransform"),
            known("BSseq", "bsseq: BSseq-class.R").needs(FIXED, "trans parameters"),
            known("SGFeatureCounts SGVariantCounts", "SGSeq: classes.R").demanding("rowRanges"),
            known("PhosphoExperiment", "PhosR: PhosphoExperiment.R")
                    .needs(ROWS, "UniprotID GeneSymbol Site Residue Sequence Localisation"),
            known("MultiAssayExperiment", "MultiAssayExperiment: subsetBy methods")
                    .mayHave(FIXED, "drops"),

            // Subclasses of the matrix and the data frame
            known("otu_table", "phyloseq: `[`").needs(FIXED, "taxa_are_rows"),
            known("taxonomyTable sample_data", "phyloseq: `[`"),
            known("TestResults", "limma: `[.TestResults`").mayHave(FIXED, "levels labels"),
            known("CompressedMatrix compressedMatrix", "edgeR: `[.CompressedMatrix`")
                    .needs(DERIVED, "Dims repeat.row repeat.col"),
            known("methylRaw", "methylKit: select").needs(FIXED, "sample.id assembly context resolution"),
            known("methylDiff", "methylKit: `[`")
                    .needs(FIXED, "sample.ids assembly context treatment destranded resolution"),
            known("methylBase", "methylKit: select")
                    .extending("methylDiff")
                    .needs(COLUMN_NUMBERS, "coverage.index numCs.index numTs.index"),

            // Containers without a Java class. The rules are for the fields of those that are lists.
            known("DGEList", "edgeR: `[.DGEList`")
                    .sizedBy("counts")
                    .mayHave(CELLS, "counts pseudo.counts offset weights")
                    .mayHave(ROWS, "genes AveLogCPM trended.dispersion tagwise.dispersion prior.n prior.df")
                    .mayHave(COLUMNS, "samples")
                    .mayHave(ABOUT_COLUMNS, "design")
                    .mayHave(FIXED, "common.dispersion pseudo.lib.size span trend.method"),
            known("DGEGLM", "edgeR: `[.DGEGLM`")
                    .sizedBy("coefficients")
                    .mayHave(ROWS, "counts offset weights genes coefficients fitted.values unshrunk.coefficients")
                    .mayHave(ROWS, "AveLogCPM dispersion prior.n prior.df var.post var.prior df.prior df.residual")
                    .mayHave(ROWS, "df.residual.zeros deviance iter failed s2.post s2.prior")
                    .mayHave(ROWS, "leverage unit.deviance.adj unit.df.adj df.residual.adj deviance.adj")
                    .mayHave(FIXED, "samples design method prior.count comparison"),
            known("DGELRT", "edgeR: `[.DGELRT`")
                    .extending("DGEGLM")
                    .sizedBy("table")
                    .mayHave(ROWS, "table df.test df.total"),
            known("DGEExact", "edgeR: `[.DGEExact`")
                    .sizedBy("table")
                    .mayHave(ROWS, "table genes")
                    .mayHave(FIXED, "comparison"),
            known("TopTags", "edgeR: `[.TopTags`")
                    .sizedBy("table")
                    .mayHave(CELLS, "table")
                    .mayHave(FIXED, "adjust.method comparison test"),
            known("EList EListRaw", "limma: `[.EList`")
                    .sizedBy("E")
                    .mayHave(CELLS, "E Eb weights other")
                    .mayHave(ROWS, "genes")
                    .mayHave(COLUMNS, "targets design"),
            known("RGList", "limma: `[.RGList`")
                    .sizedBy("R")
                    .mayHave(CELLS, "R G Rb Gb weights other")
                    .mayHave(ROWS, "genes")
                    .mayHave(COLUMNS, "targets"),
            known("MAList", "limma: `[.MAList`")
                    .sizedBy("M")
                    .mayHave(CELLS, "M A weights other")
                    .mayHave(ROWS, "genes")
                    .mayHave(COLUMNS, "targets design"),
            known("MArrayLM", "limma: `[.MArrayLM`")
                    .sizedBy("coefficients")
                    .mayHave(CELLS, "coefficients stdev.unscaled t p.value lods weights")
                    .mayHave(ROWS, "genes Amean sigma df.residual df.prior df.total s2.prior s2.post F F.p.value")
                    .mayHave(COLUMNS, "var.prior")
                    .mayHave(SAME_COLUMNS, "contrasts")
                    .mayHave(FIXED, "cov.coefficients design qr pivot rank assign targets method proportion"),
            known("AnnotatedDataFrame", "Biobase: `[`")
                    .sizedBy("data")
                    .needs(CELLS, "data")
                    .needs(COLUMNS, "varMetadata")
                    .mayHave(FIXED, "dimLabels .__classVersion__"),
            known("eSet ExpressionSet", "Biobase: `[`")
                    .sizedBy("assayData")
                    .needs(CELLS, "assayData")
                    .needs(ROWS, "featureData")
                    .needs(COLUMNS, "phenoData")
                    .mayHave(COLUMNS, "protocolData")
                    .mayHave(FIXED, "experimentData annotation .__classVersion__"),
            known("MSnSet", "MSnbase: `[`").extending("eSet").mayHave(FIXED, "processingData qual"),
            known("MRexperiment", "metagenomeSeq: `[`").extending("eSet").mayHave(COLUMNS, "expSummary"),
            known("NanoStringGeoMxSet NanoStringRccSet", "NanoStringNCTools: `[`")
                    .extending("eSet")
                    .mayHave(FIXED, "dimLabels design featureType analyte"),
            known("flowFrame", "flowCore: `[`")
                    .sizedBy("exprs")
                    .needs(CELLS, "exprs")
                    .needs(COLUMNS, "parameters")
                    .needs(ABOUT_COLUMNS, "description"));

    private RuleTable() {}
}
