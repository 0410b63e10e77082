import org.jspecify.annotations.NullMarked;

/** Dense, sparse and lazy matrices. */
@NullMarked
// EJML and Commons Math are automatic modules.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.biocj.matrix {
    requires transitive org.biocj.frame;
    requires transitive commons.math3;
    requires transitive ejml.core;

    exports org.biocj.matrix;
    exports org.biocj.matrix.store;
}
