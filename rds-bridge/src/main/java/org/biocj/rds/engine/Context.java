package org.biocj.rds.engine;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.biocj.rds.edits.ClassRules;
import org.biocj.rds.mapping.Mapping;
import org.biocj.utils.Progress;
import org.biocj.utils.format.FileAccess;

/**
 * What one typed read or write goes by.
 *
 * @param mappings all mappings, in the order in which they are tried
 * @param insisted mappings that write a value even if another one read it
 * @param rules what edits do to the slots that no mapping claims
 * @param warnings hears of whatever is dropped or changed
 * @param progress hears how far long work has come
 * @param bioconductorRelease the minor number of the release to write for
 * @param maxBytes the most that an object's compact vectors may expand to
 * @param files where paths inside the file may lead
 */
public record Context(
        List<Mapping<?>> mappings,
        List<Mapping<?>> insisted,
        ClassRules rules,
        Consumer<String> warnings,
        Progress progress,
        OptionalInt bioconductorRelease,
        long maxBytes,
        FileAccess files) {
    Context withWarnings(Consumer<String> listener) {
        return new Context(mappings, insisted, rules, listener, progress, bioconductorRelease, maxBytes, files);
    }

    void warn(PathChain place, String message) {
        String path = place.toString();
        warnings.accept(path.isEmpty() ? message : message + " (in " + path + ")");
    }
}
