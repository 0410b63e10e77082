package org.biocj.frame;

import java.util.Optional;
import org.biocj.utils.Column;

/** Follows dotted paths through nested frames. Names may hold dots themselves, so each dot is tried in turn. */
final class ColumnPaths {
    private ColumnPaths() {}

    static Optional<Column> find(BiocFrame frame, String path) {
        int position = frame.columnNames().indexOf(path);
        if (position >= 0) {
            return Optional.of(frame.column(position));
        }
        for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
            int outer = frame.columnNames().indexOf(path.substring(0, dot));
            if (outer >= 0 && frame.column(outer) instanceof BiocFrame nested) {
                Optional<Column> found = find(nested, path.substring(dot + 1));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }
}
