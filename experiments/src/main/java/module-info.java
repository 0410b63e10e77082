import org.jspecify.annotations.NullMarked;

/** Matrices, genomic ranges and the experiment classes. */
@NullMarked
module org.biocj.experiments {
    requires transitive org.biocj.lists;

    exports org.biocj.matrix;
    exports org.biocj.ranges;
    exports org.biocj.experiments;
}
