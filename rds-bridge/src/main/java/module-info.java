import org.jspecify.annotations.NullMarked;

/** Reads and writes R's .rds and .RData files without R. */
@NullMarked
module org.biocj.rds {
    requires transitive org.biocj.experiments;
    requires com.github.luben.zstd_jni;
    requires org.apache.commons.compress;
    requires org.tukaani.xz;

    exports org.biocj.rds;
    exports org.biocj.rds.literal;
    exports org.biocj.rds.mapping;

    uses org.biocj.rds.mapping.Mapping;
}
