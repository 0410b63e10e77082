package org.biocj.rds.bioc;

import java.util.ArrayList;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Names;
import org.biocj.utils.spi.Text;

/** The metadata columns of genomic ranges, and so a ranged experiment's row data, for which R reserves some names. */
final class RangeColumns {
    private static final Names RESERVED = Names.of(
            "seqnames",
            "ranges",
            "strand",
            "start",
            "end",
            "width",
            "element",
            "seqlevels",
            "seqlengths",
            "isCircular");

    /** R can be brought to store such names, and they go back as they came. */
    private record AsRead(Names names) {}

    private RangeColumns() {}

    static void remember(BiocFrame columns, NodeReader in) {
        in.remember(new AsRead(columns.columnNames()));
    }

    static RNode write(BiocFrame columns, NodeWriter out) {
        Names read = out.recall(AsRead.class).map(AsRead::names).orElse(Names.NONE);
        Names given = columns.columnNames();
        List<String> names = new ArrayList<>(given.values().asList());
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            if (RESERVED.contains(name) && !read.contains(name)) {
                String free = name + "_";
                while (given.contains(free)) {
                    free += "_";
                }
                names.set(i, free);
                out.warn("column " + Text.quote(name) + " is written as " + Text.quote(free)
                        + ", because R's ranges reserve its name");
            }
        }
        Names usable = Names.copyOf(names);
        return VectorSlots.frame(
                out, "elementMetadata", usable.equals(given) ? columns : columns.withColumnNames(usable));
    }
}
