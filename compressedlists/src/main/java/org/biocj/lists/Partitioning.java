package org.biocj.lists;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.internal.ElementLines;
import org.biocj.utils.spi.Derived;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the positions from 0 into consecutive parts, which may be empty and may have names. A missing part covers no
 * positions; it is what a join's miss leaves in a compressed list.
 */
public final class Partitioning implements Named, Extensible {
    /** Experiments without ranges have an empty part for each gene, which all with so many genes share. */
    private static volatile WeakReference<int[]> lastZeros = new WeakReference<>(new int[0]);

    private final int[] ends;
    private final BitSet missing;
    private final Names names;
    private final Extras extras;
    private final Derived<IntegerList> starts = new Derived<>();
    private final Derived<IntegerList> lengths = new Derived<>();

    private Partitioning(int[] ends, BitSet missing, Names names, Extras extras) {
        this.ends = ends;
        this.missing = missing;
        this.names = names;
        this.extras = extras;
    }

    /** Parts that end before these positions, with the list's names. The ends must not go backwards. */
    public static Partitioning fromEnds(IntegerList ends) {
        int[] copy = new int[ends.length()];
        ends.copyTo(0, copy, 0, copy.length);
        for (int i = 0, start = 0; i < copy.length; start = copy[i++]) {
            if (copy[i] < start) {
                throw new IllegalArgumentException(
                        "Partitioning: part " + i + " ends at " + ends.cell(i) + ", before its start at " + start);
            }
        }
        return new Partitioning(shared(copy), new BitSet(), ends.names(), Extras.NONE);
    }

    private static int[] shared(int[] ends) {
        if (ends.length == 0 || ends[ends.length - 1] > 0) {
            return ends;
        }
        int[] zeros = lastZeros.get();
        if (zeros != null && zeros.length == ends.length) {
            return zeros;
        }
        lastZeros = new WeakReference<>(ends);
        return ends;
    }

    /** Parts of these lengths, with the list's names. A missing length gives a missing part. */
    public static Partitioning fromLengths(IntegerList lengths) {
        int[] ends = new int[lengths.length()];
        BitSet missing = new BitSet();
        long end = 0;
        for (int i = 0; i < ends.length; i++) {
            if (lengths.isMissing(i)) {
                missing.set(i);
            } else if (lengths.get(i) < 0) {
                throw new IllegalArgumentException(
                        "Partitioning: part " + i + " has length " + lengths.get(i) + ", but zero or more is expected");
            }
            end += lengths.getOrElse(i, 0);
            // A partitioning needs no array of its total length, so it may end where R's do.
            ends[i] = end <= Integer.MAX_VALUE ? (int) end : Sizes.checked("Partitioning", end);
        }
        return new Partitioning(ends, missing, lengths.names(), Extras.NONE);
    }

    /** A part for each of these collections, as long as it is. */
    public static Partitioning fromElements(List<? extends Collection<?>> elements) {
        return fromLengths(
                IntegerList.adopt(elements.stream().mapToInt(Collection::size).toArray()));
    }

    /** A part for each level of a {@link Bioc#factorize factorized} column, as long as the level is frequent. */
    public static Partitioning fromGrouping(Column grouping) {
        return fromLengths(Bioc.table(grouping));
    }

    /** The first position of a part. */
    public int start(int part) {
        return Objects.checkIndex(part, ends.length) == 0 ? 0 : ends[part - 1];
    }

    /** The position after a part's last. */
    public int end(int part) {
        return ends[part];
    }

    /** The first position of each part, with its name. */
    public IntegerList starts() {
        return starts.get(
                () -> IntegerList.range(0, ends.length).map(this::start).withNames(names));
    }

    /** The position after each part's last, with its name. */
    public IntegerList ends() {
        return IntegerList.adopt(ends).withNames(names);
    }

    /** How many positions all parts cover. */
    public int totalLength() {
        return ends.length == 0 ? 0 : ends[ends.length - 1];
    }

    /** The length of each part, with its name; missing for a missing part. */
    public IntegerList lengths() {
        return lengths.get(
                () -> IntegerList.range(0, ends.length).map(this::lengthOf).withNames(names));
    }

    private int lengthOf(int part) {
        return part == Positions.MISSING || missing.get(part) ? IntegerList.MISSING : end(part) - start(part);
    }

    /** The positions that these parts cover, one part after another. */
    Positions cover(Positions parts, int count) {
        if (parts.isRange()) {
            int from = count == 0 ? 0 : start(parts.get(0));
            return Positions.range(totalLength(), from, from + count);
        }
        int[] positions = new int[count];
        for (int i = 0, filled = 0; i < parts.length(); i++) {
            int part = parts.get(i);
            if (part != Positions.MISSING) {
                for (int position = start(part); position < ends[part]; position++) {
                    positions[filled++] = position;
                }
            }
        }
        return Positions.adopt(totalLength(), positions);
    }

    /** The number of parts. */
    @Override
    public int length() {
        return ends.length;
    }

    @Override
    public Names names() {
        return names;
    }

    @Override
    public Partitioning withNames(Names newNames) {
        return new Partitioning(ends, missing, newNames.requireLength("withNames", ends.length), extras);
    }

    @Override
    public Extras extras() {
        return extras;
    }

    @Override
    public Partitioning withExtras(Extras newExtras) {
        return new Partitioning(ends, missing, names, newExtras);
    }

    /** Parts as long as the chosen ones, laid end to end from 0. */
    @Override
    public Partitioning take(Positions parts) {
        if (parts.isAllOf(ends.length)) {
            return this;
        }
        IntegerList lengths =
                IntegerList.adopt(parts.stream().map(this::lengthOf).toArray());
        return fromLengths(lengths.withNames(names.take(parts))).withExtras(extras.afterTaking(Along.ROWS, parts));
    }

    @Override
    public Partitioning concatenate(Inputs<?> inputs) {
        return fromLengths(
                        inputs.as(Partitioning.class).map(Partitioning::lengths).combineRows())
                .withExtras(Extras.combine(Along.ROWS, inputs));
    }

    /** The {@link #ends} as {@code end}, and the {@link #lengths} as {@code width}. */
    @Override
    public List<ColumnPart> parts() {
        return List.of(new ColumnPart("end", ends()), new ColumnPart("width", lengths()));
    }

    @Override
    public boolean isMissing(int part) {
        return missing.get(Objects.checkIndex(part, ends.length));
    }

    @Override
    public String cell(int part) {
        return isMissing(part) ? "NA" : start(part) + ":" + end(part);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Partitioning other
                && Arrays.equals(ends, other.ends)
                && missing.equals(other.missing)
                && names.equals(other.names);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(ends) + names.hashCode();
    }

    @Override
    public String toString() {
        return "Partitioning with " + Text.count(ends.length, "part")
                + ElementLines.lines(ends.length, names::getOrNull, this::cell);
    }
}
