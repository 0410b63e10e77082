package org.biocj.utils.format.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.ComplexList;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.Rle;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/**
 * Restates any value as a table of the types that a writer can take, and warns once of each loss. Columns that the writer
 * takes as they are, are not copied.
 *
 * <pre>{@code
 * IRanges sites = IRanges.fromEnds(IntegerList.of(1), IntegerList.of(10));
 * BiocFrame table = Lowering.to(Set.of(Feature.LISTS), Notices.LOGGED).table(BiocFrame.copyOf(Map.of("site", sites)));
 * String first = table.columnNames().get(0); // site.start
 * }</pre>
 *
 * <p>This writer gets only booleans, integers, doubles, text and compressed lists of these. Make one lowering for each
 * table, with {@code options.notices()}, and use it before the target is replaced: under strict options a loss is an error.
 */
public final class Lowering {
    private static final EnumSet<Feature> NESTING =
            EnumSet.of(Feature.STRUCTS, Feature.STRUCT_NAMES, Feature.LISTS, Feature.MIXED_LISTS);

    private final Set<Feature> held;
    private final Set<Feature> spelt;
    private final Losses losses;
    private final Scalars scalars;

    private Lowering(Set<Feature> held, Set<Feature> spelt, Losses losses) {
        this.held = held;
        this.spelt = spelt;
        this.losses = losses;
        scalars = new Scalars(held, spelt, losses);
    }

    /** A lowering for a writer that can take these features. */
    public static Lowering to(Set<Feature> features, Notices notices) {
        return to(features, notices, "");
    }

    /** The same for one of a file's tables, such as "colData", whose name then starts each warning. */
    public static Lowering to(Set<Feature> features, Notices notices, String table) {
        return new Lowering(features, Set.of(), new Losses(notices, table));
    }

    /** Makes text, and not numbers, of {@code DURATIONS}, {@code BYTES} or {@code COMPLEX}. */
    public Lowering withTextFor(Feature... features) {
        return new Lowering(held, Set.of(features), losses);
    }

    /**
     * The value as a table, with its names as row names. A frame or a column with
     * parts gives those as columns. Anything else is the column {@code value}, followed by a list's metadata columns.
     *
     * @throws IllegalArgumentException if the value is no {@code Column}, an experiment, or a {@code NamedList} that the
     *     writer cannot take
     */
    public BiocFrame table(Object value) {
        if (!(value instanceof Column column)
                || value instanceof SummarizedExperiment
                || (value instanceof NamedList && !held.contains(Feature.MIXED_LISTS))) {
            String what = value instanceof SummarizedExperiment
                    ? "an experiment"
                    : value.getClass().getSimpleName();
            throw Problem.of(Problem.Kind.UNSUPPORTED, "a table cannot hold " + what)
                    .withRemedy(
                            "write a part of it, as with %s or %s",
                            Setting.option("withPart", "colData"), Setting.option("withPart", "assays/NAME"))
                    .exception();
        } else if (column instanceof GRangesList list) {
            return table(list.asCompressedList());
        }
        Names rows = namesOf(column);
        List<ColumnPart> columns = new ArrayList<>();
        if (column instanceof CompressedList<?> list) {
            columns.addAll(lower("value", list.withElementMetadata(BiocFrame.empty(list.length())), rows));
            columns.addAll(table(list.elementMetadata()).parts());
        } else {
            boolean isWide = column instanceof TwoWay grid
                    ? column instanceof BiocFrame
                            || !grid.parts().isEmpty()
                            || isSpread(grid)
                            || (isKept(grid) && !held.contains(Feature.STRUCTS))
                    : !(column instanceof AtomicList) && !column.parts().isEmpty();
            List<ColumnPart> lowered = lower(isWide ? "" : "value", column, rows);
            columns.addAll(
                    lowered.size() == 1 && lowered.get(0).values() instanceof BiocFrame struct
                            ? struct.parts()
                            : lowered);
        }
        return BiocFrame.fromParts(column.length(), columns).withRowNames(rows);
    }

