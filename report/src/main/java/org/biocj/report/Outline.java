package org.biocj.report;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GenomicRanges;
import org.biocj.rds.RObject;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RSingleton;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/** Describes any value as a tree of {@link Page.Node}s, as deep and wide as its budget allows. */
final class Outline {
    private static final int DEEPEST = 12;
    private static final int MOST_PARTS = 1000;
    private static final int LONGEST_TEXT = 10_000;
    private static final Set<String> METADATA = Set.of("metadata", "seqinfo");

    /** A part gets this much while it lasts: many parts that show nothing would be of no use. */
    private static final long SMALLEST_SHARE = 2000;

    /** A part is decoded only if there is room for it. */
    private record Part(String name, Supplier<@Nullable Object> value) {}

    /** The R objects around the value, as an environment may hold itself. */
    private final List<RNode> enclosing;

    private final int depth;
    private final boolean isInCell;
    private final boolean showsMetadata;

    private Outline(List<RNode> enclosing, int depth, boolean isInCell, boolean showsMetadata) {
        this.showsMetadata = showsMetadata;
        this.enclosing = enclosing;
        this.depth = depth;
        this.isInCell = isInCell;
    }

    static Page.Node of(Object value, boolean showsMetadata, Budget budget) {
        return new Outline(List.of(), 0, false, showsMetadata).node("", () -> value, budget);
    }

    static Page.Table table(BiocFrame frame, boolean showsMetadata, Budget budget) {
        return new Outline(List.of(), 0, false, showsMetadata).summarized(frame, frame, budget);
    }

    static Page.Table preview(BiocFrame frame, Budget budget) {
        return Previews.of(frame, frame, new Outline(List.of(), 0, false, true), budget);
    }

    /** The typed value or literal node that an {@link RObject} shows. */
    static @Nullable Object unwrap(@Nullable Object value) {
        return value instanceof RObject view ? view.as(Object.class) : value;
    }

    /** Describes what a table's cell holds. */
    Page.Node cell(String brief, Supplier<@Nullable Object> value, Budget budget) {
        return new Outline(enclosing, depth + 1, true, showsMetadata).node(brief, value, budget);
    }

    private Page.Node node(String name, Supplier<@Nullable Object> source, Budget budget) {
        try {
            Object given = source.get();
            Object value = unwrap(given);
            return given == null || value == null || value instanceof RNull
                    ? leaf(name, "NULL", null, null)
                    : describe(name, value, RObject.of(given), budget);
        } catch (IllegalArgumentException | UnsupportedOperationException | UncheckedIOException e) {
            return leaf(name, "", null, "This could not be read.");
        }
    }

    private Page.Node describe(String name, Object value, RObject view, Budget budget) {
        String type = Prose.label(typeOf(value, view));
        if (value instanceof RNode node && node.isCode()) {
            return text(name, type, node.code());
        } else if (value instanceof REnvironment scope && depth > 0 && isCaptured(scope, view)) {
            return leaf(name, type, null, "The variables of this environment are left out.");
        } else if (value instanceof AtomicList<?, ?> list
                && list.length() == 1
                && !list.names().isPresent()) {
            return text(name, type, Previews.text(list, 0));
        } else if (value instanceof RNode node && enclosing.contains(node)) {
            return leaf(name, type, null, "This is the same as an object around it.");
        } else if (depth > DEEPEST) {
            return leaf(name, type, null, "What lies deeper is left out.");
        }
        List<Part> parts = showsMetadata ? partsOf(value, view) : partsWithoutMetadata(value);
        Page.Table table = value instanceof Column column && hasTable(column)
                ? budget.charge(tableOf(column, budget.share(parts.isEmpty() ? 1 : 2)))
                : null;
        if (table == null && !(value instanceof RNode || value instanceof Extensible)) {
            return text(name, type, value.toString());
        }
        List<Page.Node> shown = within(value).nodes(parts, budget);
        int leftOut = parts.size() - shown.size();
        return new Page.Node(
                name,
                type,
                sizeOf(value, parts.size()),
                null,
                table,
                shown,
                leftOut == 0 ? null : "Left out to keep the page small: " + Prose.count(leftOut, "part") + ".");
    }

    /**
     * Whether this may be the workspace of the function or script that made the object. One that was made to hold data has a
     * class, as an R6 object does, or no parent. R's record of a source file has both.
     */
    private static boolean isCaptured(REnvironment scope, RObject view) {
        return view.classes().isEmpty()
                ? !scope.enclosure().equals(RSingleton.EMPTY_ENVIRONMENT)
                : view.classes().contains("srcfile");
    }

