package org.biocj.io.hts.vcf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.ranges.GRanges;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Problem;
import org.biocj.utils.format.codec.BadInputException;
import org.biocj.utils.format.codec.Decompressed;
import org.biocj.utils.format.files.BadFileException;

/** A .tbi or .csi index, which tells in which chunks of a bgzipped file the records of a region lie. htsjdk reads only the first. */
final class TabixIndex {
    static final int TBI = 0x0149_4254;
    static final int CSI = 0x0149_5343;

    /** The number by which an index says that its file is a VCF. */
    static final int VCF = 2;

    /** Whole records of one sequence, between two virtual offsets. */
    record Chunk(String sequence, long from, long to) {}

    /** No record that overlaps the bin starts before its floor. Only a .csi has that. */
    private record Bin(long floor, List<Chunk> chunks) {}

    /** Only a .tbi has a floor for each of the smallest windows. */
    private record Sequence(NavigableMap<Integer, Bin> bins, List<Long> floors) {}

    private final Path path;
    private final Binning binning;
    private final Map<String, Sequence> sequences = new LinkedHashMap<>();

    private TabixIndex(Path path, ByteBuffer data) throws BadFileException {
        this.path = path;
        int magic = data.getInt();
        require(magic == TBI || magic == CSI, "it is neither a .tbi nor a .csi index");
        binning = magic == TBI ? Binning.TBI : new Binning(data.getInt(), data.getInt());
        require(
                binning.shift() >= 0 && binning.shift() < 32 && binning.depth() >= 0 && binning.depth() <= 10,
                "its bins make no sense");
        int count = data.getInt();
        require(magic == TBI || count > 0, "it is not one of a VCF file");
        int afterNames = data.position() + count;
        List<String> names = names(data);
        if (magic == CSI) {
            count = data.position(afterNames).getInt();
        }
        require(count == names.size(), "it has more or fewer names than sequences");
        for (String name : names) {
            sequences.put(name, sequence(name, data, magic == CSI));
        }
    }

    /** The names that an index of a file may have. */
    static List<Path> placesBeside(Path file) {
        return Stream.of(".tbi", ".csi")
                .map(ending -> file.resolveSibling(file.getFileName() + ending))
                .toList();
    }

    /** The index beside a file; the newer one if there are two. */
    static Optional<TabixIndex> beside(Path file) throws IOException {
        Path newest = null;
        for (Path path : placesBeside(file)) {
            if (Files.isRegularFile(path)
                    && (newest == null
                            || Files.getLastModifiedTime(path).compareTo(Files.getLastModifiedTime(newest)) > 0)) {
                newest = path;
            }
        }
        return newest == null ? Optional.empty() : Optional.of(read(newest));
    }

