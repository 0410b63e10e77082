import org.jspecify.annotations.NullMarked;

/** Lists of many short columns, stored as one flat column and a partitioning. */
@NullMarked
module org.biocj.lists {
    requires transitive org.biocj.frame;

    exports org.biocj.lists;

    provides org.biocj.frame.spi.ListStorage with
            org.biocj.lists.internal.CompressedStorage;
}
