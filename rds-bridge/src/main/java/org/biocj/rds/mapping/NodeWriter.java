package org.biocj.rds.mapping;

import java.util.Optional;
import java.util.OptionalInt;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.Progress;
import org.biocj.utils.format.FileAccess;
import org.jspecify.annotations.Nullable;

/** Helps a {@link Mapping} to write one value. */
public interface NodeWriter {
    /** The node for a value within this one. Null gives NULL, and a node gives itself. */
    RNode write(String step, @Nullable Object value);

    /** The node for a value within this one, by this mapping. */
    <T> RNode write(String step, T value, Mapping<T> mapping);

    /** Starts an S4 object of a class from an R package. */
    default S4Builder s4(String className, String packageName) {
        return new S4Builder(this, className, packageName);
    }

    /** What this mapping {@link NodeReader#remember remembered} when it read the value, if it did. */
    <N> Optional<N> recall(Class<N> type);

    /** The minor number of the Bioconductor release that the caller writes for, such as 16 for 3.16, if one was named. */
    OptionalInt bioconductorRelease();

    /** Which files a path inside the written file will lead to, as {@link NodeReader#files} will see them. */
    FileAccess files();

    /** The caller's listener for long work. */
    default Progress progress() {
        return Progress.NONE;
    }

    /** Tells the caller of a loss, adding the path. That throws if losses are errors; let the exception pass. */
    void warn(String message);

    /** Tells the caller how the result came about, adding the path. */
    void note(String text);
}
