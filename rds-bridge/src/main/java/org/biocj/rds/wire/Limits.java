package org.biocj.rds.wire;

/**
 * What the parser refuses to go beyond.
 *
 * @param maxDepth the deepest nesting; a formula nests once for each term
 * @param maxBytes the most bytes after decompression
 */
public record Limits(int maxDepth, long maxBytes) {
    /** 100,000 levels and 256 GiB. */
    public static final Limits DEFAULT = new Limits(100_000, 256L << 30);

    /** Checks that both are positive. */
    public Limits {
        if (maxDepth < 1 || maxBytes < 1) {
            throw new IllegalArgumentException(
                    "limits: got a depth of " + maxDepth + " and " + maxBytes + " bytes, expected both to be positive");
        }
    }
}
