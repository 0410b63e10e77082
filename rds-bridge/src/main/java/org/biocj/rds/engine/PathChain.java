package org.biocj.rds.engine;

import org.jspecify.annotations.Nullable;

/** A path into an object. It is a chain, so that text is built only for a message. */
record PathChain(@Nullable PathChain parent, String step, int depth) {
    static final PathChain ROOT = new PathChain(null, "", 0);

    /** Mappings recurse, so below this depth nodes stay literal. An ordinary thread's stack holds several times more. */
    static final int MAX_DEPTH = 200;

    PathChain then(String next) {
        return new PathChain(this, next, depth + 1);
    }

    @Override
    public String toString() {
        return parent == null ? step : parent + step;
    }
}
