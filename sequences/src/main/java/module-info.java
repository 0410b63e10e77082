import org.jspecify.annotations.NullMarked;

/** DNA, RNA and protein sequences, and aligned reads. */
@NullMarked
module org.biocj.sequences {
    requires transitive org.biocj.ranges;

    exports org.biocj.sequences;
}
