package org.biocj.io.hts;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Where each block of a bgzipped file starts: in the file, and in its content. */
final class BgzfBlocks {
    static final int HEADER = 18;
    static final int FOOTER = 8;
    static final int LARGEST = 1 << 16;

    /** Gzip's signature, with the flag for an extra field. */
    private static final int SIGNATURE = 0x04_08_8B_1F;

    /** That field has six bytes, and is named BC. */
    private static final int FIELD = 0x43_42_00_06;

    private static final int ENTRY = 2 * Long.BYTES;

    // Each has one more value, for the end.
    private final long[] inFile;
    private final long[] inContent;
    private final boolean hasIndex;

    private BgzfBlocks(long[] inFile, long[] inContent, boolean hasIndex) {
        this.inFile = inFile;
        this.inContent = inContent;
        this.hasIndex = hasIndex;
    }

    /** The size of the block with this header, or -1 if it is none. */
    static int sizeOf(ByteBuffer header) {
        int size = Short.toUnsignedInt(header.getShort(HEADER - Short.BYTES)) + 1;
        return header.getInt(0) == SIGNATURE && header.getInt(10) == FIELD && size >= HEADER + FOOTER ? size : -1;
    }

    static boolean isBgzf(FileBytes file) throws IOException {
        return file.size() >= HEADER && sizeOf(file.readStored(0, ByteBuffer.allocate(HEADER))) > 0;
    }

    /** The blocks that the .gzi file lists, if there is one, and then those that are found by going from one to the next. */
    static BgzfBlocks of(FileBytes file, Path index) throws IOException {
        boolean hasIndex = Files.exists(index);
        ByteBuffer listed = hasIndex ? entriesOf(index, file.size()) : ByteBuffer.allocate(0);
        LongStream.Builder inFile = LongStream.builder().add(0);
        LongStream.Builder inContent = LongStream.builder().add(0);
        long place = 0;
        long content = 0;
        while (listed.hasRemaining()) {
            long nextPlace = listed.getLong();
            long nextContent = listed.getLong();
            if (nextPlace >= file.size()) {
                throw FileBytes.misfit(
                        ".gzi", "the file ends before the last block that the index has, and may be truncated");
            } else if (nextPlace <= place || nextContent < content || nextContent - content > LARGEST) {
                throw FileBytes.misfit(".gzi", "its blocks are out of order, or too long");
            }
            place = nextPlace;
            content = nextContent;
            inFile.add(place);
            inContent.add(content);
        }
        long lastListed = place;
        int length = -1;
        for (long end = file.size(); place < end; ) {
            int size = sizeOf(file.readStored(place, ByteBuffer.allocate(HEADER)));
            length = size < 0
                    ? -1
                    : file.readStored(place + size - Integer.BYTES, ByteBuffer.allocate(Integer.BYTES))
                            .getInt(0);
            if (length < 0 || length > LARGEST) {
                throw fault(hasIndex && place == lastListed, place);
            }
            place += size;
            content += length;
            inFile.add(place);
            inContent.add(content);
        }
        if (length != 0) {
            throw FileBytes.damage("the file is truncated: it lacks bgzip's end marker");
        }
        return new BgzfBlocks(inFile.build().toArray(), inContent.build().toArray(), hasIndex);
    }

    private static ByteBuffer entriesOf(Path index, long fileSize) throws IOException {
        if (Files.size(index) <= fileSize) {
            ByteBuffer entries = ByteBuffer.wrap(Files.readAllBytes(index)).order(ByteOrder.LITTLE_ENDIAN);
            if (entries.remaining() % ENTRY == Long.BYTES && entries.getLong() == entries.remaining() / ENTRY) {
                return entries;
            }
        }
        throw FileBytes.misfit(".gzi", "it is cut short, or no such index");
    }

    private static IOException fault(boolean isListed, long place) {
        return isListed
                ? FileBytes.misfit(".gzi", "the block that it has at byte " + place + " is not there")
                : FileBytes.damage("the bgzip data is corrupt at byte " + place);
    }

    /** The error for a block that is not as this table has it. */
    IOException fault(int block) {
        return fault(hasIndex, inFile[block]);
    }

    long contentSize() {
        return inContent[inContent.length - 1];
    }

    /** The block that has a byte of the content. */
    int blockOf(long position) {
        int found = Arrays.binarySearch(inContent, position);
        int block = found >= 0 ? found : -found - 2;
        while (inContent[block + 1] <= position) {
            block++;
        }
        return block;
    }

    long placeOf(int block) {
        return inFile[block];
    }

    long contentStart(int block) {
        return inContent[block];
    }
}
