import org.jspecify.annotations.NullMarked;

/** Ranges, genomic ranges, their overlaps and coverage. */
@NullMarked
module org.biocj.ranges {
    requires transitive org.biocj.lists;

    exports org.biocj.ranges;
}
