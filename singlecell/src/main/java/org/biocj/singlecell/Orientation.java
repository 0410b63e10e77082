package org.biocj.singlecell;

import java.util.regex.Pattern;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRangesList;
import org.biocj.utils.Bioc;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;

/** Where an experiment has its cells. A table from pandas often has a row for each. */
enum Orientation {
    /** To be told from the names. */
    UNKNOWN,
    CELLS_IN_ROWS,
    CELLS_IN_COLUMNS;

    /** The barcode of a droplet, with whatever names its sample. Longer sequences are guides or amplicons. */
    private static final Pattern BARCODE = Pattern.compile("(.*[^ACGT])?[ACGT]{12,18}([^ACGT].*)?");
    /** Ensembl's IDs, and the symbols of ribosomal and housekeeping genes, which nearly any set of genes has. */
    private static final Pattern GENE = Pattern.compile(
            "(ENS[A-Z]*[GT]\\d{11}|FBgn\\d{7}|WBGene\\d{8}|AT[1-5]G\\d{5}).*"
                    + "|(?i:RP[LS]\\d\\d?[AL]?|ACTB|GAPDH|B2M|MALAT1|TMSB4X|EEF1A1|FT[HL]1?|MT-(ND|CO|ATP)\\d|S100A\\d+|SLC\\d+A\\d+)");

    private static final int SURE_GENES = 5;
    /** Fewer columns beside rows of barcodes may as well be the samples of a lineage screen. */
    private static final int SURE_COLUMNS = 100;

    /** The experiment with a column for each cell. */
    SingleCellExperiment apply(SingleCellExperiment input, Notices notices) {
        // A reader may have turned the table already.
        if (this == CELLS_IN_COLUMNS
                || areBarcodes(input.columnNames())
                || (this == UNKNOWN && !hasCellsInRows(input))) {
            return input;
        }
        notices.note("transposed the counts, since the rows are the cells");
        if (hasPartsForCells(input) || input.rowPairs().columnCount() > 0 || hasRanges(input)) {
            notices.warn("a transposition keeps only the assays, the row and column data and the metadata");
        }
        NamedList assays = NamedList.copyOf(input.assaysAsGiven().asList().stream()
                .map(assay -> assay instanceof BiocFrame frame ? DenseMatrix.fromFrame(frame) : assay)
                .map(assay -> assay instanceof Matrix matrix ? matrix.transpose() : assay)
                .toList());
        return SingleCellExperiment.of(input.columnData(), input.rowData())
                .withAssays(assays.withNames(input.assays().names()))
                .withMetadata(input.metadata());
    }

    private static boolean hasCellsInRows(SingleCellExperiment input) {
        Names rows = input.rowNames();
        Names columns = input.columnNames();
        if (hasPartsForCells(input) || hasRanges(input) || count(GENE, rows) >= SURE_GENES) {
            return false;
        }
        boolean barcodes = areBarcodes(rows);
        long genes = count(GENE, columns);
        if (genes >= SURE_GENES || (barcodes && columns.length() >= SURE_COLUMNS)) {
            return true;
        } else if (barcodes || ((genes > 0 || FeatureNames.anyMitochondrial(columns)) && !namesGenes(input))) {
            throw Problem.doubt("the counts may need transposing, as "
                            + (barcodes ? "the rows are named as cells are" : "some columns are named as genes are"))
                    .withRemedy(
                            "if the rows are the cells, use %s; if the columns are, %s",
                            Setting.option("withCellsInRows", ""), Setting.option("withCellsInColumns", ""))
                    .exception();
        }
        return false;
    }

    private static boolean namesGenes(SingleCellExperiment input) {
        return count(GENE, input.rowNames()) > 0
                || FeatureNames.mitochondrial(input).anyTrue();
    }

    private static boolean hasPartsForCells(SingleCellExperiment input) {
        return input.reducedDimensions().columnCount() > 0
                || input.alternativeExperiments().length() > 0
                || input.columnPairs().columnCount() > 0;
    }

    private static boolean hasRanges(SingleCellExperiment input) {
        return !(input.rowRanges() instanceof GRangesList groups
                && groups.unlist().length() == 0);
    }

    private static boolean areBarcodes(Names names) {
        StringList first = Bioc.head(names.values(), SURE_COLUMNS);
        return 2 * first.test(BARCODE.asMatchPredicate()).countTrue() > first.length();
    }

    private static long count(Pattern pattern, Names names) {
        return names.values().test(pattern.asMatchPredicate()).countTrue();
    }
}
