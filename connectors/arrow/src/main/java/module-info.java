import org.jspecify.annotations.NullMarked;

/** Arrow IPC files and streams, and a local table exchange. */
@NullMarked
module org.biocj.io.arrow {
    requires transitive org.biocj.experiments;
    requires static org.checkerframework.checker.qual;
    requires com.fasterxml.jackson.databind;
    requires org.apache.arrow.compression;
    requires org.apache.arrow.memory.core;
    requires org.apache.arrow.memory.unsafe;
    requires org.apache.arrow.vector;

    exports org.biocj.io.arrow;

    provides org.biocj.utils.format.Format with
            org.biocj.io.arrow.internal.ArrowFormat.IpcFile,
            org.biocj.io.arrow.internal.ArrowFormat.IpcStream;
}
