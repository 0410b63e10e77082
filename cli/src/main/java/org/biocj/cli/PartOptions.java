package org.biocj.cli;

import java.util.Optional;
import org.biocj.utils.format.FormatOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that pick one object of a workspace, and one part of an object. */
final class PartOptions {
    @Option(names = "--object", paramLabel = "NAME", description = "One object of a workspace.")
    private @Nullable String object;

    @Option(
            names = "--part",
            paramLabel = "PATH",
            description = "One part of the object, such as colData or assays/counts.")
    private @Nullable String part;

    Optional<String> part() {
        return Optional.ofNullable(part);
    }

    boolean isUsed() {
        return object != null || part != null;
    }

    FormatOptions applyTo(FormatOptions options) {
        FormatOptions chosen = object == null ? options : options.withObjects(object);
        return part == null ? chosen : chosen.withPart(part);
    }

    /** The path to a part of the chosen one. */
    String within(String name) {
        return part == null || part.isEmpty() ? name : part + "/" + name;
    }
}
