package org.biocj.utils.format.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.experiments.Variants;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.Seqinfo;
import org.biocj.sequences.GAlignments;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Problem;
import org.biocj.utils.Rle;
import org.biocj.utils.Setting;
import org.biocj.utils.Spelled;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.counts.FrameTable;
import org.biocj.utils.format.counts.TableSettings;
import org.jspecify.annotations.Nullable;

/** What opens as what, for all formats: gives a value as the class that is wanted, or says what it can be read as. */
public final class Conversions {
    private static final List<Class<?>> OFFERS = List.of(SingleCellExperiment.class, BiocFrame.class, NamedList.class);

    private record Way<S>(Class<S> from, Class<?> to, Function<S, Object> convert) {
        Object apply(Object value) {
            return convert.apply(from.cast(value));
        }
    }

    private final ForeignObjects foreign;
    private final TableSettings settings;
    private final Notices notices;
    private final List<Way<?>> ways = List.of(
            new Way<>(SummarizedExperiment.class, RangedSummarizedExperiment.class, RangedSummarizedExperiment::from),
            new Way<>(SummarizedExperiment.class, SingleCellExperiment.class, SingleCellExperiment::from),
            new Way<>(RangedSummarizedExperiment.class, Variants.class, Variants::from),
            new Way<>(Variants.class, GRanges.class, Conversions::variantRanges),
            new Way<>(Variants.class, BiocFrame.class, Conversions::variantFrame),
            new Way<>(Matrix.class, SingleCellExperiment.class, counts -> SingleCellExperiment.of("counts", counts)),
            new Way<>(Matrix.class, DenseMatrix.class, DenseMatrix::copyOf),
            new Way<>(Matrix.class, SparseMatrix.class, SparseMatrix::copyOf),
            new Way<>(
                    Matrix.class,
                    BiocFrame.class,
                    matrix -> DenseMatrix.copyOf(matrix).toFrame()),
            new Way<>(
                    BiocFrame.class,
                    SingleCellExperiment.class,
                    frame -> table(frame).asExperiment()),
            new Way<>(BiocFrame.class, DenseMatrix.class, frame -> table(frame).asMatrix()),
            new Way<>(
                    BiocFrame.class,
                    SparseMatrix.class,
                    frame -> SparseMatrix.copyOf((Matrix) told(table(frame).asMatrix()))),
            new Way<>(BiocFrame.class, GRanges.class, Conversions::ranges),
            new Way<>(GRanges.class, BiocFrame.class, Conversions::frame),
            new Way<>(GRanges.class, Coverage.class, Conversions::coverage),
            new Way<>(BiocFrame.class, Coverage.class, frame -> coverage(ranges(frame))),
            new Way<>(GAlignments.class, GRanges.class, Conversions::spans),
            new Way<>(GAlignments.class, GRangesList.class, Conversions::blocks),
            new Way<>(GAlignments.class, Coverage.class, GAlignments::coverage),
            new Way<>(GAlignments.class, BiocFrame.class, Conversions::alignmentFrame),
            new Way<>(Coverage.class, GRanges.class, Conversions::scored),
            new Way<>(Coverage.class, BiocFrame.class, Conversions::scoredFrame));

    /** Conversions that tell these notices what they leave behind. */
    public Conversions(ForeignObjects foreign, Notices notices) {
        this(foreign, TableSettings.NONE, notices);
    }

    /** The same, with settings for a frame that becomes a matrix or an experiment. */
    public Conversions(ForeignObjects foreign, TableSettings settings, Notices notices) {
        this.foreign = foreign;
        this.settings = settings;
        this.notices = notices;
    }

