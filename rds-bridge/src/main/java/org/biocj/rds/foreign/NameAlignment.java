package org.biocj.rds.foreign;

import java.util.Optional;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;

/** Lines up the parts of an object, which need not agree in their order of cells or features. */
final class NameAlignment {
    private NameAlignment() {}

    /** Where each wanted name lies among those that a part has, or {@link Positions#MISSING}. */
    static Positions positions(String part, Names wanted, Names own) {
        if (wanted.values().equals(own.values())) {
            return Positions.range(own.length(), 0, own.length());
        }
        if (Bioc.duplicated(own.values()).anyTrue()) {
            throw new IllegalArgumentException(part + " repeats a name, so it cannot be matched by name");
        }
        return Bioc.match(wanted.values(), own.values());
    }

    static int found(Positions positions) {
        return (int) positions.stream().filter(at -> at != Positions.MISSING).count();
    }

    /** A data frame with a row for each name. One whose rows are only numbered is in that order already. */
    static BiocFrame frame(String part, Optional<NodeReader> slot, Names names, ConversionLosses losses) {
        BiocFrame frame = slot.map(in -> in.value(BiocFrame.class)).orElse(BiocFrame.empty(0));
        if (frame.columnCount() == 0) {
            return BiocFrame.empty(names.length()).withRowNames(names);
        }
        if (slot.flatMap(in -> in.peek("row.names"))
                .filter(in -> in.node() instanceof RString)
                .isPresent()) {
            Positions rows = positions(part, names, frame.rowNames());
            account(part, rows, "row", losses);
            frame = frame.withRowNames(Names.NONE).take(rows);
        }
        Sizes.require("conversion", part, frame.rowCount(), "row", names.length());
        return frame.withRowNames(names).withExtras(Extras.NONE);
    }

    /** Records what a part has beyond the wanted names, and what it lacks of them. */
    static void account(String part, Positions positions, String unit, ConversionLosses losses) {
        int found = found(positions);
        if (found < positions.sourceLength()) {
            losses.leave(Text.count(positions.sourceLength() - found, unit) + " of " + part);
        }
        if (found < positions.length()) {
            losses.remark(part + " is NA for " + Text.count(positions.length() - found, unit));
        }
    }

    /** The frame with one more column, whose name gets a suffix if it is taken. */
    static BiocFrame append(BiocFrame frame, String name, Column column) {
        String free = UniqueNames.besides(
                        Bioc.dropMissing(frame.columnNames().values()).asList())
                .take(name);
        return Bioc.combineColumns(
                frame, BiocFrame.builder().column(free, column).build());
    }
}
