package org.biocj.rds.mapping;

import java.util.Optional;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FileAccess;

/** The seed of a delayed array whose cells lie in another file. Its sizes and names are known without that file. */
public interface ExternalSeed extends Matrix {
    /** Why the cells cannot be had, or empty if they can. This looks for the file, so it is not called while reading. */
    Optional<Problem> obstacle();

    /** Whether the seed's path serves as well from a file with this access as from its own. Called only when they can be had. */
    boolean isReachedFrom(FileAccess target);

    /** Whether the other file holds names that the R object lacks. Called only when the cells can be had. */
    default boolean hasNamesInFile() {
        return false;
    }
}
