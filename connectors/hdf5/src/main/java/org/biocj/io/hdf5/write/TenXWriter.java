package org.biocj.io.hdf5.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.StoredMatrices;
import org.biocj.io.anndata.store.StoredText;
import org.biocj.io.hdf5.file.Datatype;
import org.biocj.io.hdf5.file.Hdf5Output;
import org.biocj.io.hdf5.file.Node;
import org.biocj.io.hdf5.file.Values;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.tenx.TenxContent;

/** Writes counts in the layout of Cell Ranger 3 and later. */
public final class TenXWriter {
    private static final String FORMAT = "10x-h5";
    private static final String GENOME = "genome";

    /** What Cell Ranger tells of features, besides their ID, name, type and genome. */
    private static final List<String> TAGS = List.of("pattern", "read", "sequence", "interval", "derivation");

    private final Hdf5Output file;
    private final FormatOptions options;
    private final StoredText storedText;

    private TenXWriter(Hdf5Output file, FormatOptions options) {
        this.file = file;
        this.options = options;
        storedText = new StoredText(options);
    }

    /** Writes an experiment, or a matrix with names. */
    public static void write(Object value, Path target, FormatOptions options) throws IOException {
        SummarizedExperiment experiment = Experiments.from(value, FORMAT);
        TenxContent content = TenxContent.of(experiment, FORMAT, options);
        new WriteSettings(options)
                .write(target, file -> new TenXWriter(file, options).root(content, content.rowData()));
    }

    private Node root(TenxContent content, BiocFrame rowData) throws IOException {
        Matrix counts = content.counts();
        Hdf5GroupOutput root = new Hdf5GroupOutput(file);
        StoredMatrices.Written entries = StoredMatrices.writeSparse(
                root,
                "matrix",
                counts,
                Axis.COLUMNS,
                ElementType.INT32,
                ElementType.INT32,
                "writing counts",
                options.progress());
        Map<String, Column> tags = tags(rowData);
        content.warnOfLosses(
                tags.keySet().stream().filter(rowData.columnNames()::contains).toArray(String[]::new));
        Node features = Node.group()
                .put("id", labels("id", content.ids()))
                .put("name", labels("name", content.symbols()))
                .put("feature_type", labels("feature_type", content.types()))
                .put("_all_tag_keys", file.dataset(Values.fixedText(StringList.copyOf(tags.keySet()))));
        for (Map.Entry<String, Column> tag : tags.entrySet()) {
            features.put(tag.getKey(), labels(tag.getKey(), tag.getValue()));
        }
        ((Hdf5NodeOutput) entries.node())
                .node()
                .put("shape", file.dataset(Values.of(Datatype.INT32, counts.rowCount(), counts.columnCount())))
                .put("barcodes", labels("barcodes", content.barcodes()))
                .put("features", features);
        return root.node()
                .attribute("filetype", file.text("matrix"))
                .attribute("version", Values.of(Datatype.INT64, 2).shaped());
    }

    /** Readers expect a genome, so there always is one. */
    private Map<String, Column> tags(BiocFrame rowData) {
        Map<String, Column> tags = new LinkedHashMap<>();
        Optional<String> genome = options.setting(GENOME);
        tags.put(
                GENOME,
                genome.isEmpty() && rowData.columnNames().contains(GENOME)
                        ? rowData.column(GENOME)
                        : StringList.copyOf(Collections.nCopies(rowData.rowCount(), genome.orElse("unknown"))));
        TAGS.stream().filter(rowData.columnNames()::contains).forEach(name -> tags.put(name, rowData.column(name)));
        return tags;
    }

    private Node labels(String name, Column column) throws IOException {
        StringList text = column instanceof AtomicList<?, ?> list
                ? list.asText()
                : StringList.copyOf(IntStream.range(0, column.length())
                        .mapToObj(column::cell)
                        .toList());
        String path = "the list " + name;
        return file.dataset(Values.fixedText(storedText.checked(path, storedText.complete(path, text))));
    }
}
