import org.jspecify.annotations.NullMarked;

/** The experiment classes. */
@NullMarked
module org.biocj.experiments {
    requires transitive org.biocj.matrix;
    requires transitive org.biocj.ranges;
    requires transitive org.biocj.sequences;

    exports org.biocj.experiments;
}
