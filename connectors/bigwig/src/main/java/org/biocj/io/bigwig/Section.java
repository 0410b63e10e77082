package org.biocj.io.bigwig;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.biocj.utils.format.codec.ZlibInflater;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.spi.Text;

/** The ranges of one block, with starts that count from 1. Like rtracklayer, it keeps only bases that the sequence has. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer spans its whole array.
final class Section {
    final int sequence;
    final int[] starts;
    final int[] widths;
    final float[] scores;
    int count;
    boolean isClipped;

    private Section(int sequence, int capacity) {
        this.sequence = sequence;
        starts = new int[capacity];
        widths = new int[capacity];
        scores = new float[capacity];
    }

    static Section read(FileBytes file, BlockIndex.Block block, boolean isCompressed, SequenceTree sequences)
            throws IOException {
        ByteBuffer stored = file.read(block.offset(), block.size(), "a block");
        ByteBuffer bytes =
                isCompressed ? ByteBuffer.wrap(inflate(stored.array(), block)).order(stored.order()) : stored;
        if (bytes.remaining() < Layout.SECTION_HEADER) {
            throw FileBytes.damage(block.offset(), "a block is shorter than its header");
        }
        return parse(bytes, block, sequences);
    }

    private static byte[] inflate(byte[] stream, BlockIndex.Block block) throws BadFileException {
        Optional<byte[]> quick = ZlibInflater.inflate(stream, Layout.LARGEST_SECTION);
        if (quick.isPresent()) {
            return quick.get();
        }
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(stream))) {
            return in.readNBytes(Layout.LARGEST_SECTION + 1);
        } catch (IOException e) {
            throw new BadFileException(
                    FileBytes.damage(block.offset(), "a block does not inflate").problem(), e);
        }
    }

    private static Section parse(ByteBuffer bytes, BlockIndex.Block block, SequenceTree sequences)
            throws BadFileException {
        int id = bytes.getInt(0);
        long first = Integer.toUnsignedLong(bytes.getInt(4));
        long step = Integer.toUnsignedLong(bytes.getInt(12));
        long span = Integer.toUnsignedLong(bytes.getInt(16));
        int type = bytes.get(20);
        int count = Short.toUnsignedInt(bytes.getShort(22));
        int itemSize = switch (type) {
            case Layout.BED_GRAPH -> Layout.BED_GRAPH_ITEM;
            case Layout.VARIABLE_STEP -> Integer.BYTES + Float.BYTES;
            case Layout.FIXED_STEP -> Float.BYTES;
            default -> throw FileBytes.damage(block.offset(), "a block has the unknown type " + type);
        };
        Integer sequence = sequences.positionOfId().get(id);
        if (sequence == null) {
            throw FileBytes.damage(block.offset(), "a block lies on a sequence that is not listed");
        } else if (bytes.position(Layout.SECTION_HEADER).remaining() != count * itemSize) {
            throw FileBytes.damage(block.offset(), "a block's size is not that of its " + Text.count(count, "item"));
        }
        int length = sequences.seqinfo().lengths().get(sequence.intValue());
        Section section = new Section(sequence, count);
        for (int i = 0; i < count; i++) {
            long start = type == Layout.FIXED_STEP ? first + i * step : Layout.unsigned(bytes);
            long end = type == Layout.BED_GRAPH ? Layout.unsigned(bytes) : start + span;
            if (end < start || Layout.place(id, start) < block.from() || Layout.place(id, end) > block.to()) {
                throw FileBytes.damage(
                        block.offset(), "the range from " + start + " to " + end + " is not where the index has it");
            }
            section.isClipped |= end > length;
            section.add(start, Math.min(end, length), bytes.getFloat());
        }
        return section;
    }

    private void add(long start, long end, float score) {
        if (start < end) {
            starts[count] = (int) start + 1;
            widths[count] = (int) (end - start);
            scores[count++] = score;
        }
    }
}
