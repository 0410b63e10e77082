import org.jspecify.annotations.NullMarked;

/** Reads and writes files of any installed format, and holds what all formats share. */
@NullMarked
// jlibdeflate names no module. It is optional: gzip works without it.
@SuppressWarnings("requires-automatic")
module org.biocj.formats {
    requires transitive org.biocj.experiments;
    requires static jlibdeflate;
    requires com.github.luben.zstd_jni;
    requires org.apache.commons.compress;
    requires org.apache.commons.io;
    requires org.tukaani.xz;

    exports org.biocj.utils.format;
    exports org.biocj.utils.format.counts;
    exports org.biocj.utils.format.select;
    exports org.biocj.utils.format.spi;
    exports org.biocj.utils.format.codec;
    exports org.biocj.utils.format.files;
    exports org.biocj.utils.format.tenx;
    exports org.biocj.utils.format.text;

    uses org.biocj.utils.format.Format;
}
