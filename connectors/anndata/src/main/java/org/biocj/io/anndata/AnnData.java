package org.biocj.io.anndata;

import java.io.IOException;
import java.util.Map;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.io.anndata.elements.SlotsReader;
import org.biocj.io.anndata.elements.SlotsWriter;
import org.biocj.io.anndata.mapping.ToExperiment;
import org.biocj.io.anndata.mapping.ToSlots;
import org.biocj.io.anndata.store.GroupOutput;
import org.biocj.io.anndata.store.StoredGroup;
import org.biocj.utils.format.FormatOptions;

/** Reads and writes an experiment as AnnData, for the authors of connectors. Programs use {@code Formats}. */
public final class AnnData {
    private AnnData() {}

    /** The settings of the layout, each with its description. */
    public static Map<String, String> settings() {
        return Map.of(
                "assay", "the assay to write as X (default: X, or else the first)",
                "strings", "text with missing values: categorical (the default), or nullable for anndata 0.11 on");
    }

    /** Whether a store's root looks like AnnData. */
    public static boolean isIn(StoredGroup root) {
        return root.member("obs").isPresent() && root.member("var").isPresent();
    }

    /** Reads what the options' request needs. The assays stay in the store. */
    public static SingleCellExperiment read(StoredGroup root, FormatOptions options) {
        return ToExperiment.from(SlotsReader.read(root, options), options);
    }

    /** Writes an experiment into an empty root. Every loss has been told when this returns. */
    public static void write(Object value, GroupOutput root, FormatOptions options) throws IOException {
        SlotsWriter.write(ToSlots.from(value, options), root, options);
    }
}