    /**
     * The value as this class. What the conversion leaves behind is told as a loss.
     *
     * @throws IllegalArgumentException if there is no way, with the classes and parts that the value has
     */
    public @Nullable Object convert(@Nullable Object given, Class<?> type) {
        if (type == Object.class || type.isInstance(given)) {
            return given;
        }
        Object value = foreign.open(given, type);
        if (type.isInstance(value)) {
            return value;
        } else if (value instanceof AtomicList<?, ?> list && list.length() == 1 && type.isInstance(list.getOrNull(0))) {
            return list.getOrNull(0);
        } else if (value instanceof Spelled spelled && type.isInstance(spelled.asText())) {
            return told(spelled.asText());
        } else if (value instanceof Column column && AtomicList.class.isAssignableFrom(type)) {
            return told(Bioc.cast(column, type.asSubclass(Column.class)));
        }
        return wayOf(value, type)
                .map(way -> told(way.apply(Objects.requireNonNull(value))))
                .orElseThrow(() -> {
                    String found = value instanceof AtomicList<?, ?> list && !Column.class.isAssignableFrom(type)
                            ? list.getClass().getSimpleName() + " of length " + list.length()
                            : name(value);
                    return refusal("found " + found + ", but " + type.getSimpleName() + " is expected", value);
                });
    }

    /** Whether {@link #convert} knows a way to this class of frame, matrix, list or experiment. The values may still not fit. */
    public boolean exists(Object given, Class<?> type) {
        Object value = foreign.open(given, Object.class);
        return type.isInstance(value)
                || wayOf(value, type).isPresent()
                || (value != null && foreign.opensAs(value, type));
    }

    /** As {@link #convert}, for an assay or a reduced dimension: if that is a frame, all its rows and columns are values. */
    public @Nullable Object convertValues(@Nullable Object values, Class<?> type) {
        boolean asCells = Matrix.class.isAssignableFrom(type) || SummarizedExperiment.class.isAssignableFrom(type);
        return convert(
                asCells && values instanceof BiocFrame frame ? told(DenseMatrix.fromFrame(frame)) : values, type);
    }

    private FrameTable table(BiocFrame frame) {
        return new FrameTable(frame, settings, notices);
    }

    private Optional<Way<?>> wayOf(@Nullable Object value, Class<?> type) {
        return ways.stream()
                .filter(way -> way.from.isInstance(value) && type.isAssignableFrom(way.to))
                .findFirst();
    }

    private Object told(Object converted) {
        Extras extras = Extras.on(converted);
        extras.losses().forEach(notices::warn);
        return converted instanceof Extensible carrier && !extras.losses().isEmpty()
                ? carrier.withExtras(extras.withoutLosses())
                : converted;
    }

    private static GRanges ranges(BiocFrame frame) {
        return GRanges.fromFrame(frame.withExtras(Extras.NONE))
                .withMetadata(frame.metadata())
                .withExtras(frame.extras().afterConversion("ranges"));
    }

    private static GRanges variantRanges(Variants variants) {
        return variants.ranges()
                .withExtras(lostOf(
                        variants,
                        "ranges",
                        variants.columnCount() > 0 ? "the samples, their calls and the header" : "the header"));
    }

    /** The place, the ID and the row data of each variant. */
    static BiocFrame sites(Variants variants) {
        Names ids = variants.rowNames();
        BiocFrame places = variants.ranges()
                .withNames(Names.NONE)
                .withElementMetadata(BiocFrame.empty(variants.rowCount()))
                .withExtras(Extras.NONE)
                .toFrame();
        return Bioc.combineColumns(
                places.withColumn(
                        "ID", ids.isPresent() ? ids.values() : StringList.generate(variants.rowCount(), row -> null)),
                variants.rowData().withRowNames(Names.NONE).withExtras(Extras.NONE));
    }

    /** Each assay is a column that has a column for each sample. */
    private static BiocFrame variantFrame(Variants variants) {
        List<ColumnPart> columns = new ArrayList<>(sites(variants).parts());
        NamedList assays = variants.withRowNames(Names.NONE).assays();
        for (int i = 0; i < assays.length() && variants.columnCount() > 0; i++) {
            TwoWay assay = assays.get(i, TwoWay.class);
            columns.add(new ColumnPart(
                    assays.names().getOrNull(i),
                    assay instanceof Matrix matrix
                            ? DenseMatrix.copyOf(matrix).withExtras(Extras.NONE).toFrame()
                            : assay.parts().isEmpty() ? assay : BiocFrame.fromParts(assay.rowCount(), assay.parts())));
        }
        String lost = variants.columnData().columnCount() > 0 ? "the column data and the header" : "the header";
        return BiocFrame.fromParts(variants.rowCount(), columns).withExtras(lostOf(variants, "a frame", lost));
    }

