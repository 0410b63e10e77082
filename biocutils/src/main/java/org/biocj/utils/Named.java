package org.biocj.utils;

/** A one-way column whose elements may have names. */
public interface Named extends Column {
    /** The names of the elements, or {@link Names#NONE}. */
    Names names();

    /** This column with other names, or with none. */
    Named withNames(Names names);
}
