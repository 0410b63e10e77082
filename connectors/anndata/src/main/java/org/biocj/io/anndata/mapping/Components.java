package org.biocj.io.anndata.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.select.Parts;
import org.biocj.utils.format.spi.StoredForm;

/** Moves the attributes of scater's or Seurat's PCA to where scanpy has them: {@code uns/pca} and {@code varm/PCs}. */
final class Components {

    private static final String VARIANCES = "pca";
    private static final String LOADINGS = "PCs";
    private static final double PERCENT = 100;

    /** Even one component's variance is no scalar. */
    private static final StoredForm ARRAY = new StoredForm("array");

    private Components() {}

    /** The experiment with those attributes as metadata and row data. It stays as it is unless all find a free place. */
    static SingleCellExperiment unpacked(SingleCellExperiment cells, FormatOptions options) {
        BiocFrame reduced = cells.reducedDimensionsAsGiven();
        String name = Keys.present(reduced.columnNames())
                .filter("PCA"::equalsIgnoreCase)
                .findFirst()
                .orElse("");
        if (name.isEmpty()
                || !(reduced.column(name) instanceof DenseMatrix scores)
                || scores.extras().isEmpty()
                || cells.metadata().names().contains(VARIANCES)
                || cells.rowData().columnNames().contains(LOADINGS)) {
            return cells;
        }
        NamedList variances = NamedList.EMPTY;
        BiocFrame genes = cells.rowData();
        List<String> moved = new ArrayList<>();
        for (Parts.Part attribute : attributes(scores, options)) {
            Object value = attribute.value().get();
            if (attribute.name().equals("varExplained") && value instanceof DoubleList amounts) {
                variances = variances.with("variance", ARRAY.on(amounts));
            } else if (attribute.name().equals("stdev") && value instanceof DoubleList spreads) {
                variances = variances.with("variance", ARRAY.on(spreads.map(spread -> spread * spread)));
            } else if (attribute.name().equals("percentVar") && value instanceof DoubleList percents) {
                variances = variances.with("variance_ratio", ARRAY.on(percents.map(percent -> percent / PERCENT)));
            } else if (attribute.name().equals("rotation")
                    && value instanceof DenseMatrix rotation
                    && areAmong(rotation.rowNames(), cells.rowNames())) {
                genes = genes.withColumn(LOADINGS, loadings(rotation, cells.rowNames()));
            } else {
                return cells;
            }
            moved.add(attribute.name());
        }
        if (!Extras.describe(scores).equals(Optional.of(String.join(", ", moved)))) {
            return cells;
        }
        options.note(
                "the PCA's " + String.join(", ", moved) + " are written where scanpy has them: uns/pca and varm/PCs");
        return cells.withReducedDimensions(reduced.withColumn(name, scores.withExtras(Extras.NONE)))
                .withRowData(genes)
                .withMetadata(
                        variances.length() == 0
                                ? cells.metadata()
                                : cells.metadata().with(VARIANCES, variances));
    }

    private static List<Parts.Part> attributes(Object value, FormatOptions options) {
        return Formats.installed().stream()
                .flatMap(format -> format.foreignObjects(options).stream())
                .limit(1)
                .flatMap(foreign -> foreign.partsOf(value).stream())
                .toList();
    }

    private static boolean areAmong(Names some, Names all) {
        return some.isPresent()
                && all.isPresent()
                && Bioc.isIn(all.values(), some.values()).countTrue() == some.length()
                && Bioc.isIn(some.values(), all.values()).allTrue();
    }

    /** A gene that was not used has zeros, as in scanpy. */
    private static Matrix loadings(DenseMatrix rotation, Names genes) {
        Positions rows = Bioc.match(genes.values(), rotation.rowNames().values());
        int height = genes.length();
        double[] cells = new double[Math.multiplyExact(height, rotation.columnCount())];
        Arrays.setAll(
                cells,
                i -> rows.get(i % height) == Positions.MISSING
                        ? 0
                        : rotation.getOrElse(rows.get(i % height), i / height, DoubleList.MISSING));
        return DenseMatrix.of(height, rotation.columnCount(), DoubleList.adopt(cells));
    }
}
