package org.biocj.utils.format.codec;

import java.util.Arrays;
import java.util.Locale;

/** A way to compress bytes. */
public enum Codec {
    NONE("", 0),
    GZIP(".gz", 6),
    BZIP2(".bz2", 9),
    XZ(".xz", 6),
    ZSTD(".zst", 3);

    private final String ending;
    private final int usualLevel;

    Codec(String ending, int usualLevel) {
        this.ending = ending;
        this.usualLevel = usualLevel;
    }

    /** The codec that a file's name ends in, such as {@link #XZ} for "genes.csv.xz", or else {@link #NONE}. */
    public static Codec ofName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(codec -> codec != NONE && lower.endsWith(codec.ending))
                .findFirst()
                .orElse(NONE);
    }

    /** A file's name without the ending of its codec, such as "genes.csv" for "genes.csv.xz". */
    public static String plainName(String name) {
        return name.substring(0, name.length() - ofName(name).ending.length());
    }

    /** What this codec adds to a file's name, such as ".gz". */
    public String ending() {
        return ending;
    }

    /** The level that the codec's own program uses by default. */
    int usualLevel() {
        return usualLevel;
    }
}
