package org.biocj.io.hdf5.internal;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Column;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;

/** Reads Cell Ranger's files: a group for each genome up to version 2, and one group "matrix" since. */
final class TenXReader {
    /** The datasets about features that DropletUtils gives other names, in its order. */
    private static final List<Map.Entry<String, String>> RENAMED = List.of(
            Map.entry("genes", "ID"),
            Map.entry("id", "ID"),
            Map.entry("gene_names", "Symbol"),
            Map.entry("name", "Symbol"),
            Map.entry("feature_type", "Type"));

    private static final Set<String> MATRIX_PARTS =
            Set.of("barcodes", "data", "indices", "indptr", "shape", "features");

    /** The attributes that name the layout, and those that PyTables puts on every group. */
    private static final Set<String> LAYOUT =
            Set.of("filetype", "version", "CLASS", "FILTERS", "PYTABLES_FORMAT_VERSION", "TITLE", "VERSION");

    private TenXReader() {}

    static boolean recognizes(Source source) throws IOException {
        return source.inspect(root -> !matrices(root).isEmpty());
    }

    private static List<String> matrices(Group root) {
        return Nodes.names(root).stream()
                .filter(name -> root.getChildren().get(name) instanceof Group group
                        && Nodes.has(group, "barcodes", "indptr", "shape"))
                .toList();
    }

    static SingleCellExperiment read(Source source, FormatOptions options) throws IOException {
        return source.inspect(root -> {
            String chosen = choose(matrices(root), options);
            Nodes.names(root).stream()
                    .filter(name -> !name.equals(chosen))
                    .forEach(name -> options.warn("/" + name + " is left out"));
            Group group = Nodes.group(Nodes.get(root, chosen));
            if (Nodes.has(group, "features")) {
                Nodes.names(group).stream()
                        .filter(name -> !MATRIX_PARTS.contains(name))
                        .forEach(name -> options.warn(group.getPath() + name + " is left out"));
            }
            Nodes.otherAttributes(root, LAYOUT).ifPresent(options::skip);
            Nodes.otherAttributes(group, LAYOUT).ifPresent(options::skip);
            Matrix counts = Matrices.of(source, group);
            StringList barcodes = Columns.text(Columns.read(source, Nodes.dataset(group, "barcodes")));
            BiocFrame cells = BiocFrame.builder()
                    .column("Barcode", barcodes)
                    .rowNames(Names.from(barcodes))
                    .build();
            BiocFrame genes = options.request().needs("assays", "rowData", "rowRanges")
                    ? features(source, group, options)
                    : BiocFrame.empty(counts.rowCount());
            return SingleCellExperiment.of(genes, cells).withAssay("counts", counts);
        });
    }

    private static String choose(List<String> groups, FormatOptions options) {
        if (groups.isEmpty()) {
            throw new IllegalArgumentException(
                    "no group holds barcodes, indptr and shape, as that of a 10x matrix does");
        }
        String chosen = options.setting("genome").orElse(groups.size() == 1 ? groups.get(0) : "");
        if (!groups.contains(chosen)) {
            throw Problem.of(
                            chosen.isEmpty() ? Problem.Kind.DOUBT : Problem.Kind.INVALID,
                            "the file holds the genomes " + groups)
                    .withRemedy("choose one with %s", Setting.reading("genome", groups.get(0)))
                    .exception();
        }
        return chosen;
    }

    private static BiocFrame features(Source source, Group matrix, FormatOptions options) {
        Group group = Nodes.find(matrix, "features").map(Nodes::group).orElse(matrix);
        Set<String> left = new TreeSet<>(Nodes.names(group));
        left.removeAll(MATRIX_PARTS);
        left.remove("_all_tag_keys");
        Column ids = shared(source, Nodes.dataset(group, left.contains("genes") ? "genes" : "id"));
        BiocFrame.Builder frame = BiocFrame.builder().rowNames(Names.from(Columns.text(ids)));
        for (Map.Entry<String, String> known : RENAMED) {
            if (left.remove(known.getKey())) {
                frame.column(known.getValue(), shared(source, Nodes.dataset(group, known.getKey())));
            }
        }
        for (String name : left) {
            if (group.getChildren().get(name) instanceof Dataset tag
                    && Arrays.equals(tag.getDimensionsAsLong(), new long[] {ids.length()})) {
                frame.column(name, shared(source, tag));
            } else {
                options.warn(group.getPath() + name + " is left out");
            }
        }
        return frame.build();
    }

    /** The files of a study have one gene table. */
    private static Column shared(Source source, Dataset dataset) {
        Column column = Columns.read(source, dataset);
        return column instanceof StringList text ? text.interned() : column;
    }
}
