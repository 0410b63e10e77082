package org.biocj.io.anndata.mapping;

/** The words that writing and reading an experiment share: AnnData's slots, and the facts of an experiment's hint. */
final class Layout {
    static final String X = "X";
    static final String LAYERS = "layers";
    static final String OBS = "obs";
    static final String VAR = "var";
    static final String OBSM = "obsm";
    static final String VARM = "varm";
    static final String OBSP = "obsp";
    static final String VARP = "varp";
    static final String UNS = "uns";
    static final String RAW = "raw";

    /** The entry of uns that holds the alternative experiments. */
    static final String ALTERNATIVES = "altExps";

    /** Where a SpatialExperiment has what scanpy looks for in obsm/spatial. */
    static final String COORDINATES = "spatialCoords";

    /** The hint of raw, which has no uns to hold it. */
    static final String SLOTS = "slots";

    static final String ROW_RANGES = "rowRanges";
    static final String MAIN_NAME = "mainExpName";
    static final String FINGERPRINT = "fingerprint";

    /** The keys to which entries of uns have moved, because the layout needs theirs. */
    static final String MOVED = "moved";

    /** An experiment within another is no SingleCellExperiment, but "ranged" or "plain". */
    static final String CLASS = "class";

    static final String RANGED = "ranged";

    private Layout() {}
}
