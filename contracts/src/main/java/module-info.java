import org.jspecify.annotations.NullMarked;

/** JUnit tests for a format, a matrix or a column type of your own. */
@NullMarked
module org.biocj.contracts {
    requires transitive org.biocj.formats;
    requires transitive org.junit.jupiter.api;
    requires org.assertj.core;

    exports org.biocj.contracts;
}
