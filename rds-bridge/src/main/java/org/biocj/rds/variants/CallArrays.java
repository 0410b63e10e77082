package org.biocj.rds.variants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.biocj.experiments.CallValues;
import org.biocj.experiments.Genotypes;
import org.biocj.experiments.Variants;
import org.biocj.experiments.VcfHeader;
import org.biocj.lists.CompressedIntegerList;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.DenseArray;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/**
 * The FORMAT fields. R holds several values for each call in a matrix of lists, or, if their number is fixed, in the
 * layers of an array.
 *
 * @param layers for each field that was read, the size of its third dimension, or 0
 * @param wasExpanded since expanding turns some lists into layers
 */
record CallArrays(Map<String, Integer> layers, boolean wasExpanded) {
    static final CallArrays NONE = new CallArrays(Map.of(), false);

    static CallArrays of(NamedList assays, boolean expanded) {
        Map<String, Integer> layers = new HashMap<>();
        for (int i = 0; i < assays.length(); i++) {
            if (assays.getOrNull(i) instanceof DenseArray<?> array) {
                layers.put(
                        name(assays, i),
                        array.dimensions().length() == 3 ? array.dimensions().get(2) : 0);
            }
        }
        return new CallArrays(Map.copyOf(layers), expanded);
    }

    private static String name(NamedList assays, int position) {
        return Objects.requireNonNullElse(assays.names().getOrNull(position), "");
    }

    private static NamedList map(NamedList assays, BiFunction<String, TwoWay, TwoWay> change) {
        return NamedList.copyOf(IntStream.range(0, assays.length())
                        .mapToObj(i -> change.apply(name(assays, i), assays.get(i, TwoWay.class)))
                        .toList())
                .withNames(assays.names())
                .withExtras(assays.extras());
    }

    static NamedList decode(NamedList assays) {
        return map(assays, (name, assay) -> assay instanceof DenseArray<?> array ? decode(name, array) : assay);
    }

    /** An array of any other make stays as it is. */
    private static TwoWay decode(String name, DenseArray<?> array) {
        Column values = array.values();
        if (array.dimensions().length() == 3) {
            return isPlain(values)
                            && !array.names(2).isPresent()
                            && array.dimensions().get(2) > 0
                    ? CallValues.copyOf(
                            like(array, fromLayers(values, array.dimensions().get(2))))
                    : array;
        } else if (array.dimensions().length() == 2 && values instanceof StringList texts) {
            CallValues<?> field = CallValues.copyOf(array);
            return name.equals("GT")
                            && Bioc.dropMissing(Bioc.unique(texts))
                                    .test(Genotypes::isCall)
                                    .allTrue()
                    ? Genotypes.of(array.rowCount(), array.columnCount(), field.values())
                            .withRowNames(array.rowNames())
                            .withColumnNames(array.columnNames())
                            .withExtras(array.extras())
                    : field;
        } else if (array.dimensions().length() == 2 && values instanceof NamedList lists) {
            return fromLists(lists)
                    .<TwoWay>map(packed -> CallValues.copyOf(like(array, packed)))
                    .orElse(array);
        }
        return array;
    }

    private static boolean isPlain(@Nullable Object values) {
        return (values instanceof IntegerList || values instanceof DoubleList || values instanceof StringList)
                && !((Named) values).names().isPresent()
                && UnclaimedParts.of(values)
                        .filter(extra ->
                                !extra.classes().isEmpty() || !extra.slotNames().isEmpty())
                        .isEmpty();
    }

    private static DenseArray<Column> like(TwoWay field, Column values, int... further) {
        int[] sizes = IntStream.concat(IntStream.of(field.rowCount(), field.columnCount()), IntStream.of(further))
                .toArray();
        return DenseArray.of(values, sizes)
                .withRowNames(field.rowNames())
                .withColumnNames(field.columnNames())
                .withExtras(Extras.on(field));
    }

    private static Column fromLayers(Column values, int layers) {
        int calls = values.length() / layers;
        int[] places = new int[values.length()];
        Arrays.setAll(places, i -> i % layers * calls + i / layers);
        return CompressedList.of(
                values.take(Positions.adopt(places.length, places)),
                Partitioning.fromLengths(Bioc.repeat(IntegerList.of(layers), calls)));
    }

    private static Optional<Column> fromLists(NamedList lists) {
        List<Column> calls = new ArrayList<>(lists.length());
        for (Object call : lists) {
            if (!(call instanceof Column values)
                    || !isPlain(values)
                    || (!calls.isEmpty() && values.getClass() != calls.get(0).getClass())) {
                return Optional.empty();
            }
            calls.add(values);
        }
        return Optional.of(calls.isEmpty() ? CompressedIntegerList.of(List.of()) : CompressedList.copyOf(calls));
    }

    NamedList encode(Variants variants, VcfHeader header) {
        Map<String, VcfHeader.Field> declared = header.format();
        Partitioning alleles = variants.alt().partitioning();
        return map(variants.assaysAsGiven(), (name, assay) -> {
            if (!(assay instanceof CallValues<?> field && field.values() instanceof CompressedList<?> lists)) {
                return toArray(assay);
            }
            VcfHeader.Field line = declared.get(name);
            int depth = depth(name, line == null ? "." : line.number(), variants.isExpanded());
            if (depth > 0 && lists.lengths().isAtMost(depth).asList().stream().noneMatch(Boolean.FALSE::equals)) {
                return toLayers(field, Padding.to(lists, call -> depth).unlist(), depth);
            }
            return toLists(field, Padding.ofAbsent(lists, line, alleles, field.columnCount()));
        });
    }

    private int depth(String name, String number, boolean expanded) {
        int read = layers.getOrDefault(name, -1);
        if (read > 0 || (read == 0 && expanded == wasExpanded)) {
            return read;
        }
        int fixed = Padding.fixedLength(number);
        return fixed > 1 ? fixed : expanded && (number.equals("R") || name.equals("AD")) ? 2 : 0;
    }

    /** Genotypes or values of calls as one of R's matrices; anything else as it is. */
    static TwoWay toArray(TwoWay assay) {
        if (assay instanceof CallValues<?> field) {
            return field.values() instanceof CompressedList<?> lists ? toLists(field, lists) : field.toArray();
        }
        return assay instanceof Genotypes calls ? calls.toArray() : assay;
    }

    private static TwoWay toLayers(CallValues<?> field, Column flat, int depth) {
        int rows = field.rowCount();
        int calls = field.values().length();
        int[] places = new int[flat.length()];
        Arrays.setAll(places, i -> field.positionOf(i % rows, i % calls / rows) * depth + i / calls);
        return like(field, flat.take(Positions.adopt(places.length, places)), depth);
    }

    private static TwoWay toLists(CallValues<?> field, CompressedList<?> lists) {
        int rows = field.rowCount();
        return like(
                field,
                NamedList.copyOf(IntStream.range(0, lists.length())
                        .mapToObj(i -> lists.get(field.positionOf(i % rows, i / rows)))
                        .toList()));
    }
}
