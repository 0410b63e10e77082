import org.jspecify.annotations.NullMarked;

/** The experiment classes. */
@NullMarked
@SuppressWarnings("module") // The connectors are compiled later.
module org.biocj.experiments {
    requires transitive org.biocj.matrix;
    requires transitive org.biocj.ranges;

    exports org.biocj.experiments;
    exports org.biocj.experiments.writing to
            org.biocj.io.text,
            org.biocj.io.json,
            org.biocj.io.arrow,
            org.biocj.io.wobbegong;
}
