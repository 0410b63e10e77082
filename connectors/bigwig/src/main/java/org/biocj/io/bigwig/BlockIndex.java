package org.biocj.io.bigwig;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.spi.Text;

/** The R tree that leads from places in the genome to the blocks of a file. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer spans its whole array.
final class BlockIndex {
    private static final Tree TREE = new Tree(Layout.BOUNDS, Layout.OFFSET_AND_SIZE);
    private static final int FAN_OUT = 256;

    /** About what a block costs in the heap while a file is read, besides its ranges. */
    private static final int BYTES_EACH = 200;

    /** A block's bytes in the file, and the {@link Layout#place places} between which its items lie. */
    record Block(long from, long to, long offset, long size) {}

    private BlockIndex() {}

    /** The blocks that touch the regions, or all of them, in the order of the index. */
    static List<Block> read(FileBytes file, long offset, long sectionCount, Optional<Regions> regions)
            throws IOException {
        long indexed = file.readSigned(offset, Layout.INDEX_HEADER, Layout.INDEX_SIGNATURE, "the index")
                .getLong(8);
        List<Block> blocks = new ArrayList<>();
        int most = MemoryBudget.STEP.count(BYTES_EACH, Integer.MAX_VALUE);
        TREE.walk(
                file,
                offset + Layout.INDEX_HEADER,
                key -> regions.isEmpty() || regions.get().touch(place(key), place(key)),
                item -> {
                    if (blocks.size() == most) {
                        throw new BadFileException(MemoryBudget.exceededBy("the index"));
                    }
                    blocks.add(new Block(place(item), place(item), item.getLong(), item.getLong()));
                });
        // Writers differ in which of the two counts is that of the blocks.
        if (regions.isEmpty() && blocks.size() != indexed && blocks.size() != sectionCount) {
            throw FileBytes.damage(
                    offset, "the index claims " + Text.count(indexed, "block") + " and lists " + blocks.size());
        }
        requireApart(blocks);
        return blocks;
    }

    private static long place(ByteBuffer key) {
        return Layout.place(key.getInt(), Layout.unsigned(key));
    }

    private static void requireApart(List<Block> blocks) throws BadFileException {
        long end = Layout.HEADER;
        for (Block block :
                blocks.stream().sorted(Comparator.comparingLong(Block::offset)).toList()) {
            if (block.offset < end || block.size <= 0 || block.size > 2L * Layout.LARGEST_SECTION) {
                throw FileBytes.damage(block.offset, "a block overlaps another, or claims a size that it cannot have");
            }
            end = block.offset + block.size;
        }
    }

    /** The header and the nodes, for sorted blocks that end where the index starts. */
    static byte[] build(List<Block> blocks, long offset) {
        List<byte[]> items = blocks.stream().map(BlockIndex::item).toList();
        byte[] nodes = TREE.build(items, FAN_OUT, offset + Layout.INDEX_HEADER, BlockIndex::bounds);
        return Layout.buffer(Layout.INDEX_HEADER + nodes.length)
                .putInt(Layout.INDEX_SIGNATURE)
                .putInt(FAN_OUT)
                .putLong(items.size())
                .put(items.isEmpty() ? new byte[Layout.BOUNDS] : bounds(items.get(0), items.get(items.size() - 1)))
                .putLong(offset)
                .putInt(1) // blocks for each item of a leaf
                .putInt(0)
                .put(nodes)
                .array();
    }

    private static byte[] item(Block block) {
        ByteBuffer item = Layout.buffer(Layout.BOUNDS + Layout.OFFSET_AND_SIZE);
        for (long place : new long[] {block.from, block.to}) {
            item.putInt(Layout.sequenceId(place)).putInt((int) place);
        }
        return item.putLong(block.offset).putLong(block.size).array();
    }

    private static byte[] bounds(byte[] first, byte[] last) {
        int half = Layout.BOUNDS / 2;
        return Layout.buffer(Layout.BOUNDS)
                .put(first, 0, half)
                .put(last, half, half)
                .array();
    }
}
