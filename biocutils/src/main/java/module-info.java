import org.jspecify.annotations.NullMarked;

/** The kernel, typed lists, factors, run-length lists and the generics. */
@NullMarked
// The qualified exports name modules that are compiled later; fastutil is an automatic module.
@SuppressWarnings({"module", "requires-automatic"})
module org.biocj.utils {
    requires transitive org.jspecify;
    requires it.unimi.dsi.fastutil.core;

    exports org.biocj.utils;
    exports org.biocj.utils.parallel;
    exports org.biocj.utils.spi;
    exports org.biocj.utils.text;
    exports org.biocj.utils.internal to
            org.biocj.experiments,
            org.biocj.lists,
            org.biocj.matrix,
            org.biocj.ranges;
    exports org.biocj.utils.combine to
            org.biocj.experiments,
            org.biocj.frame,
            org.biocj.matrix,
            org.biocj.rds;
    exports org.biocj.utils.sort to
            org.biocj.ranges;
    exports org.biocj.utils.print to
            org.biocj.experiments,
            org.biocj.frame,
            org.biocj.matrix,
            org.biocj.ranges,
            org.biocj.sequences;
}
