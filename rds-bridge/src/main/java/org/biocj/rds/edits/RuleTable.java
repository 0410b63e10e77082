package org.biocj.rds.edits;

import static org.biocj.rds.edits.KnownClass.known;
import static org.biocj.rds.edits.Rule.ABOUT_COLUMNS;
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
import static org.biocj.rds.edits.Rule.SEQUENCES;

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
                    .mayHave(ABOUT_COLUMNS, "scaled:center scaled:scale percentVar varExplained rotation")
                    .mayHave(COLUMN_NUMBERS, "assign"),
            known("AsIs", "R: `[.AsIs`"),
            known("factor", "R: `[.factor`").mayHave(ABOUT_COLUMNS, "contrasts"),
            known("ts", "R: `[.ts`").needs(ROW_NUMBERS, "tsp"),
            known("dist", "R: ?dist").needs(DERIVED, "Size Labels Diag Upper"),
            known("POSIXlt", "R: `[.POSIXlt`").mayHave(FIXED, "tzone balanced"),
            known("data.frame", "R: `[.data.frame`; foreign: read.spss").mayHave(ABOUT_COLUMNS, "variable.labels"),

            // CRAN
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
            known("Pairs", "S4Vectors: parallel_slot_names")
                    .needs(ROWS, "first second")
                    .needs(ROW_ANNOTATION, "NAMES"),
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
            known("VRanges", "VariantAnnotation: extraColumnSlotNames")
                    .needs(ROWS, "ref alt totalDepth refDepth altDepth sampleNames softFilterMatrix")
                    .needs(FIXED, "hardFilters"),
            known("CompressedVRangesList", "VariantAnnotation: VRangesList").demanding("unlistData"),
            known("GAlignments", "GenomicAlignments: parallel_slot_names, bindROWS")
                    .needs(ROWS, "start seqnames cigar strand")
                    .needs(ROW_ANNOTATION, "NAMES")
                    .needs(SEQUENCES, "seqinfo"),
            known("GappedReads", "GenomicAlignments: extractROWS")
                    .extending("GAlignments")
                    .needs(ROWS, "qseq"),
            known("GAlignmentPairs", "GenomicAlignments: parallel_slot_names")
                    .needs(ROWS, "isProperPair first last")
                    .needs(ROW_ANNOTATION, "NAMES")
                    .needs(FIXED, "strandMode"),
            known("GAlignmentsList", "GenomicAlignments: GAlignmentsList").demanding("unlistData"),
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
                    .mayHave(ABOUT_COLUMNS, "modelMatrix dispModelMatrix reducedModelMatrix")
                    .mayHave(FIXED, "betaPrior betaPriorVar modelMatrixType test"),
            known("DESeqTransform", "DESeq2: DESeqTransform"),
            known("BSseq", "bsseq: BSseq-class.R").needs(FIXED, "trans parameters"),
            known("SGFeatureCounts SGVariantCounts", "SGSeq: classes.R").demanding("rowRanges"),
            known("PhosphoExperiment", "PhosR: PhosphoExperiment.R")
                    .needs(ROWS, "UniprotID GeneSymbol Site Residue Sequence Localisation"),
            known("MultiAssayExperiment", "MultiAssayExperiment: subsetBy methods")
                    .mayHave(FIXED, "drops"));

    private RuleTable() {}
}
