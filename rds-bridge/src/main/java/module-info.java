import org.jspecify.annotations.NullMarked;

/** Reads and writes R's .rds and .RData files without R. */
@NullMarked
module org.biocj.rds {
    requires transitive org.biocj.formats;

    exports org.biocj.rds;
    exports org.biocj.rds.literal;
    exports org.biocj.rds.mapping;

    uses org.biocj.rds.mapping.Mapping;

    provides org.biocj.utils.format.Format with
            org.biocj.rds.RFormat.SingleObject,
            org.biocj.rds.RFormat.Workspace;
}
