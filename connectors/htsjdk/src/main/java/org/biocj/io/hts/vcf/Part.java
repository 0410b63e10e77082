package org.biocj.io.hts.vcf;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/**
 * The values of one key in a stretch of cells. A cell is a record for INFO, and a record's sample for FORMAT.
 *
 * @param lengths how many values each cell has; null if each has one, which may be missing
 */
record Part(Column values, @Nullable IntegerList lengths) {
    /** The cells of all parts in turn, in the one form that holds them all. */
    static Column join(List<Part> parts) {
        boolean isList = parts.stream().anyMatch(part -> part.lengths != null);
        boolean isText = parts.stream().anyMatch(part -> part.values instanceof StringList);
        List<Part> alike = parts.stream()
                .map(part -> isText ? part.asText() : part)
                .map(part -> isList ? part.asList() : part)
                .toList();
        Column values = combine(alike.stream().map(Part::values).toList());
        if (!isList) {
            return values;
        }
        IntegerList lengths = combine(
                alike.stream().map(part -> Objects.requireNonNull(part.lengths)).toList());
        return CompressedList.of(values, Partitioning.fromLengths(lengths));
    }

    static <C extends Column> C combine(List<C> columns) {
        return columns.size() == 1 ? columns.get(0) : Bioc.combine(columns);
    }

    private Part asText() {
        return values instanceof BooleanList flags
                ? new Part(StringList.generate(flags.length(), cell -> flags.get(cell) ? "" : null), null)
                : this;
    }

    private Part asList() {
        return lengths != null
                ? this
                : new Part(
                        Bioc.dropMissing(values),
                        IntegerList.adopt(IntStream.range(0, values.length())
                                .map(cell -> values.isMissing(cell) ? IntegerList.MISSING : 1)
                                .toArray()));
    }
}
