package org.biocj.rds.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.CompressedColumns;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.SparseMatrix;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.rds.base.VectorNumbers;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Sizes;

/** The cells of R's arrays that hold one value, runs of values, or only some cells. BiocJ makes none of these anew. */
final class CompactSeeds {
    private static final Map<String, BiFunction<NodeReader, List<Integer>, LazyArray.Cells>> READERS = Map.of(
            "ConstantArraySeed", (in, sizes) -> constant(in.slot("value"), sizes),
            "SolidRleArraySeed", (in, sizes) -> runs(List.of(in.slot("rle")), ValueType.BOOLEAN, sizes),
            "ChunkedRleArraySeed", CompactSeeds::chunks,
            "SparseArraySeed", CompactSeeds::coordinates,
            "COO_SparseArray", CompactSeeds::coordinates,
            "COO_SparseMatrix", CompactSeeds::coordinates,
            "NaArray", CompactSeeds::leaves,
            "NaMatrix", CompactSeeds::leaves);

    private static final LazyArray.Cells NO_NUMBERS =
            new LazyArray.Absent("its cells are not booleans, integers or doubles");

    private CompactSeeds() {}

    static boolean isOne(NodeReader in) {
        return in.node() instanceof RS4 && READERS.containsKey(MatrixSlots.className(in));
    }

    /** Empty for a node of another class. */
    static Optional<LazyArray.Cells> cells(NodeReader in, List<Integer> sizes) {
        return Optional.ofNullable(READERS.get(MatrixSlots.className(in)))
                .filter(reader -> isOne(in))
                .map(reader -> reader.apply(in, sizes));
    }

    /** Empty for a factor, whose numbers are only codes. */
    private static Optional<ValueType> type(NodeReader vector) {
        return Optional.ofNullable(SvtMapping.TYPES.get(vector.node().typeName()))
                .filter(type -> vector.classes().isEmpty());
    }

    private static NumberStore numbers(NodeReader vector) {
        return VectorNumbers.of("DelayedArray", vector.node()).store();
    }

    static LazyArray.Cells constant(NodeReader value, List<Integer> sizes) {
        return type(value)
                .map(type -> {
                    NumberStore one = numbers(value);
                    Sizes.require("DelayedArray", "the constant", one.length(), "value", 1);
                    return RunMatrix.cells(sizes, type, new double[] {one.get(0)}, new long[] {Long.MAX_VALUE});
                })
                .orElse(NO_NUMBERS);
    }

    private static LazyArray.Cells chunks(NodeReader in, List<Integer> sizes) {
        ValueType type =
                SvtMapping.TYPES.get(in.slot("type").value(StringList.class).get(0));
        Map<String, RNode> chunks = in.slot("chunks").value(REnvironment.class).bindings();
        // The names are the chunks' numbers, padded with zeros.
        List<NodeReader> inOrder = chunks.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .limit(MatrixSlots.length(in, "breakpoints"))
                .map(chunk -> in.child("@chunks$" + chunk.getKey(), chunk.getValue()))
                .toList();
        return type == null ? NO_NUMBERS : runs(inOrder, type, sizes);
    }

