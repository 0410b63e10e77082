package org.biocj.frame;

import java.util.List;
import org.biocj.utils.Bioc;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.Names;
import org.biocj.utils.Subscript;

/** Where a frame has its keys: in the columns of these names or, if there are none, in its row names. */
record JoinKeys(List<String> names) {
    static final JoinKeys ROW_NAMES = new JoinKeys(List.of());

    boolean areRowNames() {
        return names.isEmpty();
    }

    int count() {
        return Math.max(names.size(), 1);
    }

    /** The keys alone, named as {@code model} names its own. */
    BiocFrame of(String operation, BiocFrame frame, int input, JoinKeys model) {
        Names shown = model.areRowNames() ? Names.of("row names") : Names.copyOf(model.names);
        if (!areRowNames()) {
            return frame.withRowNames(Names.NONE)
                    .withExtras(Extras.NONE)
                    .takeColumns(Subscript.names(names)
                            .resolve(operation + ", input " + input, frame.columnCount(), frame.columnNames()))
                    .withColumnNames(shown);
        }
        if (!frame.rowNames().isPresent() && frame.rowCount() > 0) {
            throw new IllegalArgumentException(operation + ": input " + input + " has no row names");
        }
        return BiocFrame.builder()
                .column(shown.get(0), frame.rowNames().values())
                .build();
    }

    /** The frame without its keys and row names. */
    BiocFrame restOf(BiocFrame frame) {
        return frame.withRowNames(Names.NONE).withoutColumns(names.toArray(String[]::new));
    }

    /** The keys of all frames, end to end and in one type. */
    static BiocFrame combine(String operation, List<BiocFrame> keys) {
        try {
            return Inputs.<BiocFrame>of(operation, keys).combineRows();
        } catch (IllegalArgumentException clash) {
            try {
                // If only the keys' metadata columns clash, a union leaves them out and notes the loss.
                BiocFrame distinct = keys.stream().reduce(Bioc::union).orElseThrow();
                return Bioc.combineRows(keys.stream()
                        .map(each -> distinct.take(Bioc.match(each, distinct)))
                        .toList());
            } catch (IllegalArgumentException again) {
                clash.addSuppressed(again);
                throw clash;
            }
        }
    }
}