    private Outline within(Object value) {
        return new Outline(
                value instanceof RNode node
                        ? Stream.concat(enclosing.stream(), Stream.of(node)).toList()
                        : enclosing,
                depth + 1,
                isInCell,
                showsMetadata);
    }

    private List<Page.Node> nodes(List<Part> parts, Budget budget) {
        int count = Math.min(parts.size(), MOST_PARTS);
        return budget.fill(count, i -> {
            long share = Math.max(budget.left() / (count - i), Math.min(budget.left(), SMALLEST_SHARE));
            return node(parts.get(i).name(), parts.get(i).value(), new Budget(share));
        });
    }

    private static boolean hasTable(Column column) {
        return !(column instanceof NamedList || column instanceof SummarizedExperiment);
    }

    private Page.Table tableOf(Column column, Budget budget) {
        if (column instanceof Matrix matrix) {
            // An assay lies deeper, and may be on disk: its corner must do.
            boolean isSummarized = !isInCell && (depth <= 1 || matrix instanceof DenseMatrix);
            return isSummarized
                    ? summarized(Frames.firstColumns(matrix), matrix, budget)
                    : Previews.of(Frames.corner(matrix), matrix, this, budget);
        }
        BiocFrame frame = Frames.of(column);
        TwoWay whole =
                column instanceof DenseArray<?> array && array.dimensions().length() == 2 ? array : frame;
        return isInCell ? Previews.of(frame, whole, this, budget) : summarized(frame, whole, budget);
    }

    private Page.Table summarized(BiocFrame frame, TwoWay whole, Budget budget) {
        BiocFrame flat = frame.withExtras(Extras.NONE).flatten();
        List<Page.Summary> summaries = budget.charge(budget.share(2)
                .fill(flat.columnCount(), i -> Summaries.of(Prose.name(flat.columnNames(), i), flat.column(i))));
        Page.Table preview = Previews.of(frame, whole, this, budget);
        return new Page.Table(
                preview.rowCount(),
                preview.columnCount(),
                preview.headers(),
                preview.rows(),
                flat.columnCount() + whole.columnCount() - frame.columnCount(),
                summaries);
    }

    /** The parts that the value's table does not show. */
    private static List<Part> partsOf(Object value, RObject view) {
        List<Part> parts = new ArrayList<>();
        if (value instanceof NamedList list) {
            IntStream.range(0, list.length())
                    .forEach(i -> parts.add(new Part(Prose.name(list.names(), i), () -> list.getOrNull(i))));
        } else if (value instanceof BiocFrame frame && frame.metadata().length() > 0) {
            parts.add(new Part("metadata", frame::metadata));
        }
        Names names = view.partNames();
        boolean listsElements =
                value instanceof NamedList || value instanceof BiocFrame || value instanceof CompressedList;
        int elements =
                value instanceof BiocFrame frame ? frame.columnCount() : listsElements ? ((Column) value).length() : 0;
        IntStream.range(elements, names.length())
                .filter(i -> !(value instanceof GenomicRanges && "mcols".equals(names.getOrNull(i))))
                .forEach(i -> parts.add(new Part(Prose.name(names, i), () -> view.getOrNull(i))));
        return parts;
    }

    private static List<Part> partsWithoutMetadata(Object value) {
        Object bare = value instanceof Extensible extensible ? extensible.withExtras(Extras.NONE) : value;
        return partsOf(bare, RObject.of(bare)).stream()
                .filter(part -> bare instanceof NamedList || !METADATA.contains(part.name()))
                .toList();
    }

    private static String typeOf(Object value, RObject view) {
        if (!view.classes().isEmpty()) {
            return view.classes().get(0);
        } else if (value instanceof Column column) {
            return column.typeName();
        }
        return value instanceof RNode node ? node.typeName() : value.getClass().getSimpleName();
    }

    private static String sizeOf(Object value, int parts) {
        if (value instanceof DenseArray<?> array) {
            return array.dimensions().stream().mapToObj(Prose::number).collect(Collectors.joining(" × "));
        } else if (value instanceof TwoWay table) {
            return Prose.shape(table);
        }
        return value instanceof Column column ? "length " + Prose.number(column.length()) : Prose.count(parts, "part");
    }

    private static Page.Node text(String name, String type, String text) {
        String note = text.length() > LONGEST_TEXT ? "Cut from " + Prose.count(text.length(), "character") + "." : null;
        return leaf(name, type, Prose.cut(text, LONGEST_TEXT), note);
    }

    private static Page.Node leaf(String name, String type, @Nullable String text, @Nullable String note) {
        return new Page.Node(name, type, "", text, null, List.of(), note);
    }
}
