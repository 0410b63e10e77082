package org.biocj.io.anndata.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.elements.Slots;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.matrix.SparseReader;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.RawList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Experiments become slots and come back, and slots become experiments and come back. */
class MappingTest {
    private static final FormatOptions STRICT =
            FormatOptions.defaults().withStrict().withNotes(note -> {});
    private static final Names CELLS = Names.of("a", "b", "c");
    private static final Matrix COUNTS = DenseMatrix.of(2, 3, IntegerList.of(1, 0, 4, 0, 2, 3));
    private static final DenseMatrix POINTS = DenseMatrix.of(3, 2, DoubleList.of(1, 2, 3, 4, 5, 6));
    private static final NamedList NONE = NamedList.EMPTY;
    private static final BiocFrame OBS = BiocFrame.empty(3).withRowNames(CELLS);
    private static final BiocFrame VAR = BiocFrame.empty(2).withRowNames(Names.of("g", "h"));
    private static final SingleCellExperiment PLAIN =
            SingleCellExperiment.of(VAR, OBS).withAssay("X", COUNTS);

    private static List<Column> columns() {
        GRanges ranges = GRanges.parse("chr1:1-5:+", "chr2:7-9", "chr1:3-4:-");
        return List.of(
                StringList.of("x", null, "NA"),
                LongList.of(1, 2, 3),
                RawList.of((byte) 1, (byte) 2, (byte) -1),
                IntegerList.of(1, 2, 3).withNames(Names.of("p", "q", "r")),
                DateList.fromEpochDays(DoubleList.of(0, DoubleList.MISSING, 20_000)),
                DateList.fromEpochDays(DoubleList.of(0.5, 1, 2)),
                InstantList.fromEpochSeconds(DoubleList.of(-0.25, 1.7e9 + 0.1, 0))
                        .withZone("Europe/Paris"),
                Rle.encode(StringList.of("u", "u", "v")),
                BiocFrame.builder()
                        .column("n", IntegerList.of(1, 2, 3))
                        .column("m", POINTS)
                        .build(),
                POINTS.withColumnNames(Names.of("T cell", "CD4/CD8")),
                DenseArray.of(StringList.of("a", null, "c"), 3, 1, 1),
                ranges,
                ranges.ranges(),
                GRangesList.split(ranges, Factor.of("a", "b", "c")),
                CompressedList.copyOf(List.of(Factor.of("a;b"), Factor.of("a", "b"), Factor.of())),
                NamedList.of(
                        null,
                        NamedList.of(DoubleList.of(1, Double.NaN), StringList.of(), ranges),
                        NONE.with("z", IntegerList.of(1)).with("a", ComplexList.adopt(new double[] {1, 2}))));
    }

    @Test
    void everyKindOfColumnComesBackFromEveryPlace() {
        for (Column column : columns()) {
            SingleCellExperiment cells = PLAIN.withColumnData(
                            OBS.withColumn("a/b", column).withColumn("a_b", IntegerList.of(1, 2, 3)))
                    .withMetadata(NONE.with("z", column).with("list", NamedList.of(column, null)));
            Slots slots = ToSlots.from(cells, STRICT);
            assertThat(slots.obs().columns()).allMatch(AtomicList.class::isInstance);
            assertThat(slots.obs().columnNames().values()).noneMatch(name -> name.contains("/"));
            SingleCellExperiment back = ToExperiment.from(slots, STRICT);
            assertThat(back.columnData()).as(column.typeName()).isEqualTo(cells.columnData());
            assertThat(back.metadata()).as(column.typeName()).isEqualTo(cells.metadata());
        }
    }

    @Test
    void columnsFollowTheCellsThatPythonChose() {
        Positions chosen = Positions.adopt(3, new int[] {2, 0});
        for (Column column : columns()) {
            SingleCellExperiment cells =
                    PLAIN.withColumnData(OBS.withColumn("c", column)).withAlternativeExperiment("tags", PLAIN);
            Slots all = ToSlots.from(cells, STRICT);
            NamedList obsm = all.obsm().length() == 0
                    ? NONE
                    : NONE.with("c", all.obsm().get("c", Column.class).take(chosen));
            Slots some =
                    slots(COUNTS.takeColumns(chosen), NONE, all.obs().take(chosen), VAR, obsm, NONE, NONE, all.uns());
            SingleCellExperiment back = ToExperiment.from(some, STRICT);
            assertThat(back.columnData())
                    .as(column.typeName())
                    .isEqualTo(cells.columnData().take(chosen));
            assertThat(back.alternativeExperiment("tags").assay("X").row(0).toArray())
                    .containsExactly(2, 1);
        }
    }

