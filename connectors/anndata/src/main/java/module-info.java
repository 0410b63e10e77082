import org.jspecify.annotations.NullMarked;

/** The layout of AnnData, over any store of groups and arrays. The connectors for HDF5 and Zarr supply the stores. */
@NullMarked
module org.biocj.io.anndata {
    requires transitive org.biocj.formats;
    requires com.fasterxml.jackson.core;

    exports org.biocj.io.anndata;
    exports org.biocj.io.anndata.store;
}
