package org.biocj.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.EntrySorter;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.SparseMatrix;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.Room;
import org.biocj.utils.DoubleList;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Problem;
import org.biocj.utils.Progress;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.parallel.Pipeline;
import org.biocj.utils.spi.Sizes;

/** Parses Matrix Market text, in blocks on many threads. Memory grows with the entries found, not with those announced. */
final class MatrixMarket {
    private static final Pattern BANNER = Pattern.compile("%%?matrixmarket\\s+matrix\\s+(coordinate|array)\\s+"
            + "(integer|real|double|pattern)\\s+(general|symmetric|skew-symmetric)\\s*");
    private static final int BLOCK_SIZE = 1 << 17;

    /** One thread takes all entries, and cannot keep up with more. */
    private static final int MOST_THREADS = 8;

    /** A matrix whose unpacked entries could not be kept stays lazy, and may lie in a temporary file. */
    private static final int BYTES_PER_ENTRY = 12;

    private final boolean isArray;
    private final int mirror;
    private final int rowCount;
    private final int columnCount;
    private final long announced;
    private final boolean isLarge;
    private final EntrySorter sorter;
    private ValueType type;
    private long found;
    private long lastLine;
    private boolean hasLower;
    private boolean hasUpper;

    // The next cell of an array.
    private int nextRow;
    private int nextColumn;

    /** The entries of a block. Those of an array have no positions yet. */
    private static final class Entries {
        final Block block;
        int[] positions;
        double[] values;
        int count;
        long nextLine;

        Entries(Block block) {
            this.block = block;
            values = new double[block.length() / 10 + 1];
            positions = new int[2 * values.length];
        }

        void add(int row, int column, double value) {
            if (count == values.length) {
                values = Arrays.copyOf(values, 2 * count);
                positions = Arrays.copyOf(positions, 4 * count);
            }
            positions[2 * count] = row;
            positions[2 * count + 1] = column;
            values[count++] = value;
        }
    }

    private MatrixMarket(Matcher banner, MarketLines sizes) throws IOException {
        isArray = banner.group(1).equals("array");
        type = switch (banner.group(2)) {
            case "pattern" -> ValueType.BOOLEAN;
            case "integer" -> ValueType.INTEGER;
            default -> ValueType.DOUBLE;
        };
        mirror = banner.group(3).equals("general") ? 0 : banner.group(3).equals("symmetric") ? 1 : -1;
        rowCount = (int) sizes.whole(0, Integer.MAX_VALUE - 9);
        columnCount = (int) sizes.whole(0, Integer.MAX_VALUE - 9);
        if (mirror != 0 && rowCount != columnCount) {
            throw sizes.bad("is not square, as a symmetric matrix must be");
        }
        long cells = (long) rowCount * columnCount;
        announced = !isArray ? sizes.whole(0, 1L << 53) : mirror == 0 ? cells : (cells + (long) mirror * rowCount) / 2;
        sizes.endLine();
        isLarge = announced * (mirror == 0 ? 1 : 2) > MemoryBudget.KEPT.count(BYTES_PER_ENTRY, Sizes.MAX_LENGTH);
        sorter = new EntrySorter(rowCount, columnCount, isLarge ? Room.SPARE_MEMORY : Room.MEMORY);
        nextRow = firstRow(0);
    }

    static boolean hasBanner(String head) {
        return head.stripLeading().regionMatches(true, 0, "%%MatrixMarket", 0, 14);
    }

    /** Runs {@code onComments} if comments stand above the sizes, where the format has its place for them. */
    static Matrix read(TextFile file, Progress progress, Runnable onComments) throws IOException {
        return file.readBytes(in -> read(in, progress, true, onComments));
    }

    /** A matrix of the announced size, which fails when it is asked for a value. */
    static Matrix outline(TextFile file) throws IOException {
        return file.readBytes(in -> read(in, Progress.NONE, false, () -> {}));
    }

    private record Unread(int rowCount, int columnCount) implements Matrix {
        @Override
        public MatrixReader reader(Axis axis) {
            throw new IllegalStateException("the values of this assay were not read, since they were not asked for");
        }
    }

