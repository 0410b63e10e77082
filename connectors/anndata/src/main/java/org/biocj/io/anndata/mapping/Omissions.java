package org.biocj.io.anndata.mapping;

import java.util.LinkedHashSet;
import java.util.Set;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Names;
import org.biocj.utils.format.FormatOptions;

/** Gathers what AnnData has no place for, for one warning. */
final class Omissions {
    private final FormatOptions options;
    private final Set<String> leftOut = new LinkedHashSet<>();

    Omissions(FormatOptions options) {
        this.options = options;
    }

    FormatOptions options() {
        return options;
    }

    void leave(String what) {
        leftOut.add(what);
    }

    /** Leaves a whole value, and names its type. */
    void leave(String path, Object value) {
        leave(path + " (" + typeOf(value) + ")");
    }

    static String typeOf(Object value) {
        return value instanceof Column column
                ? column.typeName()
                : value.getClass().getSimpleName();
    }

    /** Leaves what rides on a value. */
    void leaveExtras(String path, Object value) {
        Extras.describe(value).ifPresent(extras -> leave(extras + " of " + path));
    }

    /** Leaves names, unless they are those that are written anyway. */
    void leaveNames(String what, Names names, Names written) {
        if (names.length() > 0 && !names.equals(written)) {
            leave(what);
        }
    }

    void report() {
        if (!leftOut.isEmpty()) {
            options.warn("AnnData has no place for " + String.join("; ", leftOut));
        }
    }
}
