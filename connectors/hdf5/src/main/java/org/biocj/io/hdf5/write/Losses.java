package org.biocj.io.hdf5.write;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.spi.Feature;
import org.biocj.utils.format.spi.Lowering;
import org.biocj.utils.format.text.StrayBytes;
import org.jspecify.annotations.Nullable;

/** Tells what a format changes, and gathers what it leaves out for one warning. */
final class Losses {
    private static final Set<Feature> FEATURES =
            EnumSet.of(Feature.FACTORS, Feature.LONGS, Feature.BYTES, Feature.COMPLEX);

    private final String format;
    private final FormatOptions options;
    private final StrayBytes strayBytes;
    private final Set<String> leftOut = new LinkedHashSet<>();

    Losses(String format, FormatOptions options) {
        this.format = format;
        this.options = options;
        strayBytes = new StrayBytes(options::warn);
    }

    void warn(String message) {
        options.warn(message);
    }

    void note(String text) {
        options.note(text);
    }

    /** The value as lists of single values, which is all that a table of pandas holds. */
    BiocFrame flatten(String path, Column value) {
        return Lowering.to(FEATURES, options.notices(), path).table(value);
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

        for (String string : strings) {
            String text = string == null ? missing : string;
            strayBytes.check(text);
            if (text.indexOf(0) >= 0) {
                throw Problem.of(Problem.Kind.UNSUPPORTED, path + " has a NUL, which would end a string in HDF5")
                        .exception();
            }
            // Encoding comes first, so that names which it makes equal are seen to be.
            all.add(new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8));
        }
        return all;
    }

    /** As {@link #writable}, for names, which cannot be missing. */
    List<String> labels(String path, StringList names) {
        if (names.hasMissing()) {
            if (names.asList().stream().anyMatch("NA"::equals)) {
                throw Problem.of(
                                Problem.Kind.UNSUPPORTED,
                                path + " has both missing values and the name \"NA\", which HDF5 cannot tell apart")
                        .withRemedy("give each a name")
                        .exception();
            }
            warn(path + " has missing values, which are written as \"NA\"");
        }
        return writable(path, names, "NA");
    }

    /** Gives the warning about all that was left. It must come before the target is replaced. */
    void report() {
        if (!leftOut.isEmpty()) {
            warn("the format " + format + " has no place for " + String.join("; ", leftOut));
        }
    }
}
