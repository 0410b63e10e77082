package org.biocj.io.hts.vcf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.biocj.io.hts.internal.BgzfBlock;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.files.FileStamp;
import org.biocj.utils.parallel.Pipeline;

/**
 * The text of those chunks of a bgzipped file that may hold the records of some regions. It checks that the index fits: its
 * chunks are whole lines of the sequences that it says, and the last one ends where the file does.
 */
final class RegionInput extends InputStream {
    private final FileChannel file;
    private final FileStamp stamp;
    private final TabixIndex index;
    private final Iterator<TabixIndex.Chunk> chunks;

    /** The virtual offset at which the current chunk ends. */
    private long end;

    private boolean isAfterLine = true;

    /** The block that is inflated: where it and the next one start in the file, its text, and the place in that. */
    private long address = -1;

    private long nextAddress;
    private byte[] text = {};
    private int place;

    RegionInput(Path path, TabixIndex index, List<TabixIndex.Chunk> chunks) throws IOException {
        this.chunks = chunks.iterator();
        this.index = index;
        stamp = FileStamp.of(path);
        file = FileChannel.open(path);
    }

    static boolean isBgzipped(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (FileChannel file = FileChannel.open(path)) {
            return BgzfBlock.startsFile(file);
        }
    }

    static void requireFit(Path path, TabixIndex index) throws IOException {
        try (RegionInput input = new RegionInput(path, index, List.of())) {
            input.requireSameExtent();
        }
    }

    /** Before the first chunk there is only the header, and after the last nothing. */
    private void requireSameExtent() throws IOException {
        try {
            BgzfBlock.requireEnd(file);
        } catch (BadFileException damage) {
            throw unlessChanged(damage);
        }
        Optional<TabixIndex.Chunk> first = index.chunks().min(Comparator.comparingLong(TabixIndex.Chunk::from));
        requireNoRecords(0, first.map(TabixIndex.Chunk::from).orElse(Long.MAX_VALUE));
        if (first.isPresent()) {
            enter(first.get());
            requireNoRecords(
                    index.chunks().mapToLong(TabixIndex.Chunk::to).max().orElseThrow(), Long.MAX_VALUE);
        }
    }

    private void requireNoRecords(long from, long to) throws IOException {
        seek(from);
        boolean isInComment = false;
        while (hasText() && offset() < to) {
            byte next = text[place++];
            isInComment = next == '#' || (isInComment && next != '\n');
            // Bytes beyond ASCII are negative, as are those of a byte-order mark.
            if (!isInComment && next > ' ') {
                throw index.misfit("the file has records that the index lacks");
            }
        }
    }

    private void enter(TabixIndex.Chunk chunk) throws IOException {
        seek(chunk.from());
        boolean fits = place == 0 || text[place - 1] == '\n';
        for (byte expected : (chunk.sequence() + '\t').getBytes(StandardCharsets.UTF_8)) {
            fits = fits && hasText() && text[place++] == expected;
        }
        if (!fits) {
            throw index.misfit("no record of " + chunk.sequence() + " starts where it says");
        }
        seek(chunk.from());
        end = chunk.to();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int count) throws IOException {
        while (offset() >= end || !hasText() || offset() >= end) {
            if (!isAfterLine && hasText()) {
                throw index.misfit("no record ends where it says");
            } else if (!chunks.hasNext()) {
                stamp.requireCurrent();
                return -1;
            }
            enter(chunks.next());
        }
        int limit = address == end >>> Short.SIZE ? Math.min(text.length, (int) (end & 0xFFFF)) : text.length;
        int step = Math.min(count, limit - place);
        System.arraycopy(text, place, target, offset, step);
        place += step;
        isAfterLine = step == 0 ? isAfterLine : text[place - 1] == '\n';
        return step;
    }

    private long offset() {
        return place == text.length ? nextAddress << Short.SIZE : (address << Short.SIZE) + place;
    }

    private boolean hasText() throws IOException {
        while (place == text.length && nextAddress < stamp.size()) {
            if (!inflate(nextAddress)) {
                throw unlessChanged(BgzfBlock.corrupt(nextAddress));
            }
        }
        return place < text.length;
    }

    private void seek(long offset) throws IOException {
        long wanted = offset >>> Short.SIZE;
        // Some programs give the end of the file as the end of the last record.
        if (wanted == stamp.size() && wanted >= BgzfBlock.END_MARKER) {
            wanted -= BgzfBlock.END_MARKER;
        }
        if (wanted >= stamp.size()) {
            throw index.misfit("it points beyond the end");
        } else if ((wanted != address && !inflate(wanted)) || (offset & 0xFFFF) > text.length) {
            throw index.misfit("it points to a place where no block starts");
        }
        place = (int) (offset & 0xFFFF);
    }

    /** Tells whether a block starts here. */
    private boolean inflate(long start) throws IOException {
        Pipeline.checkInterruption();
        try {
            Optional<BgzfBlock> block = BgzfBlock.at(file, start);
            if (block.isPresent()) {
                text = block.get().content();
                address = start;
                nextAddress = block.get().end();
                place = 0;
            }
            return block.isPresent();
        } catch (BadFileException damage) {
            throw unlessChanged(damage);
        }
    }

    /** A file that changed while it was read only seems damaged. */
    private BadFileException unlessChanged(BadFileException damage) throws BadFileException {
        stamp.requireCurrent();
        return damage;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
