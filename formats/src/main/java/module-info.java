import org.jspecify.annotations.NullMarked;

/** Reads and writes files of any installed format, and holds what all formats share. */
@NullMarked
// jlibdeflate names no module. It is optional: gzip works without it. The connectors are compiled later.
@SuppressWarnings({"module", "requires-automatic"})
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
    exports org.biocj.utils.format.codec to
            org.biocj.rds,
            org.biocj.cli,
            org.biocj.io.json,
            org.biocj.io.text,
            org.biocj.io.hdf5,
            org.biocj.io.arrow;
    exports org.biocj.utils.format.files to
            org.biocj.rds,
            org.biocj.cli,
            org.biocj.io.text,
            org.biocj.io.hdf5,
            org.biocj.io.arrow,
            org.biocj.io.wobbegong;
    exports org.biocj.utils.format.tenx to
            org.biocj.io.text,
            org.biocj.io.hdf5;
    exports org.biocj.utils.format.text to
            org.biocj.cli,
            org.biocj.singlecell,
            org.biocj.io.text,
            org.biocj.io.json,
            org.biocj.io.hdf5,
            org.biocj.io.arrow,
            org.biocj.io.wobbegong;

    uses org.biocj.utils.format.Format;
}
