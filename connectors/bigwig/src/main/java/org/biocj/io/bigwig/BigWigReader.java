package org.biocj.io.bigwig;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Problem;
import org.biocj.utils.Rle;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.files.FileStamp;
import org.biocj.utils.format.files.ForeignFile;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.parallel.Pipeline;
import org.biocj.utils.spi.Text;

/** Reads a file's ranges, or those that overlap a request's regions. The zoom levels add nothing, and stay unread. */
final class BigWigReader {
    /** A range is held twice at the end: with a float in its section, and with a double in the result. */
    private static final int BYTES_EACH = 12 + 16;

    private static final int BLOCKS_IN_TASK = 8;

    private BigWigReader() {}

    static GRanges read(Path source, FormatOptions options) throws IOException {
        FileStamp stamp = FileStamp.of(source);
        ByteOrder order = byteOrder(source);
        GRanges ranges;
        try (FileChannel channel = FileChannel.open(source)) {
            ranges = read(new FileBytes(channel, order), options);
        }
        stamp.requireCurrent();
        return options.request()
                .regions()
                .map(regions -> Formats.select(
                        ranges,
                        GRanges.class,
                        FormatOptions.defaults().withNotices(options.notices()).withRegions(regions)))
                .orElse(ranges);
    }

    private static ByteOrder byteOrder(Path source) throws IOException {
        try (InputStream in = Files.newInputStream(source)) {
            Optional<ByteOrder> order = Layout.byteOrder(in.readNBytes(Integer.BYTES));
            if (order.isPresent()) {
                return order.get();
            }
        }
        throw ForeignFile.of(source)
                .map(kind -> new BadFileException(kind.refusal("not a plain bigWig file")))
                .orElseGet(() -> FileBytes.damage(0, "it does not start with bigWig's signature"));
    }

    private static GRanges read(FileBytes file, FormatOptions options) throws IOException {
        ByteBuffer header = file.read(0, Layout.HEADER, "the header");
        int version = Short.toUnsignedInt(header.getShort(4));
        if (version > Layout.VERSION) {
            throw new BadFileException(Problem.of(
                    Problem.Kind.UNSUPPORTED,
                    "it is bigWig of version " + version + ", but the last known is " + Layout.VERSION));
        } else if (version == Layout.VERSION) {
            file.readSigned(file.size() - Integer.BYTES, Integer.BYTES, Layout.SIGNATURE, "its end");
        }
        SequenceTree sequences = SequenceTree.read(file, header.getLong(8));
        long sectionCount =
                file.read(header.getLong(16), Long.BYTES, "the count of blocks").getLong();
        long index = header.getLong(24);
        boolean isCompressed = header.getInt(52) != 0;
        // libBigWig gives a file without ranges no index.
        List<BlockIndex.Block> blocks =
                index == 0 && sectionCount == 0 ? List.of() : blocks(file, index, sectionCount, sequences, options);
        List<Section> sections = sections(file, blocks, isCompressed, sequences);
        sections.stream()
                .filter(section -> section.isClipped)
                .findFirst()
                .ifPresent(section -> options.warn("scores past the end of a sequence are left out, first on "
                        + Text.quote(sequences.seqinfo().sequenceNames().get(section.sequence))));
        sections.removeIf(section -> section.count == 0);
        sections.sort(Comparator.comparingInt(section -> section.sequence));
        return join(sections, sequences.seqinfo());
    }

    private static List<BlockIndex.Block> blocks(
            FileBytes file, long index, long sectionCount, SequenceTree sequences, FormatOptions options)
            throws IOException {
        Optional<Regions> regions = options.request().regions().map(wanted -> new Regions(wanted, sequences));
        if (regions.isEmpty() || regions.get().suitEverySequence()) {
            return BlockIndex.read(file, index, sectionCount, regions);
        }
        // Whether "1" may mean "chr1" depends on which sequences have ranges, so the filter must see some of each.
        Set<Integer> seen = new HashSet<>();
        return BlockIndex.read(file, index, sectionCount, Optional.empty()).stream()
                .filter(block -> seen.add(Layout.sequenceId(block.from()))
                        || regions.get().touch(block.from(), block.to()))
                .toList();
    }

    private static List<Section> sections(
            FileBytes file, List<BlockIndex.Block> blocks, boolean isCompressed, SequenceTree sequences)
            throws IOException {
        List<Section> sections = new ArrayList<>();
        long count = 0;
        try (Pipeline<List<Section>> pipeline = new Pipeline<>(
                "bigwig-read",
                MemoryBudget.WORKSPACE.count(3L * BLOCKS_IN_TASK * Layout.LARGEST_SECTION, blocks.size()))) {
            int next = 0;
            while (next < blocks.size() || !pipeline.isEmpty()) {
                for (; next < blocks.size() && !pipeline.isFull(); next += BLOCKS_IN_TASK) {
                    List<BlockIndex.Block> batch = blocks.subList(next, Math.min(blocks.size(), next + BLOCKS_IN_TASK));
                    pipeline.add(() -> {
                        List<Section> read = new ArrayList<>();
                        for (BlockIndex.Block block : batch) {
                            read.add(Section.read(file, block, isCompressed, sequences));
                        }
                        return read;
                    });
                }
                for (Section section : pipeline.take()) {
                    sections.add(section);
                    count += section.starts.length;
                }
                requireRoom(count);
            }
        }
        return sections;
    }

    private static void requireRoom(long count) throws BadFileException {
        if (count > Integer.MAX_VALUE - 8) {
            throw new BadFileException(
                    Problem.of(Problem.Kind.LIMIT, "the file has more ranges than one object can hold")
                            .withRemedy("read it by regions"));
        } else if (count * BYTES_EACH > 2 * MemoryBudget.STEP.bytes()) {
            throw new BadFileException(MemoryBudget.exceededBy("a track of " + count + " or more ranges")
                    .withRemedy("read it by regions, or allow more with -Xmx"));
        }
    }

    private static GRanges join(List<Section> sections, Seqinfo seqinfo) {
        int[] offsets = new int[sections.size() + 1];
        int[] counts = new int[seqinfo.length()];
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            offsets[i + 1] = offsets[i] + section.count;
            counts[section.sequence] += section.count;
        }
        int total = offsets[sections.size()];
        int[] starts = new int[total];
        int[] widths = new int[total];
        double[] scores = new double[total];
        Parallel.forEach(sections.size(), i -> {
            Section section = sections.get(i);
            System.arraycopy(section.starts, 0, starts, offsets[i], section.count);
            System.arraycopy(section.widths, 0, widths, offsets[i], section.count);
            for (int item = 0; item < section.count; item++) {
                scores[offsets[i] + item] = section.scores[item];
            }
        });
        Factor names = Factor.fromCodes(IntegerList.range(0, counts.length), seqinfo.sequenceNames());
        return GRanges.of(
                        Rle.of(names, IntegerList.adopt(counts)),
                        IRanges.fromWidths(IntegerList.adopt(starts), IntegerList.adopt(widths)),
                        Rle.of(Factor.of("*"), IntegerList.of(total)),
                        seqinfo)
                .withElementMetadata(BiocFrame.builder()
                        .column("score", DoubleList.adopt(scores))
                        .build());
    }
}
