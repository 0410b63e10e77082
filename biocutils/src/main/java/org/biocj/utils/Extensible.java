package org.biocj.utils;

/** A value that can carry what its file held beyond what its class models. Only code for a file format needs this. */
public interface Extensible extends NotABean {
    /** What rides along on this value, or {@link Extras#NONE}. It takes no part in {@code equals}. */
    Extras extras();

    /** This value, carrying these extras in place of its own. */
    Extensible withExtras(Extras extras);
}
