package org.biocj.utils;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import org.biocj.utils.sort.RadixSort;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * A list of complex numbers: R's complex vector. They sort by real part, then by imaginary part.
 *
 * <pre>{@code
 * ComplexList roots = ComplexList.of(new Complex(0, 1), new Complex(0, -1));
 * double lowest = Bioc.sort(roots).get(0).imaginary(); // -1.0
 * }</pre>
 */
public final class ComplexList extends AtomicList<ComplexList, Complex> {
    private final double[] pairs;

    private ComplexList(double[] pairs, View view) {
        super(view);
        this.pairs = pairs;
    }

    /** A list of these values, without names. Null stands for a missing one. */
    public static ComplexList of(@Nullable Complex... values) {
        double[] pairs = new double[2 * values.length];
        for (int i = 0; i < values.length; i++) {
            Complex value = values[i];
            pairs[2 * i] = value == null ? DoubleList.MISSING : value.real();
            pairs[2 * i + 1] = value == null ? DoubleList.MISSING : value.imaginary();
        }
        return adopt(pairs);
    }

    /** A list of the collection's values, in its order, without names. Null stands for a missing one. */
    public static ComplexList copyOf(Collection<? extends @Nullable Complex> values) {
        return of(values.toArray(new Complex[0]));
    }

    /** Takes over an array of alternating real and imaginary parts without a copy. It must not change afterwards. */
    public static ComplexList adopt(double[] pairs) {
        if (pairs.length % 2 != 0) {
            throw new IllegalArgumentException("adopt: " + pairs.length + " doubles do not make whole pairs");
        }
        return new ComplexList(pairs, View.whole(pairs.length / 2));
    }

    /** Starts a list to which values are added one at a time. */
    public static Builder<ComplexList, Complex> builder() {
        return new Builder<>(ComplexList::copyOf);
    }

    /**
     * The value at a position, counted from 0.
     *
     * @throws NoSuchElementException if it is missing; see {@link #getOrNull}
     */
    public Complex get(int row) {
        return new Complex(pairs[2 * present(row)], part(row, 1));
    }

    /**
     * The first value that has this name.
     *
     * @throws IllegalArgumentException if no value has the name
     * @throws NoSuchElementException if the value is missing
     */
    public Complex get(String name) {
        return get(named(name));
    }

    /**
     * Copies {@code count} numbers, starting at position {@code from}, into an array as alternating real and imaginary
     * parts. {@code targetOffset} counts doubles.
     */
    public void copyTo(int from, double[] target, int targetOffset, int count) {
        System.arraycopy(pairs, 2 * stretch(from, count), target, targetOffset, 2 * count);
    }

    private double part(int row, int which) {
        return pairs[2 * at(row) + which];
    }

    private DoubleList half(int which) {
        double[] parts = new double[length];
        Arrays.setAll(parts, i -> isMissing(i) ? DoubleList.MISSING : part(i, which));
        return DoubleList.adopt(parts);
    }

    /** The real parts as {@code re}, and the imaginary ones as {@code im}. */
    @Override
    public List<ColumnPart> parts() {
        return List.of(new ColumnPart("re", half(0)), new ColumnPart("im", half(1)));
    }

    @Override
    public List<Column> keys() {
        return List.of(half(0), half(1));
    }

    @Override
    public boolean isMissing(int row) {
        return DoubleList.isMissingValue(part(row, 0)) || DoubleList.isMissingValue(part(row, 1));
    }

    @Override
    public String typeName() {
        return "complex";
    }

    @Override
    ComplexList view(View view) {
        return new ComplexList(pairs, view);
    }

    @Override
    ComplexList gather(Positions rows) {
        double[] gathered = new double[Sizes.checked("take", 2L * rows.length())];
        Arrays.setAll(gathered, i -> rows.get(i / 2) < 0 ? DoubleList.MISSING : part(rows.get(i / 2), i % 2));
        return adopt(gathered);
    }

    @Override
    ComplexList join(List<ComplexList> parts, int total) {
        double[] joined = new double[Sizes.checked("combine", 2L * total)];
        int filled = 0;
        for (ComplexList part : parts) {
            part.copyTo(0, joined, filled, part.length);
            filled += 2 * part.length;
        }
        return adopt(joined);
    }

    @Override
    ComplexList single(Complex value) {
        return of(value);
    }

    @Override
    Complex boxed(int row) {
        return get(row);
    }

    @Override
    long key(int row) {
        return 31 * partKey(row, 0) + partKey(row, 1);
    }

    private long partKey(int row, int which) {
        return RadixSort.keyOf(part(row, which));
    }

    @Override
    boolean isUnordered(int row) {
        return Double.isNaN(part(row, 0)) || Double.isNaN(part(row, 1));
    }

    @Override
    int compare(int row, int otherRow) {
        int which = partKey(row, 0) == partKey(otherRow, 0) ? 1 : 0;
        return Long.compare(partKey(row, which), partKey(otherRow, which));
    }

    @Override
    boolean sameValue(int row, ComplexList other) {
        return partKey(row, 0) == other.partKey(row, 0) && partKey(row, 1) == other.partKey(row, 1);
    }
}
