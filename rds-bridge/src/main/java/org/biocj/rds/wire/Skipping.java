package org.biocj.rds.wire;

import java.util.List;

/** Says which long vectors the parser passes over. Only files in XDR, as nearly all are, have any passed over. */
@FunctionalInterface
public interface Skipping {
    /** Reads everything. */
    Skipping NOTHING = (path, holdsNumbers) -> false;

    /** Shorter vectors are always read: they cost little, and names are among them. */
    int SHORTEST = 1 << 12;

    /** Whether to pass over a vector. The path has a label for each level, as in {@code [$sce, @, $assays]}. */
    boolean skips(List<String> path, boolean holdsNumbers);

    /** Whether a path leads into an environment or a pointer, which other objects of the file may share. */
    static boolean isShared(List<String> path) {
        return path.stream().anyMatch(label -> label.isEmpty() || label.startsWith("<"));
    }
}
