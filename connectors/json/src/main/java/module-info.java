import org.jspecify.annotations.NullMarked;

/** A Jackson module for lists, frames and matrices; JSON and JSON Lines of records as formats. */
@NullMarked
module org.biocj.io.json {
    requires transitive org.biocj.formats;
    requires transitive com.fasterxml.jackson.databind;

    exports org.biocj.io.json;

    provides com.fasterxml.jackson.databind.Module with
            org.biocj.io.json.BiocJModule;
    provides org.biocj.utils.format.Format with
            org.biocj.io.json.internal.RecordsFormat.Json,
            org.biocj.io.json.internal.RecordsFormat.Lines;
}
