package org.biocj.sequences;

import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.print.Table;
import org.biocj.utils.spi.Text;

/** Prints a set as Biostrings does: the width, the ends and the name of its first and last sequences. */
final class SequencePrinter {
    private static final int NAME_WIDTH = 20;

    private final XStringSet set;
    private final Positions shown;
    private final int labelWidth;
    private final int countWidth;
    private final int room;
    private final StringBuilder text = new StringBuilder();

    private SequencePrinter(XStringSet set) {
        this.set = set;
        shown = Table.ends(set.length(), Table.EDGE_ROWS);
        labelWidth = Integer.toString(set.length() - 1).length() + 2;
        countWidth = shown.stream().map(row -> width(row).length()).reduce("width".length(), Math::max);
        room = Text.LINE_WIDTH - labelWidth - countWidth - 2 - (set.names().isPresent() ? NAME_WIDTH + 1 : 0);
    }

    static String print(XStringSet set) {
        String title = set.typeName() + " object of length " + set.length();
        return set.length() == 0 ? title : title + ":" + new SequencePrinter(set).rows();
    }

    private String width(int row) {
        return set.isMissing(row) ? "NA" : Integer.toString(set.letters().utf8().byteCount(row));
    }

    private String rows() {
        line("", "width", "seq", "names");
        for (int i = 0; i < shown.length(); i++) {
            if (i == Table.EDGE_ROWS && shown.length() < set.length()) {
                line("...", "...", "...", "");
            }
            int row = shown.get(i);
            line(
                    "[" + row + "]",
                    width(row),
                    letters(set.letters(), row),
                    Text.fit(set.names().getOrNull(row), NAME_WIDTH));
            set.qualities().ifPresent(qualities -> line("", "", letters(qualities, row), ""));
        }
        return set.elementMetadata().columnCount() == 0
                ? text.toString()
                : text + "\n"
                        + Text.summary(
                                "metadata columns",
                                set.elementMetadata().columnCount(),
                                set.elementMetadata().columnNames()::getOrNull);
    }

    private String letters(StringList texts, int row) {
        return Text.fit(Letters.abridged(texts, row, room), room);
    }

    private void line(String label, String width, String letters, String name) {
        String line = Text.padLeft(label, labelWidth) + " " + Text.padLeft(width, countWidth) + " "
                + Text.padRight(letters, room) + (set.names().isPresent() ? " " + name : "");
        text.append('\n').append(line.stripTrailing());
    }
}
