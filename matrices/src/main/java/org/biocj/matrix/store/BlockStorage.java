package org.biocj.matrix.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.spi.ScratchFile;
import org.jspecify.annotations.Nullable;

/**
 * Keeps short blocks of bytes: side by side in slabs, which the garbage collector need not copy, or in a temporary file.
 * A block's address is its slab and its place there, or the complement of its place in the file.
 */
final class BlockStorage {
    /** At most a quarter of a buffer, and just under a power of two, so that a slab with its header fills whole regions of the heap. */
    private static final int LARGEST_SLAB =
            Integer.highestOneBit(Math.max(1 << 20, MemoryBudget.BUFFER.count(4, 1 << 24))) - 64;

    private final Room room;
    private final List<byte[]> slabs = new ArrayList<>();
    private byte[] open = new byte[0];
    private int filled;
    private @Nullable ScratchFile file;

    BlockStorage(Room room) {
        this.room = room;
    }

    /** Keeps the start of an array, and gives its address. */
    long add(byte[] bytes, int count) {
        try {
            if (file == null && open.length - filled < count) {
                int size = (int) Math.max(count, Math.min(LARGEST_SLAB, 4L * open.length));
                if (room.allowsMemory(size)) {
                    open = new byte[size];
                    slabs.add(open);
                    filled = 0;
                } else {
                    file = new ScratchFile();
                }
            }
            if (file != null) {
                return ~file.append(bytes, 0, count);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        System.arraycopy(bytes, 0, open, filled, count);
        filled += count;
        return (slabs.size() - 1L) << Integer.SIZE | (filled - count);
    }

    /** Gives back the unused end of the last slab, if that is much. */
    void trim() {
        if (open.length - filled > open.length / 8) {
            open = Arrays.copyOf(open, filled);
            slabs.set(slabs.size() - 1, open);
        }
    }

    /** An array that holds a stretch of a block, from {@link #placeOf} on. */
    byte[] holder(long address, int skipped, int count) {
        if (address >= 0) {
            return slabs.get((int) (address >>> Integer.SIZE));
        }
        try {
            byte[] bytes = new byte[count];
            Objects.requireNonNull(file).read(~address + skipped, bytes, 0, count);
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static int placeOf(long address, int skipped) {
        return address >= 0 ? (int) address + skipped : 0;
    }

    boolean isInMemory() {
        return file == null;
    }

    /** Frees the temporary file now, and not only when the garbage collector finds it. */
    void discard() {
        if (file != null) {
            file.close();
        }
    }
}
