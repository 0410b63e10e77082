package org.biocj.utils;

/**
 * A column that also serves as text, such as DNA sequences. {@link Bioc#cast} gives that text to whoever asks for its class,
 * and a combine with text gives text.
 */
public interface Spelled extends Column {
    /**
     * The same rows as a {@link StringList}, or as a list of such lists. What text cannot hold is noted among its
     * {@linkplain Extras#losses losses}. A list that holds no such column gives itself.
     */
    Column asText();
}
