package org.biocj.rds.wire;

import java.util.Objects;
import org.biocj.rds.literal.Compression;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RNode;
import org.jspecify.annotations.Nullable;

/** A file with what it takes, beyond its tree, to write the same bytes again. */
@SuppressWarnings("ArrayRecordComponent") // The array never leaves this package, and equals leaves it out.
record ParsedFile(
        Header header, Compression compression, RNode root, String signature, FileQuirks quirks, byte[] trailingBytes)
        implements RFile {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParsedFile file && header.equals(file.header) && root.equals(file.root);
    }

    @Override
    public int hashCode() {
        return Objects.hash(header, root);
    }

    @Override
    public String toString() {
        return "RFile[" + header + ", " + compression + ", " + root + "]";
    }
}
