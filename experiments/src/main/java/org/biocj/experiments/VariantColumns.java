package org.biocj.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.CompressedStringList;
import org.biocj.lists.Partitioning;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;

/** The columns of the row data that make an experiment's rows variants. */
final class VariantColumns {
    static final String REF = "REF";
    static final String ALT = "ALT";
    static final String QUAL = "QUAL";
    static final String FILTER = "FILTER";
    static final String INFO = "INFO";
    static final List<String> ALL = List.of(REF, ALT, QUAL, FILTER, INFO);

    private static final Pattern WHOLE = Pattern.compile("\\d{1,10}");

    private VariantColumns() {}

    /** The row data with each of these columns in its proper type. */
    static BiocFrame typed(BiocFrame data) {
        if (!data.columnNames().contains(REF)) {
            throw new IllegalArgumentException("Variants: the row data has no column \"REF\"");
        }
        BiocFrame typed = data;
        for (String name : ALL) {
            if (data.columnNames().contains(name)) {
                Column column = typed(name, data.column(name));
                typed = column.getClass() == data.column(name).getClass() ? typed : typed.withColumn(name, column);
            }
        }
        return typed;
    }

    private static Column typed(String name, Column column) {
        String label = "Variants: " + name;
        return switch (name) {
            case REF -> {
                if (column instanceof XStringSet letters && letters.alphabet() != Alphabet.DNA) {
                    throw new IllegalArgumentException(label + " is " + column.typeName() + ", but DNA is expected");
                }
                yield column instanceof XStringSet
                        ? column
                        : XStringSet.of(Alphabet.DNA, Bioc.cast(column, StringList.class, label));
            }
            case ALT ->
                column instanceof CompressedList<?> list
                        ? (list instanceof CompressedStringList ? list : list.relist(text(list.unlist(), label)))
                        : text(column, label);
            case QUAL -> Bioc.cast(column, DoubleList.class, label);
            case FILTER -> text(column, label);
            default -> NamedParts.as("Variants", name, column, BiocFrame.class);
        };
    }

    private static StringList text(Column column, String label) {
        return column instanceof XStringSet set ? set.letters() : Bioc.cast(column, StringList.class, label);
    }

    /** New row data, with those of these columns that it lacks from the present. */
    static BiocFrame keeping(BiocFrame present, BiocFrame data) {
        BiocFrame all = data;
        for (String name : ALL) {
            if (present.columnNames().contains(name) && !data.columnNames().contains(name)) {
                all = all.withColumn(name, present.column(name));
            }
        }
        return all;
    }

    static GRanges spans(GRanges ranges, BiocFrame info) {
        if (!info.columnNames().contains("END")) {
            return ranges;
        }
        Column stated = info.column("END");
        IntegerList starts = ranges.ranges().starts();
        int[] ends = new int[ranges.length()];
        IntegerList ofRef = ranges.ranges().ends();
        Arrays.setAll(ends, row -> {
            int own = ofRef.getOrElse(row, IntegerList.MISSING);
            double end = stated instanceof CompressedList<?> lists ? number(lists.get(row), 0) : number(stated, row);
            return own != IntegerList.MISSING && end == (int) end && end >= starts.get(row) ? (int) end : own;
        });
        return ranges.withRanges(IRanges.fromEnds(starts, IntegerList.adopt(ends)));
    }

    private static double number(Column values, int row) {
        if (row >= values.length() || values.isMissing(row)) {
            return Double.NaN;
        } else if (values instanceof IntegerList integers) {
            return integers.get(row);
        } else if (values instanceof DoubleList doubles) {
            return doubles.get(row);
        }
        // Where the header lacks END, several values are one text.
        String first = values.cell(row).split(",", 2)[0];
        return WHOLE.matcher(first).matches() ? Double.parseDouble(first) : Double.NaN;
    }

    /** Single alleles as lists of one, or of none where they are missing. */
    static CompressedStringList listed(StringList alleles) {
        int[] lengths = new int[alleles.length()];
        Arrays.setAll(lengths, row -> alleles.isMissing(row) ? 0 : 1);
        return CompressedStringList.from(
                CompressedList.of(Bioc.dropMissing(alleles), Partitioning.fromLengths(IntegerList.adopt(lengths))));
    }
}
