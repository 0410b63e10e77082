package org.biocj.utils.internal;

/** The error for a Jackson mapper without BiocJ's module, which would write a list without its names or levels. */
public final class PlainJackson {
    private PlainJackson() {}

    /** What a private {@code @JsonValue} method of this value throws. */
    public static UnsupportedOperationException refusal(Object value) {
        return new UnsupportedOperationException("a plain mapper would lose parts of "
                + value.getClass().getSimpleName()
                + "; for lists, frames and matrices, add connector-json and call findAndRegisterModules()");
    }
}