    private static TabixIndex read(Path path) throws IOException {
        try (InputStream in = Decompressed.open(path)) {
            byte[] bytes = in.readNBytes((int) Math.min(1 << 30, MemoryBudget.heap() / 16));
            if (in.read() >= 0) {
                throw new BadFileException(
                        Problem.of(Problem.Kind.LIMIT, "the index " + path + " is too large for this Java heap")
                                .withRemedy("allow more with -Xmx"));
            }
            return new TabixIndex(path, ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
        } catch (BadInputException | BufferUnderflowException | IllegalArgumentException e) {
            throw misfit(path, "it is cut short or corrupt");
        }
    }

    private List<String> names(ByteBuffer data) throws BadFileException {
        require((data.getInt() & 0xFFFF) == VCF, "it is not one of a VCF file");
        // The numbers of three columns, the mark of comments, and the lines to skip.
        data.position(data.position() + 5 * Integer.BYTES);
        byte[] names = new byte[count(data)];
        data.get(names);
        List<String> ended = List.of(new String(names, StandardCharsets.UTF_8).split("\0", -1));
        return ended.subList(0, ended.size() - 1);
    }

    private Sequence sequence(String name, ByteBuffer data, boolean isCsi) throws BadFileException {
        Sequence sequence = new Sequence(new TreeMap<>(), new ArrayList<>());
        for (int bins = count(data); bins > 0; bins--) {
            int number = data.getInt();
            Bin bin = new Bin(isCsi ? data.getLong() : 0, new ArrayList<>(1));
            for (int chunks = count(data); chunks > 0; chunks--) {
                bin.chunks().add(new Chunk(name, data.getLong(), data.getLong()));
            }
            if (number != binning.summaryBin()) {
                require(number >= 0 && number < binning.summaryBin(), "its bins make no sense");
                sequence.bins().put(number, bin);
            }
        }
        for (int windows = isCsi ? 0 : count(data); windows > 0; windows--) {
            sequence.floors().add(data.getLong());
        }
        return sequence;
    }

    private int count(ByteBuffer data) throws BadFileException {
        int count = data.getInt();
        require(count >= 0 && count <= data.remaining(), "it is cut short or corrupt");
        return count;
    }

    private void require(boolean holds, String fault) throws BadFileException {
        if (!holds) {
            throw misfit(fault);
        }
    }

    BadFileException misfit(String fault) {
        return misfit(path, fault);
    }

    private static BadFileException misfit(Path path, String fault) {
        return new BadFileException(
                Problem.of(Problem.Kind.DAMAGE, "the index " + path.getFileName() + " does not fit the file: " + fault)
                        .withRemedy("delete it, or make it anew with \"bcftools index -f\""));
    }

    Path path() {
        return path;
    }

    List<String> sequenceNames() {
        return List.copyOf(sequences.keySet());
    }

    /** Every chunk, in no order. */
    Stream<Chunk> chunks() {
        return sequences.values().stream()
                .flatMap(sequence -> sequence.bins().values().stream())
                .flatMap(bin -> bin.chunks().stream());
    }

    /** The chunks that may have a record which overlaps any of these regions, in the order of the file. */
    List<Chunk> chunks(GRanges regions) {
        // A range of no width lies between two positions, and a record at position 0 is indexed at 1.
        return merged(IntStream.range(0, regions.length())
                .filter(row -> !regions.isMissing(row))
                .mapToObj(regions::get)
                .flatMap(region -> chunks(
                        region.sequence(), region.start() - 1L, Math.max(1, Math.max(region.start(), region.end())))));
    }

    /** The positions count from 0, and the end is excluded. */
    private Stream<Chunk> chunks(String name, long from, long to) {
        Sequence sequence = sequences.get(name);
        long first = Math.max(0, from);
        long last = Math.min(binning.span(), to) - 1;
        if (sequence == null || first > last) {
            return Stream.empty();
        }
        long floor = floor(sequence, first);
        return IntStream.rangeClosed(0, binning.depth())
                .boxed()
                .flatMap(level ->
                        sequence.bins().subMap(binAt(level, first), true, binAt(level, last), true).values().stream())
                .flatMap(bin -> bin.chunks().stream())
                .filter(chunk -> chunk.to() > floor);
    }

    private int binAt(int level, long position) {
        return Binning.firstOfLevel(level) + (int) (position >> binning.shiftOfLevel(level));
    }

    private long floor(Sequence sequence, long position) {
        List<Long> floors = sequence.floors();
        if (!floors.isEmpty()) {
            return floors.get((int) Math.min(floors.size() - 1, position >> binning.shift()));
        }
        for (int level = binning.depth(); level >= 0; level--) {
            Bin bin = sequence.bins().get(binAt(level, position));
            if (bin != null) {
                return bin.floor();
            }
        }
        return 0;
    }

    /** The same records in the order of the file, each once. */
    private static List<Chunk> merged(Stream<Chunk> chunks) {
        List<Chunk> merged = new ArrayList<>();
        for (Chunk chunk :
                chunks.distinct().sorted(Comparator.comparingLong(Chunk::from)).toList()) {
            Chunk last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && chunk.from() <= last.to() && chunk.sequence().equals(last.sequence())) {
                merged.set(merged.size() - 1, new Chunk(last.sequence(), last.from(), Math.max(last.to(), chunk.to())));
            } else {
                merged.add(chunk);
            }
        }
        return merged;
    }
}
