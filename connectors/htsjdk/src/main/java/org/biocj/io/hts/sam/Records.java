package org.biocj.io.hts.sam;

import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.function.IntFunction;
import org.biocj.utils.Problem;
import org.biocj.utils.spi.Text;

/** A cursor over whole records in BAM's layout, which makes no object for a record. It checks each one that it moves to. */
final class Records {
    static final int PAIRED = 0x1;
    static final int PROPER = 0x2;
    static final int UNMAPPED = 0x4;
    static final int MATE_UNMAPPED = 0x8;
    static final int REVERSE = 0x10;
    static final int MATE_REVERSE = 0x20;
    static final int FIRST = 0x40;
    static final int LAST = 0x80;
    static final int SECONDARY = 0x100;

    /** The bytes before a record's name, its own length included. */
    static final int FIXED = 36;

    static final String OPERATIONS = "MIDNSHP=X";
    private static final int INTRON = 3;
    private static final int SOFT_CLIP = 4;

    // A bit for each operation that moves along the genome, that moves along the read, and that is part of a block.
    private static final int ON_GENOME = 0b110001101;
    private static final int ON_READ = 0b110010011;
    private static final int IN_BLOCK = 0b110000111;

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    /** Takes the stretches of a read between its introns. */
    interface Blocks {
        void add(int start, int end);
    }

    final byte[] bytes;
    private final int limit;
    private final int sequenceCount;
    private final IntFunction<String> places;
    private int number = -1;
    private int at;
    private int end;
    private int flag;
    private int basesAt;
    private int tagsAt;
    private int cigarAt;
    private int operationCount;
    private int width;

    /** The records in a stretch of bytes, with what errors call each by its position among them. */
    Records(byte[] bytes, int from, int to, int sequenceCount, IntFunction<String> places) {
        this.bytes = bytes;
        this.end = from;
        this.limit = to;
        this.sequenceCount = sequenceCount;
        this.places = places;
    }

    static int intAt(byte[] bytes, int position) {
        return (int) INTS.get(bytes, position);
    }

    boolean next() {
        if (end == limit) {
            return false;
        }
        number++;
        at = end;
        end = at + Integer.BYTES + intAt(bytes, at);
        flag = intAt(bytes, at + 16) >>> 16;
        operationCount = intAt(bytes, at + 16) & 0xFFFF;
        cigarAt = nameEnd() + 1;
        basesAt = cigarAt + Integer.BYTES * operationCount;
        long tags = basesAt + (baseCount() + 1L) / 2 + baseCount();
        if (baseCount() < 0 || tags > end || nameEnd() < nameStart()) {
            throw damage("its fields do not fit in it");
        } else if (Math.min(sequence(), mateSequence()) < -1 || Math.max(sequence(), mateSequence()) >= sequenceCount) {
            throw damage("it names a sequence that the header lacks");
        }
        tagsAt = (int) tags;
        findLongCigar();
        measure();
        return true;
    }

    /** A CIGAR of more than 65,535 operations lies in a tag, and a clip of the whole read stands in for it. */
    private void findLongCigar() {
        if (operationCount > 0 && operation(0) == SOFT_CLIP && operationLength(0) == baseCount()) {
            int tag = findTag("CG");
            if (tag >= 0 && bytes[tag] == 'B' && (bytes[tag + 1] == 'I' || bytes[tag + 1] == 'i')) {
                operationCount = intAt(bytes, tag + 2);
                cigarAt = tag + 2 + Integer.BYTES;
            }
        }
    }

    private void measure() {
        long onGenome = 0;
        long onRead = 0;
        for (int i = 0; i < operationCount; i++) {
            int operation = operation(i);
            if (operation >= OPERATIONS.length()) {
                throw damage("CIGAR has an unknown operation");
            }
            onGenome += (long) (ON_GENOME >> operation & 1) * operationLength(i);
            onRead += (long) (ON_READ >> operation & 1) * operationLength(i);
        }
        if (intAt(bytes, at + 8) + Math.max(onGenome, 1) > Integer.MAX_VALUE) {
            throw fault(Problem.of(Problem.Kind.LIMIT, "it ends beyond position " + Integer.MAX_VALUE));
        } else if (isAligned() && baseCount() > 0 && onRead != baseCount()) {
            throw damage("CIGAR has " + Text.count(onRead, "base") + ", but SEQ has " + baseCount());
        }
        width = (int) onGenome;
    }

