package org.biocj.matrix.store;

import java.util.Optional;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;

/**
 * The numbers of a typed list.
 *
 * @param list booleans, integers or doubles
 */
record ListStore(AtomicList<?, ?> list) implements NumberStore {
    @Override
    public long length() {
        return list.length();
    }

    @Override
    public void copyTo(long from, double[] target, int offset, int count) {
        int start = (int) from;
        if (list instanceof DoubleList doubles) {
            doubles.copyTo(start, target, offset, count);
        } else if (list instanceof IntegerList integers) {
            for (int i = 0; i < count; i++) {
                target[offset + i] = NumberStore.widen(integers.getOrElse(start + i, IntegerList.MISSING));
            }
        } else {
            for (int i = 0; i < count; i++) {
                target[offset + i] = get(from + i);
            }
        }
    }

    @Override
    public void copyTo(long from, int[] target, int offset, int count) {
        if (list instanceof IntegerList integers) {
            integers.copyTo((int) from, target, offset, count);
        } else {
            NumberStore.super.copyTo(from, target, offset, count);
        }
    }

    @Override
    public double get(long position) {
        int at = (int) position;
        if (list.isMissing(at)) {
            return DoubleList.MISSING;
        } else if (list instanceof DoubleList doubles) {
            return doubles.get(at);
        }
        return list instanceof IntegerList integers ? integers.get(at) : ((BooleanList) list).get(at) ? 1 : 0;
    }

    @Override
    public NumberStore window(long from, long count) {
        return new ListStore(list.take(Positions.range(list.length(), (int) from, (int) (from + count))));
    }

    @Override
    public Optional<AtomicList<?, ?>> backingList() {
        return Optional.of(list);
    }

    @Override
    public boolean isInMemory() {
        return true;
    }
}
