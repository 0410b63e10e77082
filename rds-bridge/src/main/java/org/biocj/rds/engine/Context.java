package org.biocj.rds.engine;

import java.util.List;
import java.util.OptionalInt;
import org.biocj.rds.edits.ClassRules;
import org.biocj.rds.mapping.Mapping;
import org.biocj.utils.Notices;
import org.biocj.utils.Progress;
import org.biocj.utils.format.FileAccess;

/**
 * What one typed read or write goes by.
 *
 * @param mappings all mappings, in the order in which they are tried
 * @param insisted mappings that write a value even if another one read it
 * @param rules what edits do to the slots that no mapping claims
 * @param notices hears the notes and the losses
 * @param progress hears how far long work has come
 * @param bioconductorRelease the minor number of the release to write for
 * @param maxBytes the most that an object's compact vectors may expand to
 * @param files where paths inside the file may lead
 */
public record Context(
        List<Mapping<?>> mappings,
        List<Mapping<?>> insisted,
        ClassRules rules,
        Notices notices,
        Progress progress,
        OptionalInt bioconductorRelease,
        long maxBytes,
        FileAccess files) {
    Context withNotices(Notices others) {
        return new Context(mappings, insisted, rules, others, progress, bioconductorRelease, maxBytes, files);
    }

    void warn(PathChain place, String loss) {
        notices.warn(placed(place, loss));
    }

    void note(PathChain place, String text) {
        notices.note(placed(place, text));
    }

    private static String placed(PathChain place, String text) {
        String path = place.toString();
        return path.isEmpty() ? text : text + " (in " + path + ")";
    }
}
