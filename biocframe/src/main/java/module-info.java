import org.jspecify.annotations.NullMarked;

/** Tables whose columns are any kind of column, nested ones too. */
@NullMarked
module org.biocj.frame {
    requires transitive org.biocj.utils;

    exports org.biocj.frame;
}
