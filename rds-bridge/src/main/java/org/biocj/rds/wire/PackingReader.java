package org.biocj.rds.wire;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;
import org.biocj.rds.literal.RLogical;
import org.biocj.rds.literal.RVector;
import org.biocj.utils.IntegerList;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of vectors into stores, a stretch at a time. */
final class PackingReader {
    private static final int STRETCH = 1 << 12;

    private final ValueReader values;
    private final Room room;
    private final List<Pool> pools = new ArrayList<>();
    private int[] integers = new int[0];
    private double[] doubles = new double[0];

    /** A store that can be read once the file is parsed. */
    private static final class Pool implements NumberStore {
        private final Packer packer;
        private @Nullable NumberStore finished;

        Pool(Room room) {
            packer = new Packer(room);
        }

        @Override
        public long length() {
            return finished == null ? Long.MAX_VALUE : finished.length();
        }

        @Override
        public void copyTo(long from, double[] target, int offset, int count) {
            Objects.requireNonNull(finished).copyTo(from, target, offset, count);
        }

        @Override
        public void copyTo(long from, int[] target, int offset, int count) {
            Objects.requireNonNull(finished).copyTo(from, target, offset, count);
        }

        @Override
        public boolean isInMemory() {
            return Objects.requireNonNull(finished).isInMemory();
        }
    }

    PackingReader(ValueReader values, Room room) {
        this.values = values;
        this.room = room;
    }

    RVector packed(int type, int length) throws IOException {
        Packer packer = new Packer(room);
        boolean regular = read(type, length, packer);
        NumberStore store = packer.finish();
        return regular
                ? RVector.packed(valueType(type), store)
                : RLogical.of((IntegerList) ValueType.INTEGER.list(store));
    }

    /** Integers or doubles. Each place in the pairs has a pool, since its numbers are alike. */
    RVector pooled(int type, int length, int place) throws IOException {
        while (pools.size() <= place) {
            pools.add(new Pool(room));
        }
        Pool pool = pools.get(place);
        long start = pool.packer.length();
        read(type, length, pool.packer);
        return RVector.packed(valueType(type), pool.window(start, length));
    }

    void finish() {
        pools.forEach(pool -> pool.finished = pool.packer.finish());
    }

    private static ValueType valueType(int type) {
        return type == HeaderWord.DOUBLE
                ? ValueType.DOUBLE
                : type == HeaderWord.INTEGER ? ValueType.INTEGER : ValueType.BOOLEAN;
    }

    /** Says false if a logical is true by another code than 1. */
    private boolean read(int type, int length, Packer packer) throws IOException {
        if (integers.length == 0) {
            integers = new int[STRETCH];
            doubles = new double[STRETCH];
        }
        boolean regular = true;
        for (int left = length; left > 0; left -= STRETCH) {
            int count = Math.min(left, STRETCH);
            if (type == HeaderWord.DOUBLE) {
                values.readDoubles(doubles, 0, count);
                packer.add(doubles, 0, count);
            } else {
                values.readInts(integers, 0, count);
                packer.add(integers, 0, count);
            }
            for (int i = 0; type == HeaderWord.LOGICAL && i < count; i++) {
                regular &= integers[i] >>> 1 == 0 || integers[i] == IntegerList.MISSING;
            }
        }
        return regular;
    }
}
