import org.jspecify.annotations.NullMarked;

/** AnnData in Zarr stores. Programs reach it through {@code Formats}. */
@NullMarked
@SuppressWarnings("requires-automatic") // lz4-java is an automatic module.
module org.biocj.io.zarr {
    requires transitive org.biocj.formats;
    requires org.biocj.io.anndata;
    requires com.fasterxml.jackson.core;
    requires com.github.luben.zstd_jni;
    requires org.lz4.java;

    provides org.biocj.utils.format.Format with
            org.biocj.io.zarr.ZarrFormat;
}
