import org.jspecify.annotations.NullMarked;

/** Arrow IPC files and streams, and a local table exchange. */
@NullMarked
@SuppressWarnings("requires-automatic") // lz4-java is an automatic module.
module org.biocj.io.arrow {
    requires transitive org.biocj.formats;
    requires static org.checkerframework.checker.qual;
    requires com.fasterxml.jackson.databind;
    requires com.github.luben.zstd_jni;
    requires org.apache.arrow.format;
    requires org.apache.arrow.memory.core;
    requires org.apache.arrow.vector;
    requires org.lz4.java;

    exports org.biocj.io.arrow;

    provides org.biocj.utils.format.Format with
            org.biocj.io.arrow.internal.ArrowFormat.IpcFile,
            org.biocj.io.arrow.internal.ArrowFormat.IpcStream;
}