    private static Extras lostOf(Variants variants, String kind, String parts) {
        return variants.extras().afterConversion(kind).withLoss(parts, "the object became " + kind);
    }

    private static Coverage<?> coverage(GRanges ranges) {
        Coverage<?> coverage = Coverage.fromRanges(ranges);
        return ranges.elementMetadata().columnCount() > 1
                ? coverage.withExtras(
                        coverage.extras().withLoss("the columns besides score", "the object became coverage"))
                : coverage;
    }

    private static GRanges spans(GAlignments reads) {
        return reads.granges()
                .withElementMetadata(reads.elementMetadata())
                .withMetadata(reads.metadata())
                .withExtras(reads.extras().afterConversion("ranges"));
    }

    private static GRangesList blocks(GAlignments reads) {
        return reads.grglist()
                .withElementMetadata(reads.elementMetadata())
                .withMetadata(reads.metadata())
                .withExtras(reads.extras().afterConversion("ranges"));
    }

    private static BiocFrame alignmentFrame(GAlignments reads) {
        return asFrame(
                frameOfParts(reads).withRowNames(reads.names()).withMetadata(reads.metadata()),
                reads.extras(),
                reads.seqinfo());
    }

    static BiocFrame frameOfParts(GAlignments reads) {
        BiocFrame.Builder frame = BiocFrame.builder();
        for (ColumnPart part : reads.parts()) {
            frame.column(
                    String.valueOf(part.name()), part.values() instanceof Rle<?> runs ? runs.decode() : part.values());
        }
        return frame.build();
    }

    private static GRanges scored(Coverage<?> coverage) {
        return coverage.toRanges();
    }

    private static BiocFrame scoredFrame(Coverage<?> coverage) {
        return frame(coverage.toRanges());
    }

    private static BiocFrame frame(GRanges ranges) {
        return asFrame(
                ranges.withExtras(Extras.NONE).toFrame().withMetadata(ranges.metadata()),
                ranges.extras(),
                ranges.seqinfo());
    }

    private static BiocFrame asFrame(BiocFrame frame, Extras extras, Seqinfo seqinfo) {
        Extras lost = extras.afterConversion("a frame");
        boolean described = Bioc.dropMissing(seqinfo.lengths()).length() > 0
                || Bioc.dropMissing(seqinfo.genomes()).length() > 0;
        return frame.withExtras(
                described ? lost.withLoss("the sequence information", "the object became a frame") : lost);
    }

    /** What messages call a value. */
    String name(@Nullable Object value) {
        return foreign.className(value)
                .orElseGet(() -> value instanceof Column column
                        ? column.typeName()
                        : value == null ? "NULL" : value.getClass().getSimpleName());
    }

    /** An exception for a value that was refused, which says what to try with it. */
    IllegalArgumentException refusal(String cause, @Nullable Object value) {
        List<String> advice = new ArrayList<>();
        List<Setting> remedies = new ArrayList<>();
        if (value != null && foreign.isForeign(value)) {
            advice.add(Stream.concat(OFFERS.stream().filter(type -> exists(value, type)), foreign.views().stream())
                    .map(Class::getSimpleName)
                    .collect(Collectors.joining(" or ", "it can be read as ", "")));
            if (exists(value, SingleCellExperiment.class)) {
                advice.add("convert it with %s");
                remedies.add(Setting.option("as", "SingleCellExperiment.class"));
            }
        } else if (value != null && foreign.className(value).isPresent()) {
            advice.add("it can be read as " + value.getClass().getSimpleName());
        }
        Parts parts = Parts.of(value, foreign);
        if (!parts.listed().isEmpty()) {
            advice.add("its parts, for %s, are " + parts.summary());
            remedies.add(Setting.option("withPart", "PATH"));
        }
        return Problem.of(Problem.Kind.INVALID, cause)
                .withRemedy(String.join("; ", advice), remedies.toArray(Setting[]::new))
                .exception();
    }
}
