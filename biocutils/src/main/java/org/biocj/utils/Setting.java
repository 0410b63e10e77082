package org.biocj.utils;

import java.io.Serializable;

/**
 * Something that a caller can set to settle a {@link Problem}. Its {@link #toString} is how Java code sets it; the command
 * spells it as a flag instead.
 *
 * @param scope where it is set
 * @param name a format's setting, such as "header", or a method, such as "withAssay"
 * @param value the value to give, a placeholder in capitals such as "NAME", or "" for a method without an argument
 */
public record Setting(Scope scope, String name, String value) implements Serializable {
    /** Where a setting is set. */
    public enum Scope {
        /** In the settings of the format that is read. */
        READING,
        /** In the settings of the format that is written. */
        WRITING,
        /** By a method of the options, or of the analysis. */
        OPTION
    }

    /** A setting of the format that is read, such as {@code header=false}. */
    public static Setting reading(String name, String value) {
        return new Setting(Scope.READING, name, value);
    }

    /** A setting of the format that is written, such as {@code sparse=svt}. */
    public static Setting writing(String name, String value) {
        return new Setting(Scope.WRITING, name, value);
    }

    /** A method such as {@code withAssay}, with its argument. */
    public static Setting option(String method, String value) {
        return new Setting(Scope.OPTION, method, value);
    }

    @Override
    public String toString() {
        return scope == Scope.OPTION ? name + "(" + value + ")" : "the setting " + name + "=" + value;
    }
}
