package org.biocj.io.hts;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.biocj.io.hts.internal.BgzfBlock;

/** Where each block of a bgzipped file starts: in the file, and in its content. */
final class BgzfBlocks {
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
            } else if (nextPlace <= place || nextContent < content || nextContent - content > BgzfBlock.LARGEST) {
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
            int size = BgzfBlock.sizeAt(file.channel(), place);
            if (size < 0) {
                throw fault(hasIndex && place == lastListed, place);
            }
            length = BgzfBlock.lengthAt(file.channel(), place, size);
            place += size;
            content += length;
            inFile.add(place);
            inContent.add(content);
        }
        if (length != 0) {
            throw BgzfBlock.lackOfEnd();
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
                : BgzfBlock.corrupt(place);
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
