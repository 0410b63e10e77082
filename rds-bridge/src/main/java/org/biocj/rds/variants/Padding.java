package org.biocj.rds.variants;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.biocj.experiments.VcfHeader;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/** R's lists have no missing elements. readVcf gives a field that a record lacks as many NAs as its Number says. */
final class Padding {
    private Padding() {}

    /** The lists, which lie {@code width} to a variant, with such NAs for each missing element. */
    static CompressedList<?> ofAbsent(
            CompressedList<?> lists, VcfHeader.@Nullable Field field, Partitioning alleles, int width) {
        String number = field == null ? "." : field.number();
        boolean byAllele = number.equals("R") || (field != null && field.id().equals("AD") && number.equals("."));
        int fixed = fixedLength(number);
        Partitioning parts = lists.partitioning();
        return to(lists, cell -> {
            if (!parts.isMissing(cell)) {
                return parts.end(cell) - parts.start(cell);
            }
            int count = Math.max(1, alleles.end(cell / width) - alleles.start(cell / width));
            return byAllele
                    ? count + 1
                    : number.equals("A") ? count : number.equals("G") ? (count + 1) * (count + 2) / 2 : fixed;
        });
    }

    /** The count that a Number states; 0 if it states none. */
    static int fixedLength(String number) {
        return number.matches("\\d{1,4}") ? Integer.parseInt(number) : 0;
    }

    /** The lists, filled up with NAs to these lengths. */
    static CompressedList<?> to(CompressedList<?> lists, IntUnaryOperator length) {
        Partitioning parts = lists.partitioning();
        int[] lengths = new int[parts.length()];
        Arrays.setAll(lengths, length);
        Partitioning padded =
                Partitioning.fromLengths(IntegerList.adopt(lengths)).withNames(lists.names());
        int[] places = new int[padded.totalLength()];
        for (int cell = 0, filled = 0; cell < lengths.length; cell++) {
            for (int i = parts.start(cell); i < parts.start(cell) + lengths[cell]; i++) {
                places[filled++] = i < parts.end(cell) ? i : Positions.MISSING;
            }
        }
        return CompressedList.of(lists.unlist().take(Positions.adopt(parts.totalLength(), places)), padded);
    }
}
