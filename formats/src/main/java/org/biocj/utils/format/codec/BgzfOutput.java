package org.biocj.utils.format.codec;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.biocj.utils.parallel.Parallel;

/** Writes what bgzip does, on all threads: gzip in members of under 64 KiB, between which a reader with an index can seek. */
public final class BgzfOutput {
    /** The content of each member but the last. It fits one even if it does not compress. */
    private static final int MEMBER = 0xFF00;

    private static final int LARGEST_MEMBER = 1 << 16;
    private static final int MEMBERS_OF_A_TASK = 16;

    /** The member's size, less one, follows. */
    private static final byte[] HEADER = HexFormat.of().parseHex("1f8b08040000000000ff060042430200");

    private static final byte[] END =
            HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000");

    private BgzfOutput() {}

    /**
     * Compresses content into a stream, which is left open. Content that fails gets no end marker.
     *
     * @return the virtual offset of each position in the content, as indexes hold them: the start of its member in the
     *     stream times 65,536, plus its place in that member
     */
    public static LongUnaryOperator write(OutputStream out, Codecs.Content content) throws IOException {
        Starts members = new Starts(out);
        Members compressed = new Members(members);
        Codecs.writeWhole(compressed, () -> members.isOpen = false, content);
        long[] starts = members.starts.build().toArray();
        long total = members.content;
        return position -> position == total
                ? starts[starts.length - 1] << Short.SIZE
                : (starts[(int) (position / MEMBER)] << Short.SIZE) | (position % MEMBER);
    }

    /** Notes where the members start. They come whole. */
    private static final class Starts extends FilterOutputStream {
        private final LongStream.Builder starts = LongStream.builder();
        private long written;
        private long content;
        private boolean isOpen = true;

        Starts(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int count) throws IOException {
            if (isOpen) {
                ByteBuffer members =
                        ByteBuffer.wrap(bytes, offset, count).slice().order(ByteOrder.LITTLE_ENDIAN);
                for (int at = 0; at < count; ) {
                    starts.add(written + at);
                    at += members.getChar(at + HEADER.length) + 1;
                    content += members.getInt(at - Integer.BYTES);
                }
                written += count;
                out.write(bytes, offset, count);
            }
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }

    private static final class Members extends BlockOutput {
        private final ScratchBuffers buffers = new ScratchBuffers(3 * LARGEST_MEMBER);

        Members(OutputStream out) {
            super(out, MEMBERS_OF_A_TASK * MEMBER, Parallel.threads());
        }

        @Override
        byte[] compress(byte[] bytes, int count, boolean isFirst, boolean isLast) {
            // For little data, loading the native library would cost more than it saves.
            Optional<ByteBuffer> scratch = isFirst && isLast ? Optional.empty() : buffers.borrow();
            byte[] all = new byte[(count / MEMBER + 1) * LARGEST_MEMBER];
            ByteBuffer target = ByteBuffer.wrap(all).order(ByteOrder.LITTLE_ENDIAN);
            try {
                for (int from = 0; from < count; from += MEMBER) {
                    putMember(ByteBuffer.wrap(bytes, from, Math.min(MEMBER, count - from)), target, scratch);
                }
            } finally {
                scratch.ifPresent(buffers::giveBack);
            }
            return Arrays.copyOf(all, target.position());
        }

        private static void putMember(ByteBuffer content, ByteBuffer target, Optional<ByteBuffer> scratch) {
            int start = target.position();
            int length = content.remaining();
            CRC32 checksum = new CRC32();
            checksum.update(content.duplicate());
            target.put(HEADER).putShort((short) 0);
            if (scratch.isPresent()) {
                ByteBuffer input = scratch.get().slice(0, length).put(content).flip();
                ByteBuffer output = scratch.get().slice(LARGEST_MEMBER, 2 * LARGEST_MEMBER);
                int size = Libdeflate.deflate(input, output, Codec.GZIP.usualLevel());
                target.put(output.limit(size).position(0));
            } else {
                withZlib(content, target);
            }
            target.putInt((int) checksum.getValue()).putInt(length);
            target.putShort(start + HEADER.length, (short) (target.position() - start - 1));
        }

        private static void withZlib(ByteBuffer content, ByteBuffer target) {
            Deflater deflater = new Deflater(Codec.GZIP.usualLevel(), true);
            try {
                deflater.setInput(content);
                deflater.finish();
                while (!deflater.finished()) {
                    deflater.deflate(target);
                }
            } finally {
                deflater.end();
            }
        }

        @Override
        byte[] trailer() {
            return END;
        }
    }
}
