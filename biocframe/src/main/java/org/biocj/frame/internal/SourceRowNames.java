package org.biocj.frame.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Names;

/**
 * Lets an experiment refuse data whose rows a merge has moved. It reads a private field of the frame by handle, since Java
 * has no access for chosen modules only.
 */
public final class SourceRowNames {
    private static final VarHandle FIELD;

    static {
        try {
            FIELD = MethodHandles.privateLookupIn(BiocFrame.class, MethodHandles.lookup())
                    .findVarHandle(BiocFrame.class, "sourceRowNames", List.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("BiocFrame has changed", e);
        }
    }

    private SourceRowNames() {}

    /** For the result of a merge on columns, the names that its rows had in each input that had row names. */
    public static List<Names> of(BiocFrame frame) {
        return ((List<?>) FIELD.get(frame)).stream().map(Names.class::cast).toList();
    }
}
