package org.biocj.io.hts.sam;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.biocj.utils.spi.ScratchFile;

/**
 * Pairs reads as Rsamtools does, in a file of any order. Whenever the file moves to another position, a first and a last read
 * that point to each other become a pair. If more than two do by then, none of them is paired.
 *
 * <p>Only reads that wait for their mates are kept. If they outgrow their room, they and all later reads go to temporary
 * files, such that mates share a file, and each file is then paired on its own.
 */
final class Mates implements Closeable {
    /** What a read that waits takes in memory, apart from its key. */
    private static final int OVERHEAD = 160;

    private static final int PART_BITS = 6;
    private static final int MOST_DEPTH = 4;
    private static final int PART_BUFFER = 1 << 14;

    /** One read, or several with the same key. */
    static final class Mate {
        /** Equal for mates: their name, both places, and the flags that must agree. */
        final ByteBuffer key;

        int firsts;
        int lasts;
        int feature;

        /** How often the position had changed before the read. */
        long step;

        Mate(byte[] key, int firsts, int lasts, int feature, long step) {
            this.key = ByteBuffer.wrap(key);
            this.firsts = firsts;
            this.lasts = lasts;
            this.feature = feature;
            this.step = step;
        }

        /** A read that has an aligned mate, and is either the first or the last of the two. */
        static Mate of(Records read, int feature, long step) {
            boolean isFirst = read.has(Records.FIRST);
            long own = place(read.sequence(), read.start());
            long other = place(read.mateSequence(), read.mateStart());
            int opposed = read.has(Records.REVERSE) == read.has(Records.MATE_REVERSE) ? 0 : 1;
            int nameLength = read.nameEnd() - read.nameStart();
            ByteBuffer key = ByteBuffer.allocate(nameLength + 2 * Long.BYTES + Short.BYTES)
                    .put(read.bytes, read.nameStart(), nameLength)
                    .putLong(isFirst ? own : other)
                    .putLong(isFirst ? other : own)
                    .putShort((short) ((read.flag() & (Records.PROPER | Records.SECONDARY)) | opposed));
            return new Mate(key.array(), isFirst ? 1 : 0, isFirst ? 0 : 1, feature, step);
        }

        boolean isComplete() {
            return firsts > 0 && lasts > 0;
        }
    }

    private final IntConsumer pairs;
    private final long room;
    private final int depth;
    private final Map<ByteBuffer, Mate> waiting = new HashMap<>();
    private final List<Mate> complete = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private long size;
    private long step;

    /** Tells the listener of each pair's feature, and keeps about so many bytes in memory. */
    Mates(IntConsumer pairs, long room) {
        this(pairs, room, 0);
    }

    private Mates(IntConsumer pairs, long room, int depth) {
        this.pairs = pairs;
        this.room = room;
        this.depth = depth;
    }

    static long place(int sequence, int start) {
        return (long) sequence << Integer.SIZE | Integer.toUnsignedLong(start);
    }

    void add(Mate read) throws IOException {
        if (!parts.isEmpty()) {
            partOf(read).add(read);
            return;
        } else if (read.step != step) {
            resolve();
            step = read.step;
        }
        Mate known = waiting.putIfAbsent(read.key, read);
        boolean wasComplete = known != null && known.isComplete();
        if (known == null) {
            known = read;
            size += OVERHEAD + read.key.capacity();
        } else {
            known.firsts += read.firsts;
            known.lasts += read.lasts;
            known.feature = FeatureFinder.union(known.feature, read.feature);
        }
        if (known.isComplete() && !wasComplete) {
            complete.add(known);
        }
        if (size > room && depth < MOST_DEPTH) {
            spill();
        }
    }

    private void resolve() {
        for (Mate mates : complete) {
            waiting.remove(mates.key);
            size -= OVERHEAD + mates.key.capacity();
            if (mates.firsts == 1 && mates.lasts == 1) {
                pairs.accept(mates.feature);
            }
        }
        complete.clear();
    }

    private void spill() throws IOException {
        while (parts.size() < 1 << PART_BITS) {
            parts.add(new Part());
        }
        for (Mate read : waiting.values()) {
            read.step = step;
            partOf(read).add(read);
        }
        waiting.clear();
        complete.clear();
    }

    private Part partOf(Mate read) {
        int mixed = read.key.hashCode() * 0x9E3779B9;
        return parts.get(mixed << (depth * PART_BITS) >>> (Integer.SIZE - PART_BITS));
    }

    /** Pairs what is left at the end of the file. */
    void finish() throws IOException {
        resolve();
        for (Part part : parts) {
            try (Mates inner = new Mates(pairs, room, depth + 1)) {
                part.replay(inner);
                inner.finish();
            }
        }
    }

    @Override
    public void close() {
        parts.forEach(part -> part.file.close());
    }

    /** Reads in a temporary file, in blocks that start with their length. */
    private static final class Part {
        final ScratchFile file = new ScratchFile();
        private final ByteBuffer block = ByteBuffer.allocate(PART_BUFFER).position(Integer.BYTES);

        Part() throws IOException {}

        void add(Mate read) throws IOException {
            if (block.remaining() < read.key.capacity() + 4 * Integer.BYTES + Long.BYTES) {
                flush();
            }
            block.putInt(read.key.capacity()).put(read.key.array());
            block.putInt(read.firsts).putInt(read.lasts).putInt(read.feature).putLong(read.step);
        }

        private void flush() throws IOException {
            file.append(block.putInt(0, block.position()).array(), 0, block.position());
            block.position(Integer.BYTES);
        }

        void replay(Mates target) throws IOException {
            flush();
            for (long offset = 0; offset < file.size(); offset += block.limit()) {
                file.read(offset, block.clear().array(), 0, (int) Math.min(PART_BUFFER, file.size() - offset));
                block.limit(block.getInt());
                while (block.hasRemaining()) {
                    byte[] key = new byte[block.getInt()];
                    block.get(key);
                    target.add(new Mate(key, block.getInt(), block.getInt(), block.getInt(), block.getLong()));
                }
            }
            file.close();
        }
    }
}
