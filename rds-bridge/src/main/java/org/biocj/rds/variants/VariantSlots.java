package org.biocj.rds.variants;

import java.util.List;
import java.util.Optional;
import org.biocj.experiments.Variants;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Rle;
import org.jspecify.annotations.Nullable;

/** Replaces, by R's names, the slots of variants that are columns in Java. */
public final class VariantSlots {
    private VariantSlots() {}

    /** The subject with another value in such a slot; empty if it has none of this name. */
    public static Optional<Object> with(Object subject, String slot, @Nullable Object value) {
        if (subject instanceof Variants variants && value instanceof BiocFrame frame && slot.matches("fixed|info")) {
            if (frame.rowCount() != variants.rowCount()) {
                throw new IllegalArgumentException(
                        "with: " + slot + " needs a row for each of the object's " + variants.rowCount() + " rows");
            }
            BiocFrame data = variants.rowData();
            for (ColumnPart field : slot.equals("fixed") ? frame.parts() : List.<ColumnPart>of()) {
                data = data.withColumn(String.valueOf(field.name()), field.values());
            }
            return Optional.of(slot.equals("info") ? variants.withInfo(frame) : variants.withRowData(data));
        }
        return subject instanceof GRanges ranges
                        && value instanceof Column column
                        && VRangesMapping.SLOTS.contains(slot)
                        && ranges.elementMetadata().columnNames().contains(slot)
                ? Optional.of(ranges.withColumn(slot, column instanceof Rle<?> runs ? runs.decode() : column))
                : Optional.empty();
    }
}
