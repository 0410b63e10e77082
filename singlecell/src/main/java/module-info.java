import org.jspecify.annotations.NullMarked;

/** A single-cell analysis, from counts to clusters, embeddings and labels. */
@NullMarked
@SuppressWarnings("requires-automatic") // EJML and Commons Math name no modules.
module org.biocj.singlecell {
    requires transitive org.biocj.formats;
    requires commons.math3;
    requires ejml.core;
    requires ejml.ddense;

    exports org.biocj.singlecell;
}
