import org.jspecify.annotations.NullMarked;

/** The first steps of a single-cell analysis, built on the public API alone. */
@NullMarked
@SuppressWarnings("requires-automatic") // EJML and Commons Math name no modules.
module org.biocj.singlecell {
    requires transitive org.biocj.experiments;
    requires commons.math3;
    requires ejml.core;
    requires ejml.ddense;

    exports org.biocj.singlecell;
}
