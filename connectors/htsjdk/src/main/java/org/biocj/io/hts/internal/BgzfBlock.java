package org.biocj.io.hts.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.biocj.utils.Problem;
import org.biocj.utils.format.codec.ZlibInflater;
import org.biocj.utils.format.files.BadFileException;

/** One block of a BAM or bgzipped file, still compressed. Its address is the byte of the file at which it starts. */
public final class BgzfBlock {
    /** The first four bytes: gzip's signature, with the flag for an extra field. */
    public static final int SIGNATURE = 0x04_08_8B_1F;

    /** The most content that a block may have. */
    public static final int LARGEST = 1 << 16;

    /** The size of the empty block that ends a file. */
    public static final int END_MARKER = 28;

    /** What precedes the size in a header: the extra field has six bytes, is named BC, and holds two. */
    private static final long FIELD = 0x0002_4342_0006L;

    private static final int HEADER = 18;
    private static final int FOOTER = 8;

    private final long address;
    private final byte[] stored;
    private final int length;
    private final int checksum;

    private BgzfBlock(long address, byte[] stored) throws BadFileException {
        this.address = address;
        this.stored = stored;
        ByteBuffer numbers = numbers(stored);
        length = lengthIn(numbers, address);
        checksum = numbers.getInt(footer());
    }

    /** The block at an address; empty if none starts there. It is an error if the file ends within it. */
    public static Optional<BgzfBlock> at(FileChannel file, long address) throws IOException {
        int size = sizeAt(file, address);
        if (size < 0) {
            return Optional.empty();
        }
        return Optional.of(new BgzfBlock(address, read(file, address, size)));
    }

    /** Whether a file begins with the header of a block. */
    public static boolean startsFile(FileChannel file) throws IOException {
        return file.size() >= HEADER && sizeAt(file, 0) > 0;
    }

    /** The bytes that the block at an address takes in the file, by its header alone; -1 if none starts there. */
    public static int sizeAt(FileChannel file, long address) throws IOException {
        ByteBuffer header = numbers(read(file, address, HEADER));
        long field = header.getLong(HEADER - Long.BYTES);
        int size = (int) (field >>> 48) + 1;
        boolean isHeader = header.getInt(0) == SIGNATURE && (field & 0xFFFF_FFFF_FFFFL) == FIELD;
        return isHeader && size >= HEADER + FOOTER ? size : -1;
    }

    /** The length of the content of the block with this address and size, by its footer alone. */
    public static int lengthAt(FileChannel file, long address, int size) throws IOException {
        return lengthIn(numbers(read(file, address + size - FOOTER, FOOTER)), address);
    }

    private static int lengthIn(ByteBuffer ending, long address) throws BadFileException {
        int length = ending.getInt(ending.limit() - Integer.BYTES);
        if (length < 0 || length > LARGEST) {
            throw corrupt(address);
        }
        return length;
    }

    /** Refuses a file without the end marker. One that was cut between two blocks would otherwise pass for whole. */
    public static void requireEnd(FileChannel file) throws IOException {
        Optional<BgzfBlock> last = at(file, Math.max(0, file.size() - END_MARKER));
        if (last.isEmpty() || last.get().content().length > 0) {
            throw lackOfEnd();
        }
    }

    /** The byte of the file at which this block starts. */
    public long address() {
        return address;
    }

    /** The address of the next block. */
    public long end() {
        return address + stored.length;
    }

    /** The number of bytes of content. */
    public int length() {
        return length;
    }

    /** The content in a new array, checked against the checksum. */
    public byte[] content() throws BadFileException {
        Optional<byte[]> quick = ZlibInflater.inflateRaw(stored, HEADER, footer() - HEADER, length);
        if (quick.isPresent()) {
            requireSound(quick.get(), 0, quick.get().length);
            return quick.get();
        }
        Inflater zlib = new Inflater(true);
        try {
            // The spare byte shows content that is longer than the footer says.
            byte[] roomy = new byte[length + 1];
            inflate(zlib, roomy, 0, roomy.length);
            if (!zlib.finished()) {
                throw corrupt(address);
            }
            return Arrays.copyOf(roomy, length);
        } finally {
            zlib.end();
        }
    }

    /** Puts the content straight into an array, by an inflater of raw deflate data, and checks the checksum. */
    public void inflateInto(byte[] target, int offset, Inflater inflater) throws BadFileException {
        if (length == 0) {
            // A footer that was wiped to zeros says so too, and its checksum fits.
            content();
        } else {
            inflate(inflater, target, offset, length);
        }
    }

    private void inflate(Inflater inflater, byte[] target, int offset, int room) throws BadFileException {
        inflater.reset();
        inflater.setInput(stored, HEADER, footer() - HEADER);
        try {
            requireSound(target, offset, inflater.inflate(target, offset, room));
        } catch (DataFormatException e) {
            throw corrupt(address);
        }
    }

    private void requireSound(byte[] content, int offset, int count) throws BadFileException {
        CRC32 found = new CRC32();
        found.update(content, offset, count);
        if (count != length || (int) found.getValue() != checksum) {
            throw corrupt(address);
        }
    }

    private int footer() {
        return stored.length - FOOTER;
    }

    private static ByteBuffer numbers(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] read(FileChannel file, long position, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, position + bytes.position()) < 0) {
                throw damage("the file is truncated: it ends at byte " + file.size());
            }
        }
        return bytes.array();
    }

    /** The error for an address at which a sound block should be, and is not. */
    public static BadFileException corrupt(long address) {
        return damage("the bgzip data is corrupt in the block at byte " + address);
    }

    /** The error for a file whose last block is not empty. */
    public static BadFileException lackOfEnd() {
        return damage("the file is truncated: it lacks bgzip's end marker");
    }

    private static BadFileException damage(String cause) {
        return new BadFileException(Problem.of(Problem.Kind.DAMAGE, cause));
    }
}