    @Test
    void listsAreJson() {
        Column lists = CompressedList.copyOf(List.of(StringList.of("a;b"), StringList.of("a", "b"), StringList.of()));
        Slots slots = ToSlots.from(PLAIN.withColumnData(OBS.withColumn("hits", lists)), STRICT);
        assertThat(slots.obs().strings("hits")).containsExactly("[\"a;b\"]", "[\"a\",\"b\"]", "[]");
    }

    @Test
    void hintsThatAreNoLongerTrueAreIgnored() {
        Column dates = DateList.fromEpochDays(DoubleList.of(1, 2, 3));
        SingleCellExperiment cells = SingleCellExperiment.of(VAR, OBS.withColumn("day", dates))
                .withAssay("counts", COUNTS)
                .withRowRanges(GRanges.parse("chr1:1-5", "chr1:7-9").withNames(VAR.rowNames()))
                .withReducedDimension("PCA", POINTS.withColumnNames(Names.of("PC1", "PC2")));
        Slots written = ToSlots.from(cells, STRICT);
        assertThat(ToExperiment.from(written, STRICT)).isEqualTo(cells);
        StringList words = StringList.of("soon", "now", "never");
        Slots edited = slots(
                COUNTS.map(count -> 2 * count),
                NONE,
                OBS.withColumn("day", words),
                written.var().withColumn("start", IntegerList.of(2, 7)),
                NONE.with("X_pca", DenseMatrix.of(3, 1, DoubleList.of(1, 2, 3))),
                NONE,
                NONE,
                written.uns());
        SingleCellExperiment back = ToExperiment.from(edited, STRICT);
        assertThat(back.assays().names()).isEqualTo(Names.of("X"));
        assertThat(ToSlots.from(back, STRICT).uns().getOrNull("biocj"))
                .isEqualTo(written.uns().getOrNull("biocj"));
        assertThat(back.columnData().column("day")).isEqualTo(words);
        assertThat(back.rowData().integers("start")).containsExactly(2, 7);
        assertThat(back.reducedDimension("PCA").columnNames().isPresent()).isFalse();
    }

    @Test
    void embeddingsHaveTheNamesThatEachSideLooksFor() {
        SingleCellExperiment cells = PLAIN.withReducedDimension("UMAP", POINTS)
                .withReducedDimension("harmony", POINTS)
                .withReducedDimension("X_tsne", POINTS)
                .withReducedDimension("PCA", POINTS)
                .withReducedDimension("pca", POINTS);
        Slots slots = ToSlots.from(cells, STRICT);
        assertThat(slots.obsm().names().values()).containsExactly("X_umap", "X_harmony", "X_tsne", "X_pca", "pca");
        assertThat(ToExperiment.from(slots, STRICT)).isEqualTo(cells);
    }

    @Test
    void pythonsKeysStayAndNoneIsAdded() {
        Column two = DoubleList.of(1, 2);
        NamedList foreign = NONE.with("X_name", StringList.of("a"))
                .with("altExps", NONE.with("a", two))
                .with("biocj", two);
        NamedList obsm =
                NONE.with("X_pca", POINTS).with("harmony", POINTS).with("table", OBS.withColumn("n", POINTS.column(0)));
        for (Matrix x : Arrays.asList(COUNTS, null)) {
            Slots slots = slots(
                    x,
                    NONE.with("X", COUNTS).with("a", COUNTS),
                    OBS,
                    VAR.withColumn("v", two),
                    obsm,
                    NONE.with("v", two),
                    NONE,
                    foreign);
            SingleCellExperiment cells = ToExperiment.from(slots, STRICT);
            assertThat(cells.reducedDimensions().columnNames().values()).containsExactly("PCA", "harmony", "table");
            assertThat(cells.reducedDimension("X_pca")).isEqualTo(cells.reducedDimension("PCA"));
            assertThat(ToSlots.from(cells, STRICT)).isEqualTo(slots);
        }
        SingleCellExperiment named = SingleCellExperiment.of(VAR, OBS)
                .withAssay("counts", COUNTS)
                .withMetadata(foreign)
                .withAlternativeExperiment("tags", SummarizedExperiment.from(PLAIN))
                .withAlternativeExperiment("raw", PLAIN);
        assertThat(ToExperiment.from(ToSlots.from(named, STRICT), STRICT)).isEqualTo(named);
    }