    UncheckedIOException damage(String cause) {
        return fault(Faults.damage(cause));
    }

    UncheckedIOException fault(Problem problem) {
        return Faults.of(problem.at(places.apply(number)));
    }

    /** As in samtools, a record without a place or a CIGAR is unmapped, whatever its flag says. */
    boolean isAligned() {
        return !has(UNMAPPED) && sequence() >= 0 && start() > 0 && operationCount > 0;
    }

    int flag() {
        return flag;
    }

    boolean has(int bit) {
        return (flag & bit) != 0;
    }

    /** The position of its sequence in the header, or -1. */
    int sequence() {
        return intAt(bytes, at + 4);
    }

    int start() {
        return intAt(bytes, at + 8) + 1;
    }

    int width() {
        return width;
    }

    int mapq() {
        return bytes[at + 13] & 0xFF;
    }

    int baseCount() {
        return intAt(bytes, at + 20);
    }

    int mateSequence() {
        return intAt(bytes, at + 24);
    }

    int mateStart() {
        return intAt(bytes, at + 28) + 1;
    }

    boolean hasAlignedMate() {
        return !has(MATE_UNMAPPED) && mateSequence() >= 0 && mateStart() > 0;
    }

    int templateLength() {
        return intAt(bytes, at + 32);
    }

    int nameStart() {
        return at + FIXED;
    }

    int nameEnd() {
        return nameStart() + (bytes[at + 12] & 0xFF) - 1;
    }

    /** The four bits of a base. */
    int base(int position) {
        return bytes[basesAt + position / 2] >> (position % 2 == 0 ? 4 : 0) & 0xF;
    }

    int quality(int position) {
        return bytes[tagsAt - baseCount() + position] & 0xFF;
    }

    int operationCount() {
        return operationCount;
    }

    int operation(int position) {
        return bytes[cigarAt + Integer.BYTES * position] & 0xF;
    }

    int operationLength(int position) {
        return intAt(bytes, cigarAt + Integer.BYTES * position) >>> 4;
    }

    /** Gives what {@code GAlignments.grglist} would. */
    void blocks(Blocks blocks) {
        int position = start();
        int blockStart = 0;
        for (int i = 0; i < operationCount; i++) {
            int operation = operation(i);
            int length = operationLength(i);
            if (length > 0 && operation == INTRON && blockStart != 0) {
                blocks.add(blockStart, position - 1);
                blockStart = 0;
            } else if (length > 0 && blockStart == 0 && (IN_BLOCK >> operation & 1) != 0) {
                blockStart = position;
            }
            position += (ON_GENOME >> operation & 1) * length;
        }
        if (blockStart != 0) {
            blocks.add(blockStart, position - 1);
        }
    }

    /** Where a tag's type is, which its value follows; -1 if the record lacks it. */
    int findTag(String name) {
        for (int tag = tagsAt; tag < end; ) {
            int following = tagEnd(tag + 2);
            if (bytes[tag] == name.charAt(0) && bytes[tag + 1] == name.charAt(1)) {
                return tag + 2;
            }
            tag = following;
        }
        return -1;
    }

    /** The end of the tag whose type is here. */
    int tagEnd(int type) {
        long following = Long.MAX_VALUE;
        if (type < end && (bytes[type] == 'Z' || bytes[type] == 'H')) {
            int last = type + 1;
            while (last < end && bytes[last] != 0) {
                last++;
            }
            following = last + 1L;
        } else if (type + 6 <= end && bytes[type] == 'B') {
            following = type + 6 + Integer.toUnsignedLong(intAt(bytes, type + 2)) * sizeOf(bytes[type + 1]);
        } else if (type < end) {
            following = type + 1L + sizeOf(bytes[type]);
        }
        if (following > end) {
            throw damage("a tag does not fit in it");
        }
        return (int) following;
    }

    int sizeOf(byte type) {
        return switch (type) {
            case 'A', 'c', 'C' -> 1;
            case 's', 'S' -> 2;
            case 'i', 'I', 'f' -> 4;
            default -> throw damage("a tag has an unknown type");
        };
    }
}