    private static Matrix read(InputStream in, Progress progress, boolean withValues, Runnable onComments)
            throws IOException {
        Block.Cutter blocks = new Block.Cutter(in, BLOCK_SIZE);
        MarketLines lines = new MarketLines(Objects.requireNonNull(blocks.next()));
        lines.skipBlankLines();
        if (lines.text().isBlank()) {
            throw new IOException("it holds no matrix: it is empty");
        }
        Matcher banner = BANNER.matcher(lines.text().strip().toLowerCase(Locale.ROOT));
        if (!banner.matches()
                || (banner.group(1).equals("array") && banner.group(2).equals("pattern"))) {
            throw lines.bad("is not the banner of a Matrix Market matrix of integer, real or pattern entries");
        }
        lines.skipLine();
        boolean hasComments = false;
        while (!lines.findLine()) {
            hasComments |= lines.passedComment();
            Block next = blocks.next();
            if (next == null) {
                throw cutShort("before the line with its sizes");
            }
            lines = new MarketLines(next);
        }
        if (hasComments || lines.passedComment()) {
            onComments.run();
        }
        MatrixMarket reader = new MatrixMarket(banner, lines);
        if (!withValues) {
            return new Unread(reader.rowCount, reader.columnCount);
        }
        reader.lastLine = lines.line() - 1;
        reader.readEntries(lines.rest(), blocks, progress);
        return reader.finish(progress);
    }

    private void readEntries(Block first, Block.Cutter blocks, Progress progress) throws IOException {
        boolean isPattern = type == ValueType.BOOLEAN;
        try (Pipeline<Entries> pending = new Pipeline<>("biocj-matrix", MOST_THREADS)) {
            Block next = first;
            while (next != null || !pending.isEmpty()) {
                if (next != null && !pending.isFull()) {
                    Block block = next;
                    pending.add(() -> parse(block, isPattern, announced));
                    next = blocks.next();
                } else {
                    Entries entries = pending.take();
                    // Only now is it known which line is one too many.
                    add(
                            entries.count <= announced - found
                                    ? entries
                                    : parse(entries.block, isPattern, announced - found));
                    progress.update("reading entries", found, announced);
                }
            }
        }
    }

    private Entries parse(Block block, boolean isPattern, long most) throws IOException {
        Entries entries = new Entries(block);
        MarketLines lines = new MarketLines(block);
        while (lines.findLine()) {
            if (entries.count == most) {
                throw lines.bad("follows the last entry that the size line announces");
            }
            int row = isArray ? 0 : (int) lines.whole(1, rowCount) - 1;
            int column = isArray ? 0 : (int) lines.whole(1, columnCount) - 1;
            entries.add(row, column, isPattern ? 1 : lines.number());
            lines.endLine();
            entries.nextLine = lines.line();
        }
        return entries;
    }

    private void add(Entries entries) {
        for (int i = 0; i < entries.count; i++) {
            double value = entries.values[i];
            if (!isArray) {
                add(entries.positions[2 * i], entries.positions[2 * i + 1], value);
                continue;
            }
            if (Double.doubleToRawLongBits(value) != 0) {
                add(nextRow, nextColumn, value);
            }
            if (++nextRow == rowCount) {
                nextRow = firstRow(++nextColumn);
            }
        }
        found += entries.count;
        lastLine = Math.max(lastLine, entries.nextLine - 1);
    }

    /** An array holds only the lower triangle of a symmetric matrix. */
    private int firstRow(int column) {
        return mirror == 0 ? 0 : mirror > 0 ? column : column + 1;
    }

    private void add(int row, int column, double value) {
        boolean isWhole = (int) value == value && value != Integer.MIN_VALUE;
        if (type == ValueType.INTEGER && !isWhole && !DoubleList.isMissingValue(value)) {
            type = ValueType.DOUBLE;
        }
        sorter.add(row, column, value);
        if (mirror != 0 && row != column) {
            hasLower |= row > column;
            hasUpper |= row < column;
            boolean stays = mirror > 0 || type == ValueType.BOOLEAN || Double.isNaN(value);
            sorter.add(/* row= */ column, /* column= */ row, stays ? value : 0 - value);
        }
    }

    private static BadFileException cutShort(String where) {
        return new BadFileException(Problem.of(Problem.Kind.DAMAGE, "the file is cut short: it ends " + where));
    }

    private Matrix finish(Progress progress) throws IOException {
        if (found < announced) {
            throw cutShort("at line " + lastLine + ", before its last entry");
        }
        if (hasLower && hasUpper) {
            throw new IOException("the banner calls the matrix symmetric, which leaves one triangle out, but both have"
                    + " entries; if they are all there, change the banner's last word to \"general\"");
        }
        Matrix matrix = sorter.finish(type, progress);
        return isLarge ? matrix : isArray ? DenseMatrix.copyOf(matrix) : SparseMatrix.copyOf(matrix);
    }
}
