import org.jspecify.annotations.NullMarked;

/** Reads and writes R's .rds and .RData files without R. */
@NullMarked
// jlibdeflate names no module. It is optional: gzip works without it. The HDF5 connector is compiled later.
@SuppressWarnings({"module", "requires-automatic"})
module org.biocj.rds {
    requires transitive org.biocj.experiments;
    requires static jlibdeflate;
    requires com.github.luben.zstd_jni;
    requires org.apache.commons.compress;
    requires org.tukaani.xz;
    requires static com.fasterxml.jackson.annotation;

    exports org.biocj.rds;
    exports org.biocj.rds.literal;
    exports org.biocj.rds.mapping;
    exports org.biocj.rds.codec to
            org.biocj.io.hdf5;

    uses org.biocj.rds.mapping.Mapping;

    provides org.biocj.utils.format.Format with
            org.biocj.rds.format.RFormat.SingleObject,
            org.biocj.rds.format.RFormat.Workspace;
}
