import org.jspecify.annotations.NullMarked;

/** The layout of AnnData, over any store of groups and arrays. The connectors for HDF5 and Zarr supply the stores. */
@NullMarked
module org.biocj.io.anndata {
    requires transitive org.biocj.formats;

    exports org.biocj.io.anndata;
    exports org.biocj.io.anndata.store;
}
