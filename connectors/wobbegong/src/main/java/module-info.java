import org.jspecify.annotations.NullMarked;

/** Files that a static web server can serve one gene at a time. */
@NullMarked
module org.biocj.io.wobbegong {
    requires transitive org.biocj.formats;
    requires com.fasterxml.jackson.databind;

    exports org.biocj.io.wobbegong;

    provides org.biocj.utils.format.Format with
            org.biocj.io.wobbegong.WobbegongFormat;
}
