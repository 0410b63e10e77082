package org.biocj.io.bigwig;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.biocj.utils.format.codec.ZlibCompressor;
import org.biocj.utils.parallel.Parallel;

/** Writes tracks from start to end. The header holds the offsets of all parts, so the blocks are compressed first. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer spans its whole array.
final class BigWigWriter {
    /** Full blocks have 64 KiB or a little more, from which size on {@link ZlibCompressor} is at its fastest. */
    private static final int RANGES_IN_BLOCK = 5500;

    private static final int BINS_IN_BLOCK = 2048;
    private static final int LARGEST_BLOCK = Layout.SECTION_HEADER + RANGES_IN_BLOCK * Layout.BED_GRAPH_ITEM;
    private static final int LEVEL = 2;

    private final ZlibCompressor compressor = new ZlibCompressor(LEVEL, LARGEST_BLOCK);
    private final List<byte[]> body = new ArrayList<>();
    private long offset;

    /** Some items of one sequence. */
    private record Slice(int id, int from, int to) {}

    /** A block's bytes, and the positions between which its items lie. */
    private record Content(int start, int end, ByteBuffer bytes) {}

    private BigWigWriter(long offset) {
        this.offset = offset;
    }

    static void write(List<Track> tracks, OutputStream out) throws IOException {
        ZoomLevel finest = ZoomLevel.finest(tracks);
        List<ZoomLevel> levels = finest.withCoarser();
        int totalOffset = Layout.HEADER + levels.size() * Layout.ZOOM_HEADER;
        ByteBuffer head = Layout.buffer(totalOffset + Layout.TOTAL_SUMMARY);
        BigWigWriter writer = new BigWigWriter(head.capacity());
        head.putInt(Layout.SIGNATURE).putShort((short) Layout.VERSION).putShort((short) levels.size());
        head.putLong(writer.add(SequenceTree.build(tracks, writer.offset)));

        List<Slice> slices = slices(tracks.stream().map(Track::count).toList(), RANGES_IN_BLOCK);
        head.putLong(writer.add(Layout.buffer(Long.BYTES).putLong(slices.size()).array()));
        head.putLong(writer.addIndexed(slices, slice -> section(tracks.get(slice.id), slice)));
        // The fields in between are bigBed's.
        head.position(44).putLong(totalOffset).putInt(LARGEST_BLOCK).position(Layout.HEADER);

        for (ZoomLevel level : levels) {
            head.putInt(1 << level.shift()).putInt(0);
            head.putLong(writer.add(
                    Layout.buffer(Integer.BYTES).putInt((int) level.count()).array()));
            head.putLong(writer.addIndexed(
                    slices(level.bins().stream().map(List::size).toList(), BINS_IN_BLOCK),
                    slice -> zoomRecords(level.bins().get(slice.id), slice)));
        }
        finest.total().putAsTotal(head);
        writer.add(Layout.buffer(Integer.BYTES).putInt(Layout.SIGNATURE).array());

        OutputStream buffered = new BufferedOutputStream(out, 1 << 18);
        buffered.write(head.array());
        for (byte[] part : writer.body) {
            buffered.write(part);
        }
        buffered.flush();
    }

    /** Appends a part, and gives its offset. */
    private long add(byte[] part) {
        body.add(part);
        offset += part.length;
        return offset - part.length;
    }

    /** Appends a block for each slice and then their index, and gives the offset of that. */
    private long addIndexed(List<Slice> slices, Function<Slice, Content> encode) {
        List<Content> compressed = Parallel.map(slices, slice -> {
            Content plain = encode.apply(slice);
            return new Content(plain.start, plain.end, ByteBuffer.wrap(compressor.compress(plain.bytes.array())));
        });
        List<BlockIndex.Block> blocks = new ArrayList<>();
        for (int i = 0; i < slices.size(); i++) {
            int id = slices.get(i).id;
            Content block = compressed.get(i);
            byte[] bytes = block.bytes.array();
            blocks.add(new BlockIndex.Block(
                    Layout.place(id, block.start), Layout.place(id, block.end), add(bytes), bytes.length));
        }
        return add(BlockIndex.build(blocks, offset));
    }

    private static List<Slice> slices(List<Integer> counts, int most) {
        List<Slice> slices = new ArrayList<>();
        for (int id = 0; id < counts.size(); id++) {
            for (long from = 0; from < counts.get(id); from += most) {
                slices.add(new Slice(id, (int) from, (int) Math.min(counts.get(id), from + most)));
            }
        }
        return slices;
    }

    private static Content section(Track track, Slice slice) {
        int count = slice.to - slice.from;
        int start = track.starts[slice.from];
        int end = track.ends[slice.to - 1];
        ByteBuffer bytes = Layout.buffer(Layout.SECTION_HEADER + count * Layout.BED_GRAPH_ITEM);
        bytes.putInt(slice.id).putInt(start).putInt(end);
        // This type has no step and no span.
        bytes.putInt(0).putInt(0).put((byte) Layout.BED_GRAPH).put((byte) 0).putShort((short) count);
        for (int i = slice.from; i < slice.to; i++) {
            bytes.putInt(track.starts[i]).putInt(track.ends[i]).putFloat(track.scores[i]);
        }
        return new Content(start, end, bytes);
    }

    private static Content zoomRecords(List<Summary> bins, Slice slice) {
        ByteBuffer bytes = Layout.buffer((slice.to - slice.from) * Layout.ZOOM_RECORD);
        bins.subList(slice.from, slice.to).forEach(bin -> bin.putAsZoomRecord(bytes, slice.id));
        return new Content(bins.get(slice.from).start, bins.get(slice.to - 1).end, bytes);
    }
}
