package org.biocj.io.text;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.counts.KnownLayout;
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Text;

/** Chooses the records that are rows of a table, and gives them all one width. */
final class RowFilter {
    /** The records of some lines that are no rows. The empty ones are counted before and after the last row. */
    record Skipped(long comments, long innerEmpty, long lastEmpty, boolean hasRows) {
        static final Skipped NONE = new Skipped(0, 0, 0, false);

        Skipped followedBy(Skipped next) {
            return new Skipped(
                    comments + next.comments,
                    innerEmpty + next.innerEmpty + (next.hasRows ? lastEmpty : 0),
                    next.lastEmpty + (next.hasRows ? 0 : lastEmpty),
                    hasRows || next.hasRows);
        }
    }

    private final Layout layout;
    private final boolean fills;
    private final boolean hasComments;
    private final boolean keepsEmpty;
    private final AtomicLong lastLine = new AtomicLong();

    RowFilter(TextFile file, Layout layout, FormatOptions options) throws IOException {
        this.layout = layout;
        fills = Settings.flag(options, "fill").orElse(false);
        hasComments =
                layout.has(KnownLayout.Trait.COMMENTS) || layout.qiimeTypes().isPresent();
        keepsEmpty = Settings.choice(options, "empty-rows", "skip", "keep")
                .orElse("")
                .equals("keep");
        if (keepsEmpty) {
            // Blank lines at the end of a file are no rows.
            Records.visit(file, layout.syntax(), Long.MAX_VALUE, row -> lastLine.set(row.line()));
        }
    }

    /** A cursor over the rows of one block after another. */
    final class Rows {
        private final FieldScanner row = layout.syntax().scanner();
        private final int width = layout.width();
        private final long headerLine = layout.hasHeader() ? layout.first().line() : 0;
        private long comments;
        private long empty;
        private long innerEmpty;
        private boolean hasRows;

        /** The fields of the current row, at least as many as the table is wide. */
        FieldScanner fields() {
            return row;
        }

        void start(TextBlock block) {
            row.start(block);
            row.skipThrough(layout.syntax().skip());
            comments = 0;
            empty = 0;
            innerEmpty = 0;
            hasRows = false;
        }

        boolean next() {
            while (row.nextOrBlank()) {
                if (row.line() == headerLine
                        || row.line() == layout.unitsLine()
                        || layout.preamble().covers(row.line())) {
                    continue;
                }
                boolean isBlank = row.isBlank();
                if (isBlank && !(keepsEmpty && (row.size() > 1 || row.line() < lastLine.get()))) {
                    empty++;
                } else if ((hasComments || (row.size() == 1 && width > 1)) && row.isComment()) {
                    comments++;
                } else if ((row.size() < width && !fills && !isBlank) || !row.isEmptyFrom(width)) {
                    throw misfit(row).at("line " + row.line()).exception();
                } else {
                    row.padTo(width);
                    innerEmpty = empty;
                    hasRows = true;
                    return true;
                }
            }
            return false;
        }

        /** What was passed over in this block. */
        Skipped skipped() {
            return new Skipped(comments, innerEmpty, empty - innerEmpty, hasRows);
        }
    }

    Rows rows() {
        return new Rows();
    }

    private Problem misfit(FieldScanner row) {
        String cause = "the row that starts with " + Text.quote(row.text(0)) + " has "
                + Text.count(row.size(), "field") + ", but the table from line "
                + layout.first().line() + " has " + layout.width();
        return row.size() < layout.width()
                ? Problem.doubt(cause)
                        .withRemedy(
                                "if the file is whole and the last values are just missing, use %s",
                                Setting.reading("fill", "true"))
                : Problem.of(Problem.Kind.INVALID, cause)
                        .withRemedy(
                                "mend the line, or use %s or %s",
                                Setting.reading("skip", "LINES"), Setting.reading("delimiter", "CHARACTER"));
    }
}
