import org.jspecify.annotations.NullMarked;

/** Dense, sparse and lazy matrices. */
@NullMarked
// EJML and Commons Math are automatic modules, and the bridge is compiled later.
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.biocj.matrix {
    requires transitive org.biocj.frame;
    requires transitive commons.math3;
    requires transitive ejml.core;
    requires static com.fasterxml.jackson.annotation;

    exports org.biocj.matrix;
    exports org.biocj.matrix.spi to
            org.biocj.experiments,
            org.biocj.formats,
            org.biocj.io.json,
            org.biocj.rds,
            org.biocj.singlecell,
            org.biocj.io.text,
            org.biocj.io.hdf5;
    exports org.biocj.matrix.store to
            org.biocj.experiments,
            org.biocj.formats,
            org.biocj.io.json,
            org.biocj.rds,
            org.biocj.singlecell,
            org.biocj.io.text,
            org.biocj.io.hdf5;
}
