import org.jspecify.annotations.NullMarked;

/** Tables whose columns are any kind of column, nested ones too. */
@NullMarked
@SuppressWarnings("module") // The qualified exports name modules that are compiled later.
module org.biocj.frame {
    requires transitive org.biocj.utils;

    exports org.biocj.frame;
    exports org.biocj.frame.spi to
            org.biocj.lists,
            org.biocj.ranges;

    uses org.biocj.frame.spi.ListStorage;
    uses org.biocj.frame.spi.RecordStorage;
}
