package org.biocj.io.anndata.mapping;

import org.jspecify.annotations.Nullable;

/** A value that an element holds as it is, and the hint by which the original comes back. */
record Restated(@Nullable Object value, Hint hint) {
    Restated with(String fact, @Nullable Object content) {
        return new Restated(value, hint.with(fact, content));
    }
}
