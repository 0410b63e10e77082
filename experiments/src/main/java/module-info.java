import org.jspecify.annotations.NullMarked;

/** Matrices, genomic ranges and the experiment classes. */
@NullMarked
// EJML and Commons Math are automatic modules, and the bridge is compiled later.
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.biocj.experiments {
    requires transitive org.biocj.lists;
    requires transitive commons.math3;
    requires transitive ejml.core;
    requires static com.fasterxml.jackson.annotation;

    exports org.biocj.matrix;
    exports org.biocj.ranges;
    exports org.biocj.experiments;
    exports org.biocj.experiments.writing to
            org.biocj.io.text,
            org.biocj.io.json,
            org.biocj.io.arrow,
            org.biocj.io.wobbegong;
    exports org.biocj.matrix.spi to
            org.biocj.io.json,
            org.biocj.rds,
            org.biocj.singlecell,
            org.biocj.io.text,
            org.biocj.io.hdf5;
    exports org.biocj.matrix.store to
            org.biocj.io.json,
            org.biocj.rds,
            org.biocj.singlecell,
            org.biocj.io.text,
            org.biocj.io.hdf5;
}