    private static LazyArray.Cells runs(List<NodeReader> rles, ValueType narrowest, List<Integer> sizes) {
        DoubleStream.Builder values = DoubleStream.builder();
        LongStream.Builder ends = LongStream.builder();
        ValueType type = narrowest;
        long end = 0;
        for (NodeReader rle : rles) {
            NodeReader given = rle.slot("values");
            NumberStore cells;
            if (type(given).isPresent()) {
                type = type(given).get().compareTo(type) > 0 ? type(given).get() : type;
                cells = numbers(given);
            } else if (narrowest == ValueType.INTEGER && given.value() instanceof RawList bytes) {
                // A chunk of small integers is stored as bytes.
                cells = NumberStore.of(IntegerList.range(0, bytes.length()).map(i -> bytes.get(i) & 0xFF));
            } else {
                return NO_NUMBERS;
            }
            NumberStore lengths = numbers(rle.slot("lengths"));
            Sizes.require("RleArray", "slot lengths", lengths.length(), "value", cells.length());
            for (int run = 0; run < cells.length(); run++) {
                long length = (long) lengths.get(run);
                if (length < 1 || end + length < 0) {
                    throw new IllegalArgumentException("RleArray: run " + run + " has no valid length");
                }
                end += length;
                ends.add(end);
                values.add(cells.get(run));
            }
        }
        if ((double) end != sizes.stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b)) {
            throw new IllegalArgumentException("RleArray: the runs hold " + end + " cells, but the sizes are " + sizes);
        }
        return RunMatrix.cells(
                sizes, type, values.build().toArray(), ends.build().toArray());
    }

    private static NodeReader slot(NodeReader in, String name, String... formerNames) {
        return Stream.of(formerNames)
                .flatMap(former -> in.claim(former).stream())
                .findFirst()
                .orElseGet(() -> in.slot(name));
    }

    /** Of two entries for one cell the later counts, whereas Matrix's triplets add up. */
    private static LazyArray.Cells coordinates(NodeReader in, List<Integer> sizes) {
        NodeReader given = slot(in, "nzdata", "nzvals");
        ValueType type = type(given).orElse(null);
        if (type == null) {
            return NO_NUMBERS;
        }
        NumberStore values = numbers(given);
        int count = (int) values.length();
        if (sizes.size() != 2 || !MatrixSlots.justifies(sizes.get(1), count)) {
            return unread(in, sizes);
        }
        NumberStore places = numbers(slot(in, "nzcoo", "nzindex", "aind"));
        Sizes.require(MatrixSlots.className(in), "the table of places", places.length(), "value", 2L * count);
        int[] pointers = new int[sizes.get(1) + 1];
        for (int entry = 0; entry < count; entry++) {
            pointers[place(places, count + entry, sizes.get(1)) + 1]++;
        }
        Arrays.parallelPrefix(pointers, Integer::sum);
        int[] next = pointers.clone();
        long[] rowAndEntry = new long[count];
        for (int entry = 0; entry < count; entry++) {
            rowAndEntry[next[place(places, count + entry, sizes.get(1))]++] =
                    (long) place(places, entry, sizes.get(0)) << 32 | entry;
        }
        int kept = 0;
        for (int column = 0; column < sizes.get(1); column++) {
            int from = column == 0 ? 0 : next[column - 1];
            Arrays.sort(rowAndEntry, from, next[column]);
            for (int i = from; i < next[column]; i++) {
                if (i + 1 == next[column] || rowAndEntry[i + 1] >> 32 != rowAndEntry[i] >> 32) {
                    rowAndEntry[kept++] = rowAndEntry[i];
                }
            }
            pointers[column + 1] = kept;
        }
        return new LazyArray.Flat(SparseMatrix.fromColumns(
                sizes.get(0),
                IntegerList.adopt(pointers),
                IntegerList.range(0, kept).map(i -> (int) (rowAndEntry[i] >> 32)),
                MatrixSlots.list(
                        type,
                        IntStream.range(0, kept)
                                .mapToDouble(i -> values.get(rowAndEntry[i] & Integer.MAX_VALUE))
                                .toArray())));
    }

    private static int place(NumberStore places, int position, int size) {
        double place = places.get(position);
        if (!(place >= 1 && place <= size)) {
            throw new IllegalArgumentException("SparseArray: an entry lies outside 1 to " + size);
        }
        return (int) place - 1;
    }

    private static LazyArray.Cells unread(NodeReader in, List<Integer> sizes) {
        return OperationTreeReader.unnamed(in, sizes).cells();
    }

    private static LazyArray.Cells leaves(NodeReader in, List<Integer> sizes) {
        return SvtMapping.hasLeaves(in, "NaSVT")
                ? new LazyArray.Flat(
                        new MissingElsewhere(SvtMapping.leaves(in, "NaSVT").columns()))
                : unread(in, sizes);
    }

    /** A matrix whose cells are missing where there is no entry. */
    private record MissingElsewhere(CompressedColumns entries) implements Matrix {
        @Override
        public int rowCount() {
            return entries.rowCount();
        }

        @Override
        public int columnCount() {
            return entries.columnCount();
        }

        @Override
        public ValueType valueType() {
            return entries.valueType();
        }

        @Override
        public MatrixReader reader(Axis axis) {
            SparseReader reader = entries.sparseReader(axis);
            int[] places = new int[axis.lineLength(this)];
            double[] values = new double[places.length];
            return (line, buffer) -> {
                Arrays.fill(buffer, 0, places.length, DoubleList.MISSING);
                for (int i = reader.read(line, places, values) - 1; i >= 0; i--) {
                    buffer[places[i]] = values[i];
                }
            };
        }
    }
}
