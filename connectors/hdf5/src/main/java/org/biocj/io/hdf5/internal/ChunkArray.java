package org.biocj.io.hdf5.internal;

import io.jhdf.Utils;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.dataset.chunked.indexing.ChunkImpl;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/**
 * Reads one of the indexes of HDF5 1.10 that keep the chunks of a dataset in an array, by appendix C of the file
 * format specification. jHDF fails at their unwritten parts, and misplaces the chunks of a dataset that has room to grow.
 */
final class ChunkArray {
    private static final int CHECKSUM = 4;
    private static final int MASK = 4;
    /** A block starts with a signature, a version and the kind of its entries. */
    private static final int START = 6;

    private final ChunkedDatasetBase dataset;
    private final HdfBackingStorage storage;
    private final int addressBytes;
    private final int[] shape;
    private final int chunkBytes;
    private final int slowAxis;
    private final long[] grid;
    private final List<Chunk> found = new ArrayList<>();
    private int entryBytes;
    private long pageLength;

    ChunkArray(ChunkedDatasetBase dataset) {
        this.dataset = dataset;
        storage = dataset.getHdfFile().getHdfBackingStorage();
        addressBytes = storage.getSizeOfOffsets();
        shape = dataset.getChunkDimensions();
        chunkBytes = Arrays.stream(shape).reduce(dataset.getDataType().getSize(), Math::multiplyExact);
        // Chunks are numbered within the largest shape, and an unlimited dimension changes most slowly.
        long[] most = dataset.getMaxSize();
        slowAxis = IntStream.range(0, shape.length)
                .filter(axis -> most[axis] < 0)
                .findFirst()
                .orElse(0);
        grid = new long[shape.length];
        Arrays.setAll(
                grid, axis -> pieces(axis == slowAxis ? dataset.getDimensionsAsLong()[axis] : most[axis], shape[axis]));
    }

    /** All chunks lie one after the other. */
    List<Chunk> implicit(long address) {
        long count = Arrays.stream(grid).reduce(1, Math::multiplyExact);
        requireWithinFile(address, Math.multiplyExact(count, chunkBytes));
        for (long number = 0; number < count; number++) {
            found.add(new ChunkImpl(address + number * chunkBytes, chunkBytes, firstCell(number)));
        }
        return found;
    }

    /** One block holds all entries, or else tells which of the pages after it are written. */
    List<Chunk> fixed(long address) {
        ByteBuffer header = block("FAHD", address, 2L + storage.getSizeOfLengths() + addressBytes);
        entryBytes = Byte.toUnsignedInt(header.get());
        pageLength = 1L << header.get();
        long count = Utils.readBytesAsUnsignedLong(header, storage.getSizeOfLengths());
        long data = address(header);
        if (data == Hdf5Chunks.UNWRITTEN) {
            return found;
        }
        if (count <= pageLength) {
            entries(child("FADB", data, 0, count * entryBytes), 0, count);
        } else {
            ByteBuffer written = child("FADB", data, 0, pieces(pieces(count, pageLength), Byte.SIZE));
            pages(data + START + addressBytes + written.limit() + CHECKSUM, 0, count, page -> isSet(written, page));
        }
        return found;
    }

    /**
     * An index block holds the first entries. The others are in levels of data blocks, which double by turns in length and
     * in number. The index block lists the data blocks of the first levels, and a secondary block for each further level.
     */
    List<Chunk> extensible(long address) {
        int statistics = 6 * storage.getSizeOfLengths();
        ByteBuffer header = block("EAHD", address, 6L + statistics + addressBytes);
        entryBytes = Byte.toUnsignedInt(header.get());
        int numberBits = Byte.toUnsignedInt(header.get());
        int inline = Byte.toUnsignedInt(header.get());
        int leastLength = Byte.toUnsignedInt(header.get());
        int leastBlocks = Byte.toUnsignedInt(header.get());
        pageLength = 1L << header.get();
        long indexAddress = address(header.position(header.position() + statistics));
        if (indexAddress == Hdf5Chunks.UNWRITTEN) {
            return found;
        }
        int levels = 1 + numberBits - Integer.numberOfTrailingZeros(leastLength);
        int directLevels = 2 * Integer.numberOfTrailingZeros(leastBlocks);
        long addresses = 2L * (leastBlocks - 1) + levels - directLevels;
        ByteBuffer index = child("EAIB", indexAddress, 0, (long) inline * entryBytes + addresses * addressBytes);
        entries(index, 0, inline);
        int numberBytes = (int) pieces(numberBits, Byte.SIZE);
        long first = inline;
        for (int level = 0; level < levels; level++) {
            long blocks = 1L << (level / 2);
            long length = (long) leastLength << ((level + 1) / 2);
            if (level < directLevels) {
                for (long i = 0; i < blocks; i++) {
                    dataBlock(address(index), numberBytes, first + i * length, length);
                }
            } else {
                secondaryBlock(address(index), numberBytes, first, blocks, length);
            }
            first += blocks * length;
        }
        return found;
    }

