package org.biocj.rds.base;

import java.lang.ref.WeakReference;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.ranges.GenomicRanges;
import org.biocj.ranges.IRanges;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Groups;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.UniqueNames;

/** Base R's data frames, and so tibbles and data.tables. A frame is written as one if it was read as one. */
public final class DataFrameMapping implements Mapping<BiocFrame> {
    private record Layout(boolean integerRowNames, boolean hasNames, boolean hadS4) {}

    /** R can be brought to store row names that it forbids, and they go back as they came. A subset lets go of them. */
    private record RowNamesAsRead(WeakReference<Names> names) {}

    @Override
    public Class<BiocFrame> type() {
        return BiocFrame.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return in.node() instanceof RList && in.classes().contains("data.frame") && in.has("row.names");
    }

    @Override
    public BiocFrame read(NodeReader in) {
        Vectors.claimExactClass(in, "data.frame");
        AtomicList<?, ?> stored = Vectors.values(in.slot("row.names").node());
        in.remember(new Layout(
                !(stored instanceof StringList),
                in.has("names"),
                in.value(RList.class).values().stream().anyMatch(RS4.class::isInstance)));
        BiocFrame frame = read(in, stored);
        in.remember(new RowNamesAsRead(new WeakReference<>(frame.rowNames())));
        return frame;
    }

    private static BiocFrame read(NodeReader in, AtomicList<?, ?> stored) {
        if (stored instanceof StringList names) {
            return FrameColumns.read(in, names.length()).withRowNames(Names.from(names));
        }
        IntegerList numbers = Bioc.cast(stored, IntegerList.class);
        if (numbers.length() == 2 && numbers.isMissing(0)) {
            return FrameColumns.read(in, Math.abs(numbers.get(1)));
        }
        BiocFrame frame = FrameColumns.read(in, numbers.length());
        return numbers.length() == 0
                ? frame
                : frame.withRowNames(Names.copyOf(
                        numbers.stream().mapToObj(Integer::toString).toList()));
    }

    /** Only a DataFrame has room for data about columns and for metadata, and can show Bioconductor's columns. */
    @Override
    public boolean writes(BiocFrame frame, NodeWriter out) {
        return frame.columnData().columnCount() == 0
                && frame.metadata().length() == 0
                && (out.recall(Layout.class).filter(Layout::hadS4).isPresent()
                        || frame.columns().stream().noneMatch(DataFrameMapping::needsBioconductor));
    }

    private static boolean needsBioconductor(Column column) {
        if (column instanceof CompressedList<?> list) {
            return list.elementMetadata().columnCount() > 0
                    || list.metadata().length() > 0
                    || needsBioconductor(list.unlist());
        }
        return column instanceof GenomicRanges || column instanceof IRanges || column instanceof XStringSet;
    }

    /** A column in base R's terms. */
    private Object inBase(String step, Column column, NodeWriter out) {
        if (column instanceof BiocFrame nested && writes(nested, out)) {
            // A frame may also stand for a class of base R, such as POSIXlt.
            boolean isOtherClass = UnclaimedParts.of(nested)
                    .filter(unclaimed -> unclaimed.mapping() instanceof LocalTimeMapping
                            || (unclaimed.mapping() instanceof RecordMapping records && records.writes(nested, out)))
                    .isPresent();
            return isOtherClass ? nested : out.write(step, nested, this);
        } else if (column instanceof CompressedList<?> list) {
            return NamedList.copyOf(IntStream.range(0, list.length())
                            .mapToObj(i -> list.isMissing(i) ? null : inBase(step, list.get(i), out))
                            .toList())
                    .withNames(list.names())
                    .withExtras(list.extras().afterConversion("a plain list"));
        }
        return column instanceof Rle<?> runs ? runs.decode() : column;
    }

    @Override
    public RNode write(BiocFrame frame, NodeWriter out) {
        Layout layout = out.recall(Layout.class).orElse(new Layout(false, true, false));
        RVector list =
                FrameColumns.write(frame, out, (step, column) -> layout.hadS4() ? column : inBase(step, column, out));
        boolean unnamed = !layout.hasNames()
                && frame.columnNames().values().asList().stream().allMatch(""::equals);
        return (unnamed ? list.withAttributes(Attributes.EMPTY) : list)
                .withAttribute("class", RString.of("data.frame"))
                .withAttribute("row.names", rowNames(frame, layout, out));
    }

    private static RNode rowNames(BiocFrame frame, Layout layout, NodeWriter out) {
        if (!frame.rowNames().isPresent()) {
            return frame.rowCount() == 0 ? RInteger.of() : RInteger.of(IntegerList.MISSING, -frame.rowCount());
        }
        StringList names = frame.rowNames().values();
        boolean asRead = out.recall(RowNamesAsRead.class)
                .filter(read -> frame.rowNames().equals(read.names().get()))
                .isPresent();
        if (!asRead && (names.hasMissing() || Groups.of(names).count() < names.length())) {
            out.warn("repeated or missing row names are made unique, as a data frame requires");
            return RString.of(StringList.copyOf(UniqueNames.of(
                    IntStream.range(0, names.length()).mapToObj(names::cell).toList())));
        }
        boolean integers = layout.integerRowNames()
                && !names.hasMissing()
                && names.stream().allMatch(name -> name.matches("0|-?[1-9][0-9]{0,8}"));
        return integers ? RInteger.of(names.stream().mapToInt(Integer::parseInt).toArray()) : RString.of(names);
    }
}