    /** Reports a loss that only the writer knows of, once, as in {@code warn("age", "loses its unit")}. */
    public void warn(String column, String what) {
        losses.warn(column, what);
    }

    /** What a flat table calls the columns of its matrix {@code m}: {@code m.PC1}, or {@code m.1}, or alone {@code V1}. */
    public static List<String> columnNames(String name, TwoWay matrix) {
        return IntStream.range(0, matrix.columnCount())
                .mapToObj(i -> path(name, label(name, matrix, i)))
                .toList();
    }

    private static String label(String path, TwoWay matrix, int column) {
        return matrix.columnNames().isPresent()
                ? matrix.columnNames().values().cell(column)
                : (path.isEmpty() ? "V" : "") + (column + 1);
    }

    private static String path(String parent, String name) {
        return parent.isEmpty() ? name : parent + "." + name;
    }

    private static Names namesOf(Column column) {
        return column instanceof TwoWay grid
                ? grid.rowNames()
                : column instanceof Named named ? named.names() : Names.NONE;
    }

    /** The columns that stand for this one, named by their paths. Names that equal those of the rows are no loss. */
    private List<ColumnPart> lower(String path, Column column, Names rows) {
        if (column instanceof GRangesList list) {
            return lower(path, list.asCompressedList(), rows);
        }
        losses.ofAnnotations(path, column);
        Names names = namesOf(column);
        List<ColumnPart> parts = partsOf(path, column);
        if (names.length() > 0 && !names.equals(rows) && (parts == null || !held.contains(Feature.STRUCT_NAMES))) {
            warn(path, "loses the names of its values");
        }
        if (parts != null) {
            return struct(path, column, parts, names.isPresent() ? names : rows);
        } else if (column instanceof AtomicList<?, ?> list) {
            Extras forms = Extras.NONE.withForms(list.extras().forms());
            return one(path, scalars.lower(path, list.withNames(Names.NONE).withExtras(forms)));
        } else if (column instanceof XStringSet set) {
            return lower(path, set.letters().withNames(Names.NONE), rows);
        } else if (column instanceof Rle<?> runs) {
            return runs(path, runs.withExtras(Extras.NONE), rows);
        } else if (column instanceof CompressedList<?> list) {
            return list(path, list, ";");
        } else if (column instanceof Coverage<?> coverage) {
            return lower(path, NamedList.copyOf(coverage.asList()), rows);
        } else if (column instanceof NamedList list) {
            return held.contains(Feature.MIXED_LISTS) ? one(path, elements(path, list)) : plainList(path, list);
        } else if (column instanceof TextView) {
            return one(path, scalars.text(column));
        } else if (column instanceof Matrix || column instanceof DenseArray) {
            return isKept(column) ? one(path, column) : rowsOf(path, (TwoWay) column);
        }
        return unknown(path, column.typeName()) ? one(path, scalars.text(column)) : List.of();
    }

    private static List<ColumnPart> one(String path, Column column) {
        return List.of(new ColumnPart(path, column));
    }

    /** Warns of a type that has only its printed text, and tells whether that is to be written. */
    private boolean unknown(String path, String type) {
        boolean isPrinted = held.contains(Feature.PRINTED_TEXT);
        warn(
                path,
                isPrinted
                        ? "loses its values of " + type + ": only their printed text is written"
                        : "is left out: the format has no type for " + type);
        return isPrinted;
    }

    /** What a column is taken apart into, or null if it is not. */
    private @Nullable List<ColumnPart> partsOf(String path, Column column) {
        if (column instanceof BiocFrame) {
            return column.parts();
        } else if (column instanceof TwoWay grid && isSpread(grid)) {
            Column cells = cellsOf(grid);
            int height = grid.rowCount();
            return IntStream.range(0, grid.columnCount())
                    .mapToObj(i -> new ColumnPart(
                            label(path, grid, i), Bioc.subset(cells, Subscript.range(i * height, (i + 1) * height))))
                    .toList();
        }
        boolean isWhole =
                column instanceof ComplexList && (held.contains(Feature.COMPLEX) || spelt.contains(Feature.COMPLEX));
        // Bare sequences are their text, unless they are the whole table.
        isWhole |= column instanceof XStringSet && column.parts().size() == 1 && !path.isEmpty();
        List<ColumnPart> parts = isWhole ? List.of() : column.parts();
        return parts.isEmpty() ? null : parts;
    }

