package org.biocj.singlecell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Positions;
import org.biocj.utils.spi.Sizes;

/**
 * The values of each gene that are not zero, in order of block and size.
 *
 * <p>A cell has thousands of entries, but they come from a few different counts. So each cell's different values, its
 * levels, are sorted once for all genes, and an entry is held as the number of its level, mostly in two bytes. A gene's
 * entries are then put in order by the ranks of their levels, mostly in two passes of a radix sort.
 */
final class RankedValues {
    private static final int TILE_ENTRIES = 1 << 19;
    /** Each band reads from every tile, so both must not grow in number with the cells. */
    private static final int USUAL_BANDS = 256;

    private static final int HASH_BITS = 13;
    private static final int SAMPLED_CELLS = 32;
    /** What a level takes, at most, while all are sorted. */
    private static final int BYTES_PER_LEVEL = 56;

    private static final int DIGIT_BITS = 11;
    /** Fewer ranks are not worth the counters of a radix sort. */
    private static final int FEW_RANKS = 48;

    private final Matrix matrix;
    private final List<Stripe> stripes;
    private final double[] valueOfRank;
    private final int[] groupOfRank;
    private final int[] blockEnds;
    /** Where each gene's entries would start in a list of all, followed by their number. */
    private final long[] starts;

    /** Work on one gene's values in one block, which ascend, and their groups. */
    interface BlockWork {
        void on(int block, double[] values, int[] groups, int count);
    }

    /** The levels of the entries of neighbouring cells, by gene. */
    private static final class Tile {
        final int[] starts;
        long place;
        double[] levels = new double[0];
        int[] cells = new int[0];
        int[] ranks = new int[0];

        Tile(int geneCount) {
            starts = new int[geneCount + 1];
        }
    }

    private record Stripe(List<Tile> tiles, NumberStore codes) {}

    /** Cuts a stretch of cells into tiles. */
    private final class Tiler {
        private final SparseReader reader = matrix.sparseReader(ReadPlan.all(matrix, Axis.COLUMNS));
        private final int[] indices = new int[matrix.rowCount()];
        private final double[] values = new double[indices.length];
        /** The last level with each hash. A collision only makes a level twice. */
        private final int[] recent = new int[1 << HASH_BITS];

        private int[] genes = new int[0];
        private int[] codes = new int[0];
        private int[] sorted = new int[0];
        private double[] levels = new double[1];
        private int[] cells = new int[1];
        private int filled;
        private int levelCount;

        Stripe cut(int from, int to) {
            Packer packer = new Packer(Room.SPARE_MEMORY);
            List<Tile> tiles = new ArrayList<>();
            for (int cell = from; cell < to; cell++) {
                add(cell, reader.read(cell, indices, values));
                if (filled >= TILE_ENTRIES || cell == to - 1) {
                    MatrixLines.stopIfInterrupted();
                    tiles.add(finish(packer));
                }
            }
            return new Stripe(tiles, packer.finish());
        }

        private void add(int cell, int count) {
            if (genes.length < filled + count) {
                genes = Arrays.copyOf(genes, Math.min(4 * (filled + count), TILE_ENTRIES + indices.length));
                codes = Arrays.copyOf(codes, genes.length);
            }
            int firstLevel = levelCount;
            if (firstLevel == 0) {
                Arrays.fill(recent, -1);
            }
            int next = filled;
            for (int i = 0; i < count; i++) {
                double value = values[i];
                if (value != 0) {
                    int hash = (int) ((Double.doubleToRawLongBits(value) * 0x9E3779B97F4A7C15L) >>> -HASH_BITS);
                    if (recent[hash] < firstLevel || levels[recent[hash]] != value) {
                        recent[hash] = newLevel(cell, indices[i], value);
                    }
                    genes[next] = indices[i];
                    codes[next++] = recent[hash];
                }
            }
            filled = next;
        }

