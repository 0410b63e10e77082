import org.jspecify.annotations.NullMarked;

/** File-backed HDF5 matrices, 10x .h5, .h5ad and .loom files. */
@NullMarked
// jHDF is an automatic module, and the digit is part of the name HDF5.
@SuppressWarnings({"requires-automatic", "module"})
module org.biocj.io.hdf5 {
    requires transitive org.biocj.rds;
    requires org.biocj.io.anndata;
    requires com.github.luben.zstd_jni;
    requires io.jhdf;
    // jHDF uses these, but as an automatic module cannot ask for them.
    requires com.ning.compress.lzf;
    requires org.apache.commons.lang3;
    requires org.slf4j;

    exports org.biocj.io.hdf5;

    provides org.biocj.rds.mapping.Mapping with
            org.biocj.io.hdf5.internal.SeedMapping;
    provides org.biocj.utils.format.Format with
            org.biocj.io.hdf5.internal.Hdf5Format.TenX,
            org.biocj.io.hdf5.internal.Hdf5Format.H5ad,
            org.biocj.io.hdf5.internal.Hdf5Format.Loom,
            org.biocj.io.hdf5.write.ExperimentFolderFormat;
}
