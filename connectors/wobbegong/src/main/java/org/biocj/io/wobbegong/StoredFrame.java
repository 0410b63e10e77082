package org.biocj.io.wobbegong;

import java.io.IOException;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;

/** A frame's folder. The row names are stored after the last column. */
final class StoredFrame {
    final List<String> names;
    private final int rowCount;
    private final List<Encoding> types;
    private final Segments content;

    StoredFrame(Summary summary) throws IOException {
        rowCount = summary.count("row_count");
        names = summary.names("columns.names");
        types = summary.types("columns.types", names.size());
        int segments = names.size() + (summary.flag("has_row_names") ? 1 : 0);
        content = new Segments(summary, "content", summary.sizes("columns.bytes", segments));
    }

    AtomicList<?, ?> column(int position) throws IOException {
        return content.read(position, "column " + Text.quote(names.get(position)), types.get(position), rowCount);
    }

    Names rowNames() throws IOException {
        return content.count() == names.size()
                ? Names.NONE
                : Names.from(
                        (StringList) content.read(names.size(), "the list of row names", Encoding.STRING, rowCount));
    }

    BiocFrame whole() throws IOException {
        BiocFrame.Builder frame = BiocFrame.builder();
        for (int i = 0; i < names.size(); i++) {
            frame.column(names.get(i), column(i));
        }
        return (names.isEmpty() ? BiocFrame.empty(rowCount) : frame.build()).withRowNames(rowNames());
    }
}
