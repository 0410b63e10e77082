package org.biocj.singlecell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * Cells that the input itself sets apart, such as a sample or a cell type. Limits that suit the other cells may not suit it.
 *
 * @param column the column of the column data that names the group, or null if the names of the cells do
 */
record CellGroup(@Nullable String column, String label, Positions cells) {
    /** A smaller group may lose most of its cells by chance. */
    private static final int FEWEST_CELLS = 10;

    private static final Pattern SAMPLES = Pattern.compile("(?i).*(sample|batch|donor|patient|subject|individual|librar"
            + "|orig.ident|dataset|replicate|channel|section).*|(.*[_.])?(block|lane|plate|run|pool)([_.]?(id|name))?");
    private static final Pattern CLUSTERS = Pattern.compile("(?i).*(cluster|leiden|louvain|kmeans|res\\.).*|ident");
    private static final Pattern QUALITY_COLUMNS = Pattern.compile(
            "(?i).*(qc|qual|discard|outlier|filter|keep|pass|doublet|mito|ncount|nfeature|n_genes|n_counts|umi).*|sum|detected");
    private static final Pattern POOR_CELLS = Pattern.compile("(?i).*(low.?(q|count|umi|lib|depth)|poor|bad|dead|dying"
            + "|damage|broken|debris|junk|empty|ambient|background|doublet|discard|outlier|fail|remove).*"
            + "|negative|unassigned|unknown|none|nan?|");
    private static final Pattern BARCODE = Pattern.compile("[ACGT]{8,}");

    /** The groups of which more than half the cells are not kept, but for those that the input calls poor. */
    static List<CellGroup> mostlyDropped(BiocFrame data, BooleanList keep) {
        List<CellGroup> groups = new ArrayList<>();
        if (2 * (keep.length() - keep.countTrue()) <= FEWEST_CELLS) {
            return groups;
        }
        for (int i = 0; i < data.columnCount(); i++) {
            String name = data.columnNames().values().cell(i);
            Column values = data.column(i) instanceof Rle<?> runs ? runs.decode() : data.column(i);
            boolean samples = SAMPLES.matcher(name).matches();
            boolean labels = values instanceof StringList
                    || values instanceof Factor
                    || (values instanceof NumberList
                            && (samples || CLUSTERS.matcher(name).matches()));
            if (labels && (samples || !QUALITY_COLUMNS.matcher(name).matches())) {
                add(groups, name, values, keep);
            }
        }
        if (data.rowNames().isPresent()) {
            // Merged runs differ in what stands around the barcode, as in AAACCTGAGCAT-2.
            add(
                    groups,
                    null,
                    data.rowNames().values().map(name -> BARCODE.matcher(name).replaceAll("*")),
                    keep);
        }
        return groups;
    }

    private static void add(List<CellGroup> groups, @Nullable String column, Column values, BooleanList keep) {
        Factor labels = Bioc.factorize(values);
        IntegerList sizes = Bioc.table(labels);
        IntegerList kept = Bioc.table(labels.take(Bioc.which(keep)));
        for (int level = 0; level < labels.levels().length(); level++) {
            String label = labels.levels().get(level);
            if (sizes.get(level) >= FEWEST_CELLS
                    && sizes.get(level) < keep.length()
                    && 2 * kept.get(level) < sizes.get(level)
                    && !POOR_CELLS.matcher(label).matches()) {
                groups.add(new CellGroup(column, label, Bioc.which(labels.isEqualTo(label))));
            }
        }
    }

    boolean isSample() {
        return column == null || SAMPLES.matcher(column).matches();
    }

    /** A cluster was found from the values, so poor cells form their own. */
    boolean isCluster() {
        return column != null && !isSample() && CLUSTERS.matcher(column).matches() && label.matches("\\D{0,8}\\d+");
    }

    @Override
    public String toString() {
        return (column == null ? "the barcodes" : column) + " " + Text.quote(label);
    }
}
