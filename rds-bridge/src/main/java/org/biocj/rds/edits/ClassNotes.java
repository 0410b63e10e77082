package org.biocj.rds.edits;

import java.util.List;
import org.biocj.utils.Names;

/** What mappings remember of a class, so that edits can tell whether it still holds. */
public final class ClassNotes {
    /** The S3 classes that the mapping writes itself, which may change under a subclass, as "ordered" does. */
    public record BaseClasses(List<String> names) {}

    /** The list is a record, such as a fitted model, whose class needs these fields. */
    public record Fields(Names names, int count) {}

    private ClassNotes() {}
}
