package org.biocj.utils.spi;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list that shares nearly all its memory with its changed copies, so that changing or appending one element at a
 * time takes about linear time in all. It is a shallow tree, and a change copies one path.
 *
 * @param <T> the type of the elements
 */
public final class SharingList<T extends @Nullable Object> extends AbstractList<T> implements RandomAccess {
    private static final int BITS = 6;
    private static final int WIDTH = 1 << BITS;

    private final @Nullable Object[] root;
    /** How many bits of a position lie below the root's. */
    private final int shift;

    private final int size;

    private SharingList(@Nullable Object[] root, int shift, int size) {
        this.root = root;
        this.shift = shift;
        this.size = size;
    }

    /** These elements, which are copied unless they are such a list. */
    public static <T extends @Nullable Object> SharingList<T> copyOf(List<T> elements) {
        if (elements instanceof SharingList<T> same) {
            return same;
        }
        @Nullable Object[] level = elements.toArray();
        int shift = 0;
        for (; level.length > WIDTH; shift += BITS) {
            @Nullable Object[] parents = new Object[(level.length - 1) / WIDTH + 1];
            for (int i = 0; i < parents.length; i++) {
                parents[i] = Arrays.copyOfRange(level, i * WIDTH, (i + 1) * WIDTH);
            }
            level = parents;
        }
        return new SharingList<>(level, shift, elements.size());
    }

    /** This list with the element at a position replaced or, at the position of its size, appended. */
    public SharingList<T> with(int position, @Nullable T element) {
        Objects.checkIndex(position, size + 1);
        boolean isFull = position >>> shift == WIDTH;
        int newShift = isFull ? shift + BITS : shift;
        return new SharingList<>(
                changed(isFull ? new Object[] {root} : root, newShift, position, element),
                newShift,
                Math.max(size, position + 1));
    }

    private static @Nullable Object[] changed(
            @Nullable Object[] node, int shift, int position, @Nullable Object element) {
        int slot = (position >>> shift) % WIDTH;
        @Nullable Object[] copy = Arrays.copyOf(node, Math.max(node.length, slot + 1));
        copy[slot] = shift == 0
                ? element
                : changed(
                        copy[slot] instanceof Object[] child ? child : new Object[0], shift - BITS, position, element);
        return copy;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // Each position has its path, and the leaves hold only elements.
    public T get(int position) {
        Objects.checkIndex(position, size);
        Object[] node = root;
        for (int bits = shift; bits > 0; bits -= BITS) {
            node = (Object[]) node[(position >>> bits) % WIDTH];
        }
        return (T) node[position % WIDTH];
    }

    @Override
    public int size() {
        return size;
    }
}