    private List<ColumnPart> struct(String path, Column column, List<ColumnPart> parts, Names rows) {
        boolean nests = held.contains(Feature.STRUCTS);
        List<ColumnPart> fields = new ArrayList<>();
        for (ColumnPart part : parts) {
            String name = Objects.requireNonNullElse(part.name(), "NA");
            if (part.name() == null) {
                warn(path, "has a column without a name, which is called \"NA\"");
            }
            Column values = column instanceof GRanges ranges ? coordinate(path, ranges, part.values()) : part.values();
            for (ColumnPart field : lower(path(path, name), values, rows)) {
                fields.add(nests ? new ColumnPart(name, field.values()) : field);
            }
        }
        Names kept = held.contains(Feature.STRUCT_NAMES) ? namesOf(column) : Names.NONE;
        return nests ? one(path, BiocFrame.fromParts(column.length(), fields).withRowNames(kept)) : fields;
    }

    /** The levels of sequences and strands are none of the user's, so only sequences without a range can be lost. */
    private Column coordinate(String path, GRanges ranges, Column part) {
        if (held.contains(Feature.FACTORS) || (part != ranges.sequences() && part != ranges.strands())) {
            return part;
        } else if (part == ranges.sequences()
                && Bioc.unique(ranges.sequences().runValues()).length()
                        < ranges.seqinfo().length()) {
            warn(path, "loses the sequences that have no range");
        }
        return scalars.text(((Rle<?>) part).decode());
    }

    private List<ColumnPart> runs(String path, Rle<?> runs, Names rows) {
        if (held.contains(Feature.RUNS) && runs.runValues() instanceof AtomicList) {
            return lower(path, runs.runValues(), rows).stream()
                    .map(part -> new ColumnPart(
                            part.name(),
                            Rle.of(
                                    part.values() instanceof TextView text ? text.toList() : part.values(),
                                    runs.runLengths())))
                    .toList();
        }
        return lower(path, runs.decode(), rows);
    }

    private List<ColumnPart> list(String path, CompressedList<?> list, String separator) {
        Partitioning elements = list.partitioning().withNames(Names.NONE);
        if (held.contains(Feature.LISTS)) {
            return lower(path, list.unlist(), Names.NONE).stream()
                    .map(part -> new ColumnPart(part.name(), CompressedList.of(part.values(), elements)))
                    .toList();
        }
        List<ColumnPart> texts = spell(path, list.unlist(), list.unlist() instanceof TwoWay, separator);
        if (!texts.isEmpty()) {
            warn(path, "is a list, whose values are joined with \"" + separator + "\"");
        }
        return texts.stream()
                .map(part -> new ColumnPart(
                        part.name(), scalars.text(TextView.of(part.values()).joined(elements, separator))))
                .toList();
    }

    /** Flat columns of text, or one with each row's cells joined. Separators within a value are escaped. */
    private List<ColumnPart> spell(String path, Column column, boolean asOne, String separator) {
        Set<Feature> spellable = EnumSet.complementOf(NESTING);
        if (!held.contains(Feature.PRINTED_TEXT)) {
            spellable.remove(Feature.PRINTED_TEXT);
        }
        List<ColumnPart> parts = new Lowering(spellable, spelt, losses).lower(path, column, Names.NONE);
        String marks = asOne && parts.size() > 1 ? separator + ":" : separator;
        List<TextView> texts = new ArrayList<>();
        for (ColumnPart part : parts) {
            boolean clashes = TextView.holdsAny(part.values(), marks);
            if (clashes) {
                warn(path, "has a separator within a value, which is written as a percent escape such as %3B");
            }
            texts.add(clashes ? TextView.of(part.values()).escaping(marks) : TextView.of(part.values()));
        }
        return asOne && !parts.isEmpty()
                ? one(path, TextView.across(column.length(), texts))
                : IntStream.range(0, parts.size())
                        .mapToObj(i -> new ColumnPart(parts.get(i).name(), texts.get(i)))
                        .toList();
    }

