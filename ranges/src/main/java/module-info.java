import org.jspecify.annotations.NullMarked;

/** Ranges, genomic ranges, their overlaps and coverage. */
@NullMarked
module org.biocj.ranges {
    requires transitive org.biocj.lists;

    exports org.biocj.ranges;

    provides org.biocj.frame.spi.RecordStorage with
            org.biocj.ranges.internal.GRangeStorage;
}
