package org.biocj.utils.format.text;

import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Watches text on its way to UTF-8 for lone surrogates, which stand for bytes that were invalid in their file's
 * encoding. Java's encoder turns them into question marks without a word. The warning comes once.
 */
public final class StrayBytes {
    static final String WARNING =
            "a string holds bytes that are no text in its encoding, and they are written as \"?\";"
                    + " if it comes from R, declare its encoding there, as with Encoding(x) <- \"latin1\"";

    private final Consumer<String> warnings;
    private boolean expectsLow;
    private boolean hasWarned;

    /** A watch that has seen nothing yet. */
    public StrayBytes(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Looks at one whole string; null is a missing one. */
    public void check(@Nullable String text) {
        for (int i = 0; text != null && i < text.length(); i++) {
            see(text.charAt(i));
        }
        see(' ');
    }

    /** A writer that looks at all that it passes on. */
    public Writer before(Writer out) {
        return new Writer() {
            @Override
            public void write(char[] text, int from, int length) throws IOException {
                for (int i = from; i < from + length; i++) {
                    see(text[i]);
                }
                out.write(text, from, length);
            }

            @Override
            public void flush() throws IOException {
                out.flush();
            }

            @Override
            public void close() throws IOException {
                see(' ');
                out.close();
            }
        };
    }

    private void see(char unit) {
        if (Character.isLowSurrogate(unit) != expectsLow && !hasWarned) {
            hasWarned = true;
            warnings.accept(WARNING);
        }
        expectsLow = Character.isHighSurrogate(unit);
    }
}