    private List<ColumnPart> plainList(String path, NamedList list) {
        Optional<CompressedList<?>> packed =
                PlainLists.pack(list, PlainLists.holdsRecords(list) ? PlainLists::asRow : UnaryOperator.identity());
        if (packed.isPresent()) {
            return list(path, packed.get(), ";");
        }
        List<@Nullable Column> texts = new ArrayList<>();
        for (int row = 0; row < list.length(); row++) {
            Object element = list.getOrNull(row);
            Column column = PlainLists.asColumn(element);
            List<ColumnPart> text = column != null ? spell(path, column, true, "") : List.of();
            if (element == null || (column != null && column.length() == 0)) {
                texts.add(column == null ? null : StringList.of());
            } else if (!text.isEmpty()) {
                texts.add(TextView.of(text.get(0).values()).toList());
            } else if (unknown(path, column == null ? element.getClass().getSimpleName() : column.typeName())) {
                texts.add(StringList.of(list.cell(row)));
            } else {
                return List.of();
            }
        }
        warn(path, "has elements of different types, which become text");
        return plainList(path, NamedList.copyOf(texts));
    }

    /** Lists within the list keep their names, and Java's single values stay as they are. */
    private NamedList elements(String path, NamedList list) {
        List<@Nullable Object> elements = new ArrayList<>(list.length());
        for (Object given : list) {
            Object element = given instanceof List<?> items ? NamedList.copyOf(items) : given;
            if (element instanceof NamedList inner) {
                losses.ofAnnotations(path, inner);
                elements.add(elements(path, inner).withNames(inner.names()));
            } else if (element instanceof Column column) {
                elements.add(lower(path, column, Names.NONE).stream()
                        .findFirst()
                        .map(ColumnPart::values)
                        .orElse(null));
            } else if (element == null
                    || element instanceof String
                    || element instanceof Boolean
                    || element instanceof Number) {
                elements.add(element);
            } else {
                elements.add(unknown(path, element.getClass().getSimpleName()) ? element.toString() : null);
            }
        }
        return NamedList.copyOf(elements);
    }

    private boolean isKept(Column column) {
        return column instanceof Matrix && held.contains(Feature.MATRICES);
    }

    /** Whether a matrix of any type becomes its columns, and not a list for each row. */
    private boolean isSpread(TwoWay grid) {
        boolean isMatrix = grid instanceof Matrix
                || (grid instanceof DenseArray<?> array && array.dimensions().length() == 2);
        return isMatrix && !isKept(grid) && (grid.columnNames().isPresent() || !held.contains(Feature.STRUCTS));
    }

    private static Column cellsOf(TwoWay grid) {
        return grid instanceof DenseArray<?> array
                ? array.values()
                : DenseMatrix.copyOf((Matrix) grid).values();
    }

    private List<ColumnPart> rowsOf(String path, TwoWay grid) {
        Column cells = cellsOf(grid);
        int rank = grid instanceof DenseArray<?> array ? array.dimensions().length() : 2;
        if (rank == 1) {
            return lower(path, cells, Names.NONE);
        } else if (rank > 2) {
            warn(path, "loses its dimensions and their names");
        }
        int height = grid.rowCount();
        int width = cells.length() / Math.max(1, height);
        int[] byRow = new int[cells.length()];
        Arrays.setAll(byRow, i -> i % width * height + i / width);
        Partitioning rows = Partitioning.fromLengths(Bioc.repeat(IntegerList.of(width), height));
        return list(path, CompressedList.of(cells.take(Positions.adopt(byRow.length, byRow)), rows), ":");
    }
}