    @Test
    void graphsKeepTheirZerosAndTheirDensity() {
        Matrix sparse = SparseMatrix.fromColumns(
                3, IntegerList.of(0, 1, 2, 2), IntegerList.of(1, 2), DoubleList.of(0, Double.NaN));
        Matrix dense = DenseMatrix.of(3, 3, IntegerList.of(0, 7, 0, 0, 0, 0, 1, 0, 0));
        Slots slots = slots(
                COUNTS, NONE, OBS, VAR, NONE, NONE, NONE.with("dense", dense).with("sparse", sparse), NONE);
        SingleCellExperiment cells = ToExperiment.from(slots, STRICT);
        assertThat(cells.columnPair("sparse").from().stream()).containsExactly(1, 2);
        NamedList graphs = ToSlots.from(cells, STRICT).obsp();
        assertThat(graphs.get("dense", Matrix.class).isSparse()).isFalse();
        assertThat(DenseMatrix.copyOf(graphs.get("dense", Matrix.class))).isEqualTo(dense);
        SparseReader rows = graphs.get("sparse", Matrix.class).sparseReader(Axis.ROWS);
        double[] values = {1, 1, 1};
        assertThat(rows.read(1, new int[3], values)).isEqualTo(1);
        assertThat(values[0]).isZero();
    }

    @Test
    void coloursFollowTheirCategories() {
        SingleCellExperiment first = coloured(Factor.of("a", "b", "b"), "red", "blue");
        SingleCellExperiment second = coloured(Factor.of("b", "c", "c"), "navy", "green");
        assertThat(palette(Bioc.combineColumns(first, second))).isEqualTo(StringList.of("red", "blue", "green"));
        SingleCellExperiment dropped = first.withColumnData(OBS.withColumn("type", Factor.of("b", "b", "b")));
        assertThat(palette(dropped)).isEqualTo(StringList.of("blue"));
        StringList edited =
                Forms.carried(first.metadata().get("type_colors", StringList.class), StringList.of("pink", "grey"));
        assertThat(palette(dropped.withMetadata(NONE.with("type_colors", edited))))
                .isEqualTo(edited);
        assertThat(palette(first.withColumnData(OBS.withColumn("type", Factor.of("B", "T", "T")))))
                .isEqualTo(StringList.of("red", "blue"));
    }

    @Test
    void combinedSlidesShareOneEntry() {
        NamedList uns = ToSlots.from(Bioc.combineColumns(slide("A", 1), slide("B", 2), slide("A", 1)), STRICT)
                .uns();
        assertThat(uns.get("spatial", NamedList.class).names()).isEqualTo(Names.of("A", "B"));
        assertThat(uns.names().contains("spatial.1")).isFalse();
        NamedList apart = ToSlots.from(Bioc.combineColumns(slide("A", 1), slide("A", 2)), STRICT)
                .uns();
        assertThat(apart.get("spatial", NamedList.class)).isNotEqualTo(apart.get("spatial.1", NamedList.class));
    }

    private static SingleCellExperiment slide(String name, double scale) {
        return PLAIN.withMetadata(NONE.with("spatial", NONE.with(name, NONE.with("scale", DoubleList.of(scale)))));
    }

    private static SingleCellExperiment coloured(Factor types, String... colours) {
        NamedList uns = NONE.with("type_colors", StringList.of(colours));
        return ToExperiment.from(
                slots(COUNTS, NONE, OBS.withColumn("type", types), VAR, NONE, NONE, NONE, uns), STRICT);
    }

    private static StringList palette(SingleCellExperiment cells) {
        return ToSlots.from(cells, STRICT).uns().get("type_colors", StringList.class);
    }

    @Test
    void onlyRealLossesWarn() {
        List<String> warnings = new ArrayList<>();
        ToSlots.from(
                PLAIN.withMetadata(NONE.with("lock", new Object())),
                FormatOptions.defaults().withWarnings(warnings::add));
        assertThat(warnings).containsExactly("AnnData has no place for uns/lock (Object)");
    }

    private static Slots slots(
            @Nullable Matrix x,
            NamedList layers,
            BiocFrame obs,
            BiocFrame var,
            NamedList obsm,
            NamedList varm,
            NamedList obsp,
            NamedList uns) {
        return new Slots(x, layers, obs, var, obsm, varm, obsp, NONE, uns, null, Map.of());
    }
}
