package org.biocj.matrix.store;

import static org.biocj.matrix.store.PackedNumbers.BLOCK;

import java.util.Arrays;
import org.biocj.utils.IntegerList;

/**
 * Makes a {@link NumberStore} of the numbers that are added to it, on one thread at a time. Each block of 4,096 numbers gets
 * the narrowest form that holds all of them exactly: a small count takes one byte.
 *
 * <pre>{@code
 * Packer packer = new Packer(Room.SPARE_MEMORY);
 * packer.add(new int[] {3, 1, 4}, 0, 3);
 * double last = packer.finish().get(2); // 4.0
 * }</pre>
 */
public final class Packer {
    private final BlockStorage storage;
    private long[] addresses = new long[4];
    private PackedForm[] widths = new PackedForm[4];
    private int blocks;

    // The open block. Its arrays grow as needed, since most matrices that a program makes are small.
    private PackedForm width = PackedForm.BYTE;
    private byte[] open = new byte[0];
    private int filled;
    private int[] wholes = new int[0];
    private double[] doubles = new double[0];

    /** A packer whose numbers may lie in this room. */
    public Packer(Room room) {
        storage = new BlockStorage(room);
    }

    /** How many numbers have been added. */
    public long length() {
        return (long) blocks * BLOCK + filled;
    }

    /** Adds a stretch of integers. */
    public void add(int[] values, int from, int count) {
        for (int done = 0; done < count; ) {
            int step = Math.min(count - done, BLOCK - filled);
            makeRoom(PackedForm.of(values, from + done, step), step);
            width.put(values, from + done, step, open, filled * width.bytes);
            done += advance(step);
        }
    }

    /** Adds a stretch of doubles. */
    public void add(double[] values, int from, int count) {
        for (int done = 0; done < count; ) {
            int step = Math.min(count - done, BLOCK - filled);
            if (PackedForm.areWhole(values, from + done, step, wholes(step))) {
                add(wholes, 0, step);
            } else {
                makeRoom(PackedForm.ofFractions(values, from + done, step), step);
                width.put(values, from + done, step, open, filled * width.bytes);
                advance(step);
            }
            done += step;
        }
    }

    /** Adds a stretch of a store. */
    public void add(NumberStore source, long from, int count) {
        if (source instanceof StoreWindow window) {
            add(window.whole(), window.start() + from, count);
        } else if (source instanceof PackedNumbers packed) {
            packed.forEachPiece(from, count, (form, bytes, at, done, step) -> addPacked(form, bytes, at, step));
        } else {
            boolean integers = source instanceof ListStore store && store.list() instanceof IntegerList;
            for (int done = 0; done < count; ) {
                int step = Math.min(count - done, BLOCK - filled);
                if (integers) {
                    source.copyTo(from + done, wholes(step), 0, step);
                    add(wholes, 0, step);
                } else {
                    source.copyTo(from + done, doubles(step), 0, step);
                    add(doubles, 0, step);
                }
                done += step;
            }
        }
    }

    private void addPacked(PackedForm form, byte[] bytes, int at, int count) {
        for (int done = 0; done < count; ) {
            int step = Math.min(count - done, BLOCK - filled);
            makeRoom(form, step);
            convert(form, bytes, at + done * form.bytes, step, filled * width.bytes);
            done += advance(step);
        }
    }

    /** Puts packed numbers into the open block. */
    private void convert(PackedForm form, byte[] bytes, int at, int count, int to) {
        if (form == width) {
            System.arraycopy(bytes, at, open, to, count * form.bytes);
        } else if (form.isWhole()) {
            int[] unpacked = new int[count];
            form.get(bytes, at, unpacked, 0, count);
            width.put(unpacked, 0, count, open, to);
        } else {
            double[] unpacked = new double[count];
            form.get(bytes, at, unpacked, 0, count);
            width.put(unpacked, 0, count, open, to);
        }
    }

    private void makeRoom(PackedForm needed, int count) {
        PackedForm before = width;
        width = filled == 0 ? needed : before.join(needed);
        int size = (filled + count) * width.bytes;
        if (open.length < size) {
            open = Arrays.copyOf(open, Math.min(BLOCK * Double.BYTES, 2 * size));
        }
        if (width != before) {
            convert(before, open, 0, filled, 0);
        }
    }

    private int advance(int count) {
        filled += count;
        if (filled == BLOCK) {
            shelve();
            blocks++;
            filled = 0;
        }
        return count;
    }

    private void shelve() {
        if (blocks == addresses.length) {
            addresses = Arrays.copyOf(addresses, 2 * blocks);
            widths = Arrays.copyOf(widths, 2 * blocks);
        }
        addresses[blocks] = storage.add(open, filled * width.bytes);
        widths[blocks] = width;
    }

    private int[] wholes(int count) {
        wholes = wholes.length < count ? new int[Math.min(BLOCK, 2 * count)] : wholes;
        return wholes;
    }

    private double[] doubles(int count) {
        doubles = doubles.length < count ? new double[Math.min(BLOCK, 2 * count)] : doubles;
        return doubles;
    }

    /** The numbers. Nothing may be added afterwards. */
    public NumberStore finish() {
        if (filled > 0) {
            shelve();
        }
        storage.trim();
        return new PackedNumbers(storage, addresses, widths, length());
    }
}
