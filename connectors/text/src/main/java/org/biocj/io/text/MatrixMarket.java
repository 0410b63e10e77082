package org.biocj.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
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
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.format.text.TextBlocks;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Parses Matrix Market text, in blocks on many threads. Memory grows with the entries found, not with those announced. */
final class MatrixMarket {
    private static final Pattern BANNER = Pattern.compile("%%?matrixmarket\\s+matrix\\s+(coordinate|array)\\s+"
            + "(integer|real|double|pattern)\\s+(general|symmetric|skew-symmetric)\\s*");
    private static final int BLOCK_SIZE = 1 << 17;

    /** Where a column starts, while the entries are sorted and afterwards. An empty one costs that too. */
    private static final int BYTES_PER_COLUMN = 36;

    /** A matrix whose unpacked entries could not be kept stays lazy, and may lie in a temporary file. */
    private static final int BYTES_PER_ENTRY = 12;

    private final boolean isArray;
    private final int mirror;
    private final int rowCount;
    private final int columnCount;
    private final long announced;
    private final boolean isLarge;
    private final EntrySorter sorter;
    private final Queue<Entries> spare = new ConcurrentLinkedQueue<>();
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
        int[] positions = new int[32];
        double[] values = new double[16];
        int count;
        long lastLine;

        /** The block, while a line of it may yet turn out to be one too many. */
        @Nullable
        TextBlock block;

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
        return file.forGlances().readBytes(in -> read(in, Progress.NONE, false, () -> {}));
    }

    private record Unread(int rowCount, int columnCount) implements Matrix {
        @Override
        public MatrixReader reader(Axis axis) {
            throw new IllegalStateException("the values of this assay were not read, since they were not asked for");
        }
    }

    private static Matrix read(InputStream in, Progress progress, boolean withValues, Runnable onComments)
            throws IOException {
        TextBlocks blocks = new TextBlocks(in, BLOCK_SIZE).ofAnyBytes();
        MarketLines lines = new MarketLines();
        TextBlock block;
        do {
            block = blocks.next();
            if (block == null) {
                throw new IOException("it holds no matrix: it is empty");
            }
        } while (!lines.start(block).findText());
        Matcher banner = BANNER.matcher(lines.text().strip().toLowerCase(Locale.ROOT));
        if (!banner.matches()
                || (banner.group(1).equals("array") && banner.group(2).equals("pattern"))) {
            throw lines.bad("is not the banner of a Matrix Market matrix of integer, real or pattern entries");
        }
        while (!lines.findLine()) {
            block = blocks.next();
            if (block == null) {
                throw cutShort("before the line with its sizes");
            }
            lines.start(block);
        }
        if (lines.passedComment()) {
            onComments.run();
        }
        MatrixMarket reader = new MatrixMarket(banner, lines);
        if (!withValues) {
            return new Unread(reader.rowCount, reader.columnCount);
        }
        if ((long) BYTES_PER_COLUMN * reader.columnCount > MemoryBudget.heap()) {
            throw new BadFileException(
                    MemoryBudget.exceededBy("a matrix of " + Text.count(reader.columnCount, "column"))
                            .at("line " + lines.line()));
        }
        reader.lastLine = lines.line();
        lines.leaveRest(block);
        reader.readEntries(blocks, progress);
        return reader.finish(progress);
    }

    private void readEntries(TextBlocks blocks, Progress progress) throws IOException {
        boolean isPattern = type == ValueType.BOOLEAN;
        blocks.map(
                Progress.NONE,
                () -> {
                    MarketLines lines = new MarketLines();
                    return block -> parse(lines, block, isPattern, announced);
                },
                entries -> {
                    TextBlock block = entries.block;
                    if (entries.count > announced - found && block != null) {
                        // Only now is it known which line is one too many, at which this fails.
                        parse(new MarketLines(), block, isPattern, announced - found);
                    }
                    add(entries);
                    spare.add(entries);
                    progress.update("reading entries", found, announced);
                    return true;
                });
    }

    private Entries parse(MarketLines lines, TextBlock block, boolean isPattern, long most) throws IOException {
        Entries used = spare.poll();
        Entries entries = used == null ? new Entries() : used;
        entries.block = block;
        entries.count = 0;
        lines.start(block);
        while (lines.findLine()) {
            if (entries.count == most) {
                throw lines.bad("follows the last entry that the size line announces");
            }
            int row = isArray ? 0 : (int) lines.whole(1, rowCount) - 1;
            int column = isArray ? 0 : (int) lines.whole(1, columnCount) - 1;
            entries.add(row, column, isPattern ? 1 : lines.number());
            lines.endLine();
            entries.lastLine = lines.line();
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
        lastLine = Math.max(lastLine, entries.lastLine);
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
