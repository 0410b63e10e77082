package org.biocj.io.hdf5.write;

/** Where an .h5ad file keeps what an experiment has and AnnData lacks. */
public final class AnnDataNames {
    /** The attribute of X that holds its name as an assay. */
    public static final String ASSAY = "biocj-assay";

    /** The attribute of var that says that its first columns are row ranges. anndata drops it when it writes the file. */
    public static final String RANGES = "biocj-ranges";

    /** The entry of uns in which zellkonverter looks for that name. */
    public static final String MAIN_ASSAY = "X_name";

    /** The entry of uns that holds the alternative experiments. */
    public static final String ALTERNATIVES = "altExps";

    /** In a table's metadata: what its index is called. */
    public static final String INDEX_NAME = "index_name";

    private AnnDataNames() {}
}
