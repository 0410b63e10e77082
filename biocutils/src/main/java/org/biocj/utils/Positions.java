package org.biocj.utils;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * A resolved {@link Subscript}: positions that are known to fit a source of one length. Consecutive positions are kept
 * as a range, so that taking them needs no copy.
 */
public final class Positions implements Subscript, NotABean {
    /** Stands for a row that the source does not have, such as a join's miss. */
    public static final int MISSING = -1;

    static final long NO_MARK = Long.MIN_VALUE;

    private final int sourceLength;
    private final int start;
    private final int size;
    private final int @Nullable [] scattered;
    private final boolean hasMissing;

    private Positions(int sourceLength, int start, int size, int @Nullable [] scattered, boolean hasMissing) {
        this.sourceLength = sourceLength;
        this.start = start;
        this.size = size;
        this.scattered = scattered;
        this.hasMissing = hasMissing;
    }

    /** From one position up to, but not including, another. */
    public static Positions range(int sourceLength, int from, int to) {
        return range("take", sourceLength, from, to);
    }

    static Positions range(String operation, int sourceLength, int from, int to) {
        if (from < 0 || from > to || to > sourceLength) {
            throw new IllegalArgumentException(
                    operation + ": range " + from + ":" + to + " does not fit length " + sourceLength);
        }
        return new Positions(sourceLength, from, to - from, null, false);
    }

    /** These positions, which may include {@link #MISSING}. The array is not copied, and must not change afterwards. */
    public static Positions adopt(int sourceLength, int[] positions) {
        return checked("take", sourceLength, positions, MISSING);
    }

    /** This many missing rows. */
    public static Positions missing(int sourceLength, int count) {
        int[] positions = new int[count];
        Arrays.fill(positions, MISSING);
        return adopt(sourceLength, positions);
    }

    static Positions checked(String operation, int sourceLength, int[] positions, long missingMark) {
        boolean hasMissing = false;
        boolean consecutive = true;
        for (int i = 0; i < positions.length; i++) {
            int position = positions[i];
            if (position == missingMark) {
                positions[i] = MISSING;
                hasMissing = true;
            } else if (position < 0 || position >= sourceLength) {
                throw new IllegalArgumentException(
                        operation + ": position " + position + " is out of bounds for length " + sourceLength);
            }
            consecutive &= position == positions[0] + i;
        }
        return consecutive && !hasMissing
                ? new Positions(sourceLength, positions.length == 0 ? 0 : positions[0], positions.length, null, false)
                : new Positions(sourceLength, 0, positions.length, positions, hasMissing);
    }

    /** The length of what these positions point into. */
    public int sourceLength() {
        return sourceLength;
    }

    /** How many positions there are. */
    public int length() {
        return size;
    }

    /** One position, or {@link #MISSING}. */
    public int get(int index) {
        return scattered != null ? scattered[index] : start + Objects.checkIndex(index, size);
    }

    /** Whether any position is {@link #MISSING}. */
    public boolean hasMissing() {
        return hasMissing;
    }

    /** Whether the positions are consecutive and ascending, or there are none. */
    public boolean isRange() {
        return scattered == null;
    }

    /**
     * Whether these are all positions of a source, in order, so that taking them changes nothing.
     *
     * @throws IllegalArgumentException if they were resolved for another length
     */
    public boolean isAllOf(int length) {
        return resolve("take", length, Names.NONE).isRange() && size == length;
    }

    /** Some of these positions: taking the result equals taking these, then taking {@code next} from that. */
    public Positions then(Positions next) {
        if (next.isAllOf(size)) {
            return this;
        }
        if (isRange() && next.isRange()) {
            return range(sourceLength, start + next.start, start + next.start + next.size);
        }
        int[] composed = new int[next.size];
        for (int i = 0; i < composed.length; i++) {
            int position = next.get(i);
            composed[i] = position == MISSING ? MISSING : get(position);
        }
        return adopt(sourceLength, composed);
    }

    /**
     * For each position of the source, where these positions first have it, or {@link #MISSING}. Taking that from something
     * computed on a subset puts it back in the source's order.
     */
    public Positions inverse() {
        int[] places = new int[sourceLength];
        Arrays.fill(places, MISSING);
        for (int place = size - 1; place >= 0; place--) {
            if (get(place) != MISSING) {
                places[get(place)] = place;
            }
        }
        return adopt(size, places);
    }

    /** The positions, {@link #MISSING} included. */
    public IntStream stream() {
        return scattered != null ? Arrays.stream(scattered) : IntStream.range(start, start + size);
    }

    /** The positions as a column, counted from 0, and missing where they are. R counts from 1: add that for its users. */
    public IntegerList toColumn() {
        return IntegerList.adopt(stream()
                .map(position -> position == MISSING ? IntegerList.MISSING : position)
                .toArray());
    }

    int start() {
        return start;
    }

    /** The positions without a copy, where they are stored; callers only read. */
    int[] array() {
        return scattered != null ? scattered : stream().toArray();
    }

    @Override
    public Positions complement() {
        BitSet left = new BitSet(sourceLength);
        left.set(0, sourceLength);
        stream().filter(position -> position != MISSING).forEach(left::clear);
        return adopt(sourceLength, left.stream().toArray());
    }

    @Override
    public Positions resolve(String operation, int length, Names names) {
        if (length != sourceLength) {
            throw new IllegalArgumentException(
                    operation + ": the positions are for length " + sourceLength + ", but the length is " + length);
        }
        return this;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Positions other
                && sourceLength == other.sourceLength
                && Arrays.equals(array(), other.array());
    }

    @Override
    public int hashCode() {
        return 31 * sourceLength + Arrays.hashCode(array());
    }

    @Override
    public String toString() {
        return Text.summary("positions", size, i -> get(i) == MISSING ? "NA" : Integer.toString(get(i)));
    }
}
