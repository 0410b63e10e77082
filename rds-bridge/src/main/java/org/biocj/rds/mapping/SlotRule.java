package org.biocj.rds.mapping;

/** What a subset or a combine does to a slot or attribute that Java does not model. Give one with {@code RdsOptions.withRule}. */
public enum SlotRule {
    /** The slot has an element, or a row, for each row of the object. It is subset and combined with them. */
    FOLLOWS_ROWS,
    /** The slot has an element, or a row, for each column of the object. It is subset and combined with them. */
    FOLLOWS_COLUMNS,
    /** The slot describes the whole object. It stays, and through a combine if all inputs agree in it. */
    FIXED,
    /** The slot says what the values mean, as a unit does. It stays, and inputs that differ in it do not combine. */
    GIVES_MEANING
}
