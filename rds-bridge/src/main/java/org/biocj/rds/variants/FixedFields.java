package org.biocj.rds.variants;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.jspecify.annotations.Nullable;

/**
 * The slot fixed. R spells no ALT as an empty sequence, and no FILTER as ".". Its sets of DNA have no {@code *}, which
 * is empty too, so an empty allele beside others is that one.
 *
 * @param asRead tells how to spell these again
 */
record FixedFields(BiocFrame asRead) {
    private static final String ALT = "ALT";
    private static final String FILTER = "FILTER";
    private static final Pattern BASES = Pattern.compile("[ACGTMRWSYKVHDBN]*");

    BiocFrame decode() {
        BiocFrame.Builder fields = BiocFrame.builder().rowCount(asRead.rowCount());
        for (String name : List.of("REF", ALT, "QUAL", FILTER)) {
            if (asRead.columnNames().contains(name)) {
                Column column = asRead.column(name);
                fields.column(
                        name,
                        name.equals(ALT)
                                ? decodeAlt(column)
                                : name.equals(FILTER) ? replace(text(column), ".", null) : column);
            }
        }
        return fields.build();
    }

    private static StringList text(Column column) {
        return Bioc.cast(column, StringList.class);
    }

    private static StringList replace(StringList texts, @Nullable String old, @Nullable String by) {
        BooleanList found = Bioc.isIn(texts, StringList.of(old));
        return found.anyTrue()
                ? Bioc.assign(texts, Subscript.mask(found), Bioc.repeat(StringList.of(by), found.countTrue()))
                : texts;
    }

    private static Column decodeAlt(Column alt) {
        if (!(alt instanceof CompressedList<?> lists)) {
            return replace(replace(text(alt).withExtras(Extras.NONE), "", null), ".", null);
        }
        StringList flat = text(lists.unlist()).withExtras(Extras.NONE);
        Partitioning parts = lists.partitioning();
        BooleanList isNone = Bioc.isIn(flat, StringList.of("", "."));
        int[] lengths = new int[parts.length()];
        IntStream.Builder kept = IntStream.builder();
        for (int row = 0; row < lengths.length; row++) {
            int length = parts.end(row) - parts.start(row);
            lengths[row] = length == 1 && isNone.get(parts.start(row)) ? 0 : length;
            IntStream.range(parts.start(row), parts.start(row) + lengths[row]).forEach(kept);
        }
        return CompressedList.of(
                replace(flat.take(Positions.adopt(flat.length(), kept.build().toArray())), "", "*"),
                Partitioning.fromLengths(IntegerList.adopt(lengths)));
    }

    static BiocFrame encode(BiocFrame fixed, Optional<FixedFields> read) {
        if (read.isPresent()
                && read.get().asRead.rowCount() == fixed.rowCount()
                && read.get().decode().equals(fixed)) {
            return read.get().asRead;
        }
        BiocFrame spelled = fixed;
        if (fixed.columnNames().contains(FILTER)
                && read.flatMap(each -> each.flat(FILTER))
                        .filter(filter -> text(filter).hasMissing())
                        .isEmpty()) {
            spelled = spelled.withColumn(FILTER, replace(fixed.strings(FILTER), null, "."));
        }
        return fixed.columnNames().contains(ALT)
                ? spelled.withColumn(ALT, encodeAlt(fixed.column(ALT), read.flatMap(each -> each.flat(ALT))))
                : spelled;
    }

    private Optional<Column> flat(String name) {
        return Optional.of(name)
                .filter(asRead.columnNames()::contains)
                .map(asRead::column)
                .map(column -> column instanceof CompressedList<?> lists ? lists.unlist() : column);
    }

    /** DNA where that holds the alleles, and otherwise text, as R has it for structural variants. */
    private static Column encodeAlt(Column alt, Optional<Column> read) {
        CompressedList<?> lists = alt instanceof CompressedList<?> given
                ? Padding.to(
                        given,
                        row -> Math.max(
                                1,
                                given.partitioning().end(row)
                                        - given.partitioning().start(row)))
                : null;
        StringList flat = replace(text(lists == null ? alt : lists.unlist()), null, "");
        boolean hadBlanks = read.filter(XStringSet.class::isInstance)
                .filter(alleles -> text(alleles).isEqualTo("").anyTrue())
                .isPresent();
        StringList letters = hadBlanks ? replace(flat, "*", "") : flat;
        Column alleles = read.filter(StringList.class::isInstance).isEmpty()
                        && Bioc.unique(letters)
                                .test(allele -> BASES.matcher(allele.toUpperCase(Locale.ROOT))
                                        .matches())
                                .allTrue()
                ? XStringSet.of(Alphabet.DNA, letters)
                : flat;
        return lists == null ? alleles : CompressedList.of(alleles, lists.partitioning());
    }
}