        private int newLevel(int cell, int gene, double value) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("score: feature " + CellChecks.label(matrix.rowNames(), gene)
                        + " has values that are missing or not finite");
            } else if (levelCount == levels.length) {
                levels = Arrays.copyOf(levels, 2 * levelCount);
                cells = Arrays.copyOf(cells, levels.length);
            }
            levels[levelCount] = value;
            cells[levelCount] = cell;
            return levelCount++;
        }

        private Tile finish(Packer packer) {
            Tile tile = new Tile(indices.length);
            int[] places = tile.starts;
            for (int entry = 0; entry < filled; entry++) {
                places[genes[entry]]++;
            }
            for (int gene = 0; gene < indices.length; gene++) {
                places[gene + 1] += places[gene];
            }
            sorted = sorted.length < filled ? new int[genes.length] : sorted;
            for (int entry = 0; entry < filled; entry++) {
                sorted[--places[genes[entry]]] = codes[entry];
            }
            tile.place = packer.length();
            packer.add(sorted, 0, filled);
            tile.levels = Arrays.copyOf(levels, levelCount);
            tile.cells = Arrays.copyOf(cells, levelCount);
            filled = 0;
            levelCount = 0;
            return tile;
        }
    }

    /** Into how many shares the genes must be cut for their levels to fit in memory: one, unless values seldom repeat. */
    static int sharesOf(Matrix matrix) {
        SparseReader reader = matrix.sparseReader(Axis.COLUMNS);
        int[] genes = new int[matrix.rowCount()];
        double[] values = new double[genes.length];
        int step = 1 + matrix.columnCount() / SAMPLED_CELLS;
        long levels = 0;
        for (int cell = 0; cell < matrix.columnCount(); cell += step) {
            levels += Arrays.stream(values, 0, reader.read(cell, genes, values))
                    .distinct()
                    .count();
        }
        long room = MemoryBudget.STEP.count(BYTES_PER_LEVEL, Sizes.MAX_LENGTH / 4);
        return (int) Math.min(genes.length, 1 + levels * step / room);
    }

    RankedValues(Matrix matrix, Blocks blocks, int[] groupOf) {
        this.matrix = matrix;
        stripes = MatrixLines.inStripes(matrix.columnCount(), (from, to) -> new Tiler().cut(from, to));
        List<Tile> tiles =
                stripes.stream().flatMap(stripe -> stripe.tiles.stream()).toList();
        int levelCount = Sizes.checked(
                "score", tiles.stream().mapToLong(tile -> tile.levels.length).sum());
        double[] levels = new double[levelCount];
        int[] cells = new int[levelCount];
        starts = new long[matrix.rowCount() + 1];
        int filled = 0;
        for (Tile tile : tiles) {
            for (int gene = 0; gene < starts.length; gene++) {
                starts[gene] += tile.starts[gene];
            }
            System.arraycopy(tile.levels, 0, levels, filled, tile.levels.length);
            System.arraycopy(tile.cells, 0, cells, filled, tile.cells.length);
            filled += tile.cells.length;
            tile.levels = new double[0];
            // The cells are not needed again, so their array takes the ranks.
            tile.ranks = tile.cells;
        }
        valueOfRank = new double[levelCount];
        groupOfRank = new int[levelCount];
        blockEnds = new int[blocks.count()];
        int[] ranks = rank(levels, cells, blocks, groupOf);
        filled = 0;
        for (Tile tile : tiles) {
            System.arraycopy(ranks, filled, tile.ranks, 0, tile.ranks.length);
            filled += tile.ranks.length;
        }
    }

    /** Orders the levels by block and size, and gives the rank of each. */
    private int[] rank(double[] levels, int[] cells, Blocks blocks, int[] groupOf) {
        Positions order = blocks.count() == 1
                ? Bioc.order(DoubleList.adopt(levels))
                : Bioc.order(IntegerList.adopt(cells).map(blocks::of), DoubleList.adopt(levels));
        int[] ranks = new int[levels.length];
        for (int rank = 0; rank < ranks.length; rank++) {
            int level = order.get(rank);
            ranks[level] = rank;
            valueOfRank[rank] = levels[level];
            groupOfRank[rank] = groupOf[cells[level]];
            blockEnds[blocks.of(cells[level])]++;
        }
        for (int block = 1; block < blockEnds.length; block++) {
            blockEnds[block] += blockEnds[block - 1];
        }
        return ranks;
    }

    /** Where to cut the genes into bands for a {@link Reader}, from 0 to their number. */
    List<Integer> bandEdges(int mostGenes) {
        long mostEntries = Math.max(TILE_ENTRIES, starts[starts.length - 1] / USUAL_BANDS);
        List<Integer> edges = new ArrayList<>(List.of(0));
        for (int from = 0, to = 1; to < starts.length; to++) {
            if (starts[to] - starts[from] >= mostEntries || to - from >= mostGenes || to == starts.length - 1) {
                edges.add(to);
                from = to;
            }
        }
        return edges;
    }

    /** Frees any temporary files. */
    void discard() {
        stripes.forEach(stripe -> stripe.codes.discard());
    }

    /** Reads neighbouring genes for one thread, and keeps its buffers for the next ones. */
    final class Reader {
        private final int[] places = new int[1 << DIGIT_BITS];
        private final int[] spare = new int[matrix.columnCount()];
        private final double[] values = new double[matrix.columnCount()];
        private final int[] groups = new int[values.length];
        private int[] codes = new int[0];
        private int[] ranks = new int[0];
        private int[] ends = new int[0];
        private int firstGene;

        void load(int from, int to) {
            firstGene = from;
            ends = IntStream.range(from, to)
                    .map(gene -> (int) (starts[gene] - starts[from]))
                    .toArray();
            int total = (int) (starts[to] - starts[from]);
            ranks = ranks.length < total ? new int[total + total / 4] : ranks;
            stripes.forEach(stripe -> stripe.tiles.forEach(tile -> gather(stripe, tile)));
        }

        private void gather(Stripe stripe, Tile tile) {
            int first = tile.starts[firstGene];
            int count = tile.starts[firstGene + ends.length] - first;
            codes = codes.length < count ? new int[2 * count] : codes;
            stripe.codes.copyTo(tile.place + first, codes, 0, count);
            for (int i = 0; i < count; i++) {
                codes[i] = tile.ranks[codes[i]];
            }
            for (int i = 0, at = 0; i < ends.length; i++) {
                int size = tile.starts[firstGene + i + 1] - first - at;
                System.arraycopy(codes, at, ranks, ends[i], size);
                ends[i] += size;
                at += size;
            }
        }

        /** Visits each block of a gene that was loaded. */
        void visit(int gene, BlockWork work) {
            int start = gene == firstGene ? 0 : ends[gene - firstGene - 1];
            int end = ends[gene - firstGene];
            sort(start, end - start);
            for (int block = 0; block < blockEnds.length; block++) {
                // A gene has each rank at most once.
                int found = Arrays.binarySearch(ranks, start, end, blockEnds[block]);
                int count = (found < 0 ? ~found : found) - start;
                lookUp(start, count);
                work.on(block, values, groups, count);
                start += count;
            }
        }

        private void lookUp(int start, int count) {
            for (int i = 0; i < count; i++) {
                values[i] = valueOfRank[ranks[start + i]];
                groups[i] = groupOfRank[ranks[start + i]];
            }
        }

        private void sort(int start, int count) {
            if (count < FEW_RANKS) {
                Arrays.sort(ranks, start, start + count);
                return;
            }
            for (int shift = 0; valueOfRank.length >> shift > 0 && shift < Integer.SIZE; shift += DIGIT_BITS) {
                System.arraycopy(ranks, start, spare, 0, count);
                findPlaces(start, count, shift);
                distribute(count, shift);
            }
        }

        private void findPlaces(int start, int count, int shift) {
            Arrays.fill(places, 0);
            for (int i = 0; i < count; i++) {
                places[digit(spare[i], shift)]++;
            }
            for (int digit = 0, place = start; digit < places.length; digit++) {
                int size = places[digit];
                places[digit] = place;
                place += size;
            }
        }

        private void distribute(int count, int shift) {
            for (int i = 0; i < count; i++) {
                ranks[places[digit(spare[i], shift)]++] = spare[i];
            }
        }

        private static int digit(int rank, int shift) {
            return (rank >>> shift) & ((1 << DIGIT_BITS) - 1);
        }
    }
}
