package org.biocj.utils;

/**
 * A value that tools for Java beans must not take apart. A JSON mapper that does not know BiocJ would write a list without
 * its names or levels, and a matrix as {@code {"sparse": false}}. It finds the one property below instead, and fails.
 */
public interface NotABean {
    /**
     * Not for use in programs.
     *
     * @throws UnsupportedOperationException always
     */
    default Object getBeanProperties() {
        throw new UnsupportedOperationException(
                "a plain mapper would lose parts of " + getClass().getSimpleName()
                        + "; for lists, frames and matrices, add connector-json and call findAndRegisterModules()");
    }
}