    private void secondaryBlock(long address, int numberBytes, long first, long blocks, long length) {
        if (address == Hdf5Chunks.UNWRITTEN) {
            return;
        }
        long pages = length > pageLength ? length / pageLength : 0;
        // Each block's bits are rounded up to bytes for the size, but they are stored without gaps.
        int bitmapBytes = Nodes.size(dataset, blocks * pieces(pages, Byte.SIZE));
        ByteBuffer secondary = child("EASB", address, numberBytes, bitmapBytes + blocks * addressBytes);
        secondary.position(bitmapBytes);
        for (long i = 0; i < blocks; i++) {
            long data = address(secondary);
            long pagesBefore = i * pages;
            if (pages == 0) {
                dataBlock(data, numberBytes, first + i * length, length);
            } else if (data != Hdf5Chunks.UNWRITTEN) {
                long start = data + START + addressBytes + numberBytes + CHECKSUM;
                pages(start, first + i * length, length, page -> isSet(secondary, pagesBefore + page));
            }
        }
    }

    private void dataBlock(long address, int numberBytes, long first, long count) {
        if (address != Hdf5Chunks.UNWRITTEN) {
            entries(child("EADB", address, numberBytes, count * entryBytes), first, count);
        }
    }

    private void pages(long address, long first, long count, LongPredicate written) {
        for (long page = 0; page * pageLength < count; page++) {
            if (written.test(page)) {
                long length = Math.min(pageLength, count - page * pageLength);
                long start = address + page * (pageLength * entryBytes + CHECKSUM);
                entries(checked(start, length * entryBytes), first + page * pageLength, length);
            }
        }
    }

    /** An entry is an address, which a filtered chunk follows with its size and the filters that it skipped. */
    private void entries(ByteBuffer bytes, long first, long count) {
        for (long number = first; number < first + count; number++) {
            long address = address(bytes);
            int size = chunkBytes;
            byte[] skipped = new byte[MASK];
            if (entryBytes > addressBytes) {
                size = Utils.readBytesAsUnsignedInt(bytes, entryBytes - addressBytes - MASK);
                bytes.get(skipped);
            }
            if (address != Hdf5Chunks.UNWRITTEN) {
                found.add(new ChunkImpl(address, size, firstCell(number), BitSet.valueOf(skipped)));
            }
        }
    }

    private long[] firstCell(long number) {
        long[] cell = new long[shape.length];
        long rest = number;
        for (int axis = cell.length - 1; axis >= 0; axis--) {
            if (axis != slowAxis) {
                cell[axis] = rest % grid[axis] * shape[axis];
                rest /= grid[axis];
            }
        }
        cell[slowAxis] = rest * shape[slowAxis];
        return cell;
    }

    /** The content of a block below the header. It follows the header's address and, in some, the first entry's number. */
    private ByteBuffer child(String signature, long address, int numberBytes, long length) {
        ByteBuffer block = block(signature, address, addressBytes + numberBytes + length);
        return block.position(START + addressBytes + numberBytes).slice().order(block.order());
    }

    private ByteBuffer block(String signature, long address, long length) {
        ByteBuffer block = checked(address, START + length);
        if (!StandardCharsets.US_ASCII.decode(block.slice(0, 5)).toString().equals(signature + "\0")) {
            throw Nodes.damage(dataset, "has a chunk index that is damaged, or of a later version");
        }
        return block.position(START);
    }

    private ByteBuffer checked(long address, long length) {
        requireWithinFile(address, length + CHECKSUM);
        ByteBuffer bytes = storage.readBufferFromAddress(address, Nodes.size(dataset, length + CHECKSUM));
        ChecksumUtils.validateChecksum(bytes);
        return bytes.rewind().limit((int) length);
    }

    private void requireWithinFile(long address, long length) {
        if (address < 0 || length < 0 || address > storage.size() - length) {
            throw Nodes.damage(dataset, "has a chunk index that leads beyond the end of the file");
        }
    }

    private long address(ByteBuffer bytes) {
        long address = Utils.readBytesAsUnsignedLong(bytes, addressBytes);
        return address == -1L >>> (Long.SIZE - Byte.SIZE * addressBytes) ? Hdf5Chunks.UNWRITTEN : address;
    }

    private static boolean isSet(ByteBuffer bitmap, long bit) {
        return (bitmap.get((int) (bit / Byte.SIZE)) & (0x80 >> (bit % Byte.SIZE))) != 0;
    }

    private static long pieces(long total, long each) {
        return (total + each - 1) / each;
    }
}
