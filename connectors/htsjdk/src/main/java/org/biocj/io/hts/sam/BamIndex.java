package org.biocj.io.hts.sam;

import htsjdk.samtools.AbstractBAMFileIndex;
import htsjdk.samtools.BAMFileSpan;
import htsjdk.samtools.BAMIndex;
import htsjdk.samtools.Chunk;
import htsjdk.samtools.SamInputResource;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biocj.ranges.Seqinfo;

/**
 * Asks a .bai or .csi index where the records of some regions lie. An index does not name its file, so it counts as fitting
 * if it begins and ends just where the file's placed records do, and finds the records that lie where it points.
 */
final class BamIndex {
    /** What htsjdk takes for the end of a sequence. It would wrap around a position beyond the index's reach. */
    private static final int TO_THE_END = 0;

    private final BAMIndex index;
    private final FileChannel file;

    private BamIndex(BAMIndex index, FileChannel file) {
        this.index = index;
        this.file = file;
    }

    /** The stretches of the file to read, in order and apart. */
    static List<Chunk> chunks(
            Path bam, FileChannel file, Path indexFile, Seqinfo seqinfo, long firstRecord, Regions regions)
            throws IOException {
        SamReaderFactory factory = SamReaderFactory.make()
                .validationStringency(ValidationStringency.SILENT)
                .setUseAsyncIo(false)
                .enable(
                        SamReaderFactory.Option.CACHE_FILE_BASED_INDEXES,
                        SamReaderFactory.Option.DONT_MEMORY_MAP_INDEX);
        try (Bgzf.OneInflater inflater = new Bgzf.OneInflater();
                SamReader reader = factory.inflaterFactory(inflater)
                        .open(SamInputResource.of(bam.toFile()).index(indexFile.toFile()))) {
            BamIndex index = new BamIndex(reader.indexing().getIndex(), file);
            List<Chunk> chunks = new ArrayList<>();
            boolean fits = index.spansFile(firstRecord, seqinfo.length());
            int checked = -1;
            for (Regions.Span span : regions.spans()) {
                int length = seqinfo.lengths().get(span.sequence());
                List<Chunk> found = index.find(
                        span.sequence(), Math.min(span.start(), length), span.end() < length ? span.end() : TO_THE_END);
                if (!found.isEmpty() && span.sequence() != checked) {
                    checked = span.sequence();
                    fits &= index.findsRecordAt(found.get(0).getChunkStart(), checked);
                }
                chunks.addAll(found);
            }
            if (fits) {
                return united(chunks);
            }
        } catch (RuntimeException | IOException unfit) {
            UncheckedIOException misfit = Faults.misfit(indexFile);
            misfit.addSuppressed(unfit);
            throw misfit;
        }
        throw Faults.misfit(indexFile);
    }

    private static List<Chunk> united(List<Chunk> chunks) {
        List<Chunk> united = new ArrayList<>();
        for (Chunk chunk : chunks.stream().sorted().toList()) {
            int last = united.size() - 1;
            if (last < 0 || chunk.getChunkStart() > united.get(last).getChunkEnd()) {
                united.add(chunk);
            } else if (chunk.getChunkEnd() > united.get(last).getChunkEnd()) {
                united.set(last, new Chunk(united.get(last).getChunkStart(), chunk.getChunkEnd()));
            }
        }
        return united;
    }

    private List<Chunk> find(int sequence, int start, int end) {
        BAMFileSpan span = index.getSpanOverlapping(sequence, Math.max(1, start), end);
        return span == null ? List.of() : span.getChunks();
    }

    private boolean spansFile(long firstRecord, int sequenceCount) throws IOException {
        if (index instanceof AbstractBAMFileIndex listed && listed.getNumberOfReferences() > sequenceCount) {
            return false;
        }
        for (int sequence = sequenceCount - 1; sequence >= 0; sequence--) {
            List<Chunk> chunks = find(sequence, 1, TO_THE_END);
            if (!chunks.isEmpty()) {
                Chunk last = chunks.get(chunks.size() - 1);
                return findsRecordAt(firstRecord, placeAt(firstRecord)[0])
                        && findsRecordAt(last.getChunkStart(), sequence)
                        && placeAt(last.getChunkEnd())[0] == -1;
            }
        }
        return placeAt(firstRecord)[0] == -1;
    }

    private boolean findsRecordAt(long offset, int sequence) throws IOException {
        int[] place = placeAt(offset);
        int start = Math.max(1, place[1]);
        return place[0] == sequence
                && sequence >= 0
                && (place[1] == 0
                        || find(sequence, start, start).stream()
                                .anyMatch(chunk -> chunk.getChunkStart() <= offset && offset < chunk.getChunkEnd()));
    }

    /** The sequence and the start of the record here. At the file's end, they are those of a read without a place. */
    private int[] placeAt(long offset) throws IOException {
        if (offset >>> 16 > file.size()) {
            throw new EOFException();
        }
        byte[] start = new Bgzf.Cursor(file, offset).read(3 * Integer.BYTES);
        return start.length == 0 ? new int[] {-1, 0} : new int[] {Records.intAt(start, 4), Records.intAt(start, 8) + 1};
    }
}
