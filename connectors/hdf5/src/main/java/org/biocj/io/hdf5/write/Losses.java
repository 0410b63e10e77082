package org.biocj.io.hdf5.write;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.jspecify.annotations.Nullable;

/** Tells what a format changes, and gathers what it leaves out for one warning. */
final class Losses {
    /** NUL ends a string in HDF5, and UTF-8 has no code for half of a surrogate pair. */
    private static final Pattern UNWRITABLE = Pattern.compile("[\\x00\\p{Cs}]");

    private static final String REPLACEMENT = Character.toString(0xFFFD);

    private final String format;
    private final FormatOptions options;
    private final Set<String> leftOut = new LinkedHashSet<>();

    Losses(String format, FormatOptions options) {
        this.format = format;
        this.options = options;
    }

    void warn(String message) {
        options.warn(message);
    }

    void leave(String what) {
        leftOut.add(what);
    }

    /** Leaves a whole value, and names its type. */
    void leave(String path, @Nullable Object value) {
        String type = value instanceof Column column
                ? column.typeName()
                : value instanceof RNode node
                        ? node.typeName()
                        : value == null ? "NULL" : value.getClass().getSimpleName();
        leave(path + " (" + type + ")");
    }

    /** Leaves what rides on a value. */
    void leaveExtras(String path, Object value) {
        Extras.describe(value).ifPresent(extras -> leave(extras + " of " + path));
    }

    /** Leaves names, unless they are those that are written anyway. */
    void leaveNames(String what, Names names, Names written) {
        if (names.length() > 0 && !names.equals(written)) {
            leave(what);
        }
    }

    /** Text as HDF5 holds it, where a missing string becomes the given one. */
    List<String> writable(String path, StringList strings, String missing) {
        List<String> all = new ArrayList<>(strings.length());
        boolean isChanged = false;
        for (String string : strings) {
            boolean isSound = string == null || string.chars().allMatch(c -> c > 0 && c < Character.MIN_SURROGATE);
            String written = isSound ? string : UNWRITABLE.matcher(string).replaceAll(REPLACEMENT);
            isChanged |= !Objects.equals(written, string);
            all.add(written == null ? missing : written);
        }
        if (isChanged) {
            warn(path + " has NULs or bytes that are not text, which are written as U+FFFD");
        }
        return all;
    }

    /** As {@link #writable}, for names, which cannot be missing. */
    List<String> labels(String path, StringList names) {
        if (names.hasMissing()) {
            warn(path + " has missing values, which are written as \"NA\"");
        }
        return writable(path, names, "NA");
    }

    /** Gives the warning about all that was left. */
    void report() {
        if (!leftOut.isEmpty()) {
            warn("the format " + format + " has no place for " + String.join("; ", leftOut));
        }
    }
}
