package org.biocj.io.hts.sam;

import htsjdk.samtools.Chunk;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.biocj.io.hts.internal.BgzfBlock;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.IntegerList;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;

/** The records of a BAM file, straight from its inflated blocks. */
final class BamSource implements RecordSource {
    private static final int STRETCH = 1 << 19;

    private final Path path;
    private final FileChannel file;
    private final Settings settings;
    private final Seqinfo seqinfo;
    private final long firstRecord;
    private Bgzf blocks;
    private String counted = "";
    private long recordCount;
    private byte[] buffer = new byte[0];
    private int used;
    private int filled;

    BamSource(Path path, FileChannel file, Settings settings) throws IOException {
        this.path = path;
        this.file = file;
        this.settings = settings;
        if (Records.intAt(Arrays.copyOf(Faults.read(file, 0, 4), 4), 0) != BgzfBlock.SIGNATURE) {
            throw Faults.of(Problem.of(Problem.Kind.UNSUPPORTED, "it is BAM data that is not compressed by BGZF")
                    .withRemedy("convert it with \"samtools view -b\""));
        }
        BgzfBlock.requireEnd(file);
        try {
            Bgzf.Cursor in = new Bgzf.Cursor(file, 0);
            seqinfo = header(in);
            firstRecord = in.offset();
        } catch (RuntimeException e) {
            throw Faults.of("the header", e);
        }
        blocks = new Bgzf(file, List.of(new Chunk(firstRecord, file.size() << 16)));
    }

    private static Seqinfo header(Bgzf.Cursor in) throws IOException {
        bytes(in, Integer.BYTES);
        bytes(in, number(in));
        List<String> names = new ArrayList<>();
        IntegerList.Builder lengths = IntegerList.builder();
        for (int left = number(in); left > 0; left--) {
            byte[] name = bytes(in, number(in));
            names.add(new String(name, 0, Math.max(0, name.length - 1), StandardCharsets.UTF_8));
            lengths.add(number(in));
        }
        return Seqinfo.of(StringList.copyOf(names), lengths.build());
    }

    private static int number(Bgzf.Cursor in) throws IOException {
        return Records.intAt(bytes(in, Integer.BYTES), 0);
    }

    private static byte[] bytes(Bgzf.Cursor in, int count) throws IOException {
        byte[] bytes = in.read(count);
        if (bytes.length != count) {
            throw Faults.of(Faults.damage("the header is cut short"));
        }
        return bytes;
    }

    @Override
    public Seqinfo seqinfo() {
        return seqinfo;
    }

    @Override
    public void narrowTo(Regions regions) throws IOException {
        Optional<Path> index = settings.indexOf(path, ".bai", ".csi");
        if (index.isPresent()) {
            blocks = new Bgzf(file, BamIndex.chunks(path, file, index.get(), seqinfo, firstRecord, regions));
            counted = " of those that " + index.get().getFileName() + " points to";
        }
    }

    @Override
    public List<Supplier<Records>> next() throws IOException {
        List<Supplier<Records>> stretches = new ArrayList<>();
        while (stretches.isEmpty() && fill()) {
            int from = 0;
            long first = recordCount;
            while (passRecord()) {
                if (used - from >= STRETCH) {
                    stretches.add(stretch(from, first));
                    from = used;
                    first = recordCount;
                }
            }
            if (used > from) {
                stretches.add(stretch(from, first));
            }
        }
        return stretches;
    }

    private Supplier<Records> stretch(int from, long first) {
        Records records = new Records(buffer, from, used, seqinfo.length(), number -> place(first + number));
        return () -> records;
    }

    private String place(long number) {
        return "record " + (number + 1) + counted;
    }

    private boolean passRecord() {
        if (filled - used < Records.FIXED) {
            return false;
        }
        long size = Records.intAt(buffer, used) + (long) Integer.BYTES;
        if (size < Records.FIXED) {
            throw Faults.of(Faults.damage("it is too short for a record").at(place(recordCount)));
        } else if (size > Math.min(MemoryBudget.WORKSPACE.bytes(), 1 << 30)) {
            throw Faults.of(
                    MemoryBudget.exceededBy("a record of " + size + " bytes").at(place(recordCount)));
        } else if (size > filled - used) {
            return false;
        }
        used += (int) size;
        recordCount++;
        return true;
    }

    /** Adds more content after the start of a record that was left over. */
    private boolean fill() throws IOException {
        List<Bgzf.Piece> pieces = blocks.next();
        int left = filled - used;
        if (pieces.isEmpty() && left > 0) {
            throw Faults.of(Faults.damage("the file is truncated").at(place(recordCount)));
        }
        filled = left + pieces.stream().mapToInt(Bgzf.Piece::length).sum();
        byte[] target = filled > buffer.length ? new byte[filled + filled / 8] : buffer;
        System.arraycopy(buffer, used, target, 0, left);
        buffer = target;
        used = 0;
        Bgzf.inflate(pieces, buffer, left);
        return !pieces.isEmpty();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
