package org.biocj.experiments;

import static org.biocj.experiments.VariantColumns.ALT;
import static org.biocj.experiments.VariantColumns.FILTER;
import static org.biocj.experiments.VariantColumns.INFO;
import static org.biocj.experiments.VariantColumns.QUAL;
import static org.biocj.experiments.VariantColumns.REF;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Merge;
import org.biocj.lists.CompressedStringList;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GenomicRanges;
import org.biocj.ranges.Overlap;
import org.biocj.ranges.SequenceStyle;
import org.biocj.ranges.Subject;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * The records of a VCF file, with a row for each variant, a column for each sample, and an assay for each FORMAT field:
 * VariantAnnotation's CollapsedVCF, or after {@link #expand} its ExpandedVCF.
 *
 * <pre>{@code
 * Variants calls = Variants.of(
 *                 GRanges.parse("chr1:100-100", "chr1:200-201"),
 *                 XStringSet.dna("A", "CT"),
 *                 CompressedStringList.of(List.of(List.of("G", "T"), List.of("C"))),
 *                 Names.of("tumour", "normal"))
 *         .withAssay("GT", Genotypes.of(2, 2, StringList.of("1/2", "0/0", "0|1", "./.")));
 * DoubleList tumour = calls.dosages().column("tumour"); // [2.0, 1.0]
 * BooleanList deletions = calls.is(VariantKind.DELETION); // [false, true]
 * int alleles = calls.expand().rowCount(); // 3
 * }</pre>
 *
 * <p>The row names are the IDs. {@code REF}, {@code ALT}, {@code QUAL}, {@code FILTER} and the frame {@code INFO} are
 * columns of the row data, and stay when it is replaced by data that lacks them. The header is the entry {@code header}
 * of the metadata. GT is {@link Genotypes}, a field of single numbers is a {@link Matrix}, and any other is
 * {@link CallValues}.
 */
public final class Variants extends RangedSummarizedExperiment {
    private static final String HEADER = "header";

    /** If expanded: the number by which each row's calls know its ALT. Missing where that cannot be told. */
    final @Nullable IntegerList alleleNumbers;

    Variants(ExperimentCore core, GenomicRanges bareRanges, @Nullable IntegerList alleleNumbers) {
        super(core, bareRanges);
        this.alleleNumbers = alleleNumbers;
    }

    /**
     * Variants without assays, whose QUAL and FILTER are missing.
     *
     * @param ranges where each REF lies, 1-based and closed; their names are the IDs
     * @param alt the alternative alleles as a VCF spells them, such as {@code T}, {@code *} or {@code <DEL>}; a
     *     variant without any has an empty element
     * @param samples {@link Names#NONE} for no samples
     * @throws IllegalArgumentException if the first three differ in length
     */
    public static Variants of(GRanges ranges, XStringSet ref, CompressedStringList alt, Names samples) {
        int count = ranges.length();
        BiocFrame data = ranges.elementMetadata()
                .withColumn(REF, ref)
                .withColumn(ALT, alt)
                .withColumn(QUAL, missing(DoubleList.of(), count))
                .withColumn(FILTER, missing(StringList.of(), count));
        return from(SummarizedExperiment.of(
                        BiocFrame.empty(count),
                        BiocFrame.empty(samples.length()).withRowNames(samples))
                .withRowRanges(ranges.withElementMetadata(data)));
    }

    /**
     * An experiment as variants. Its row data needs a column {@code REF}, and may have {@code ALT}, {@code QUAL},
     * {@code FILTER} and {@code INFO}. If {@code ALT} has one text for each row, and no lists, the result is expanded.
     *
     * @throws IllegalArgumentException if a row has no single range, or one of those columns has an unfit type
     */
    public static Variants from(SummarizedExperiment experiment) {
        if (experiment instanceof Variants same) {
            return same;
        }
        GenomicRanges ranges = RangedSummarizedExperiment.from(experiment).bareRanges;
        NamedParts.as("Variants", "the row ranges", ranges, GRanges.class);
        return checked(ClassChange.of(experiment, Variants.class), ranges, null);
    }

    private static Variants checked(ExperimentCore core, GenomicRanges ranges, @Nullable IntegerList numbers) {
        BiocFrame data = VariantColumns.typed(core.rowData());
        Variants collapsed = new Variants(core.withRowData(data), ranges, null);
        return data.columnNames().contains(ALT) && data.column(ALT) instanceof StringList
                ? new Variants(
                        collapsed.core, ranges, numbers != null ? numbers : AlleleNumbers.unknown(collapsed.rowCount()))
                : collapsed;
    }

    private static <C extends Column> C missing(C none, int count) {
        return Bioc.subset(none, Positions.missing(0, count));
    }

    private <C extends Column> C column(String name, Class<C> type, C none) {
        return rowData().columnNames().contains(name) ? rowData().column(name, type) : missing(none, rowCount());
    }

    private Variants withColumn(String name, Column column) {
        return with(core.withRowData(rowData().withColumn(name, column)));
    }

    /** Where each REF lies, 1-based and closed, with the IDs as names and the row data as metadata columns. */
    public GRanges ranges() {
        return rowRanges(GRanges.class);
    }

    /**
     * What each record covers: as {@link #ranges}, without names and columns, but up to INFO's END where that is a whole
     * number and not before POS, as for a deletion or a block of a gVCF. Regions are matched against these, as by tabix.
     */
    public GRanges spans() {
        return VariantColumns.spans((GRanges) bareRanges, info());
    }

    /** REF, ALT, QUAL and FILTER as a frame: R's {@code fixed}. One that R left unread is absent. */
    public BiocFrame fixed() {
        BiocFrame.Builder fixed = BiocFrame.builder().rowCount(rowCount());
        Stream.of(REF, ALT, QUAL, FILTER)
                .filter(rowData().columnNames()::contains)
                .forEach(name -> fixed.column(name, rowData().column(name)));
        return fixed.build();
    }

    /** The reference allele of each variant. */
    public XStringSet ref() {
        return rowData().column(REF, XStringSet.class);
    }

    /** The alternative alleles of each variant, as a VCF spells them. The file's "." is an empty element. */
    public CompressedStringList alt() {
        return isExpanded()
                ? VariantColumns.listed(rowData().strings(ALT))
                : column(ALT, CompressedStringList.class, CompressedStringList.of(List.of()));
    }

    /** The Phred-scaled quality of each variant. */
    public DoubleList qual() {
        return column(QUAL, DoubleList.class, DoubleList.of());
    }

    /** These variants with other qualities, one for each. */
    public Variants withQual(DoubleList qual) {
        return withColumn(QUAL, qual);
    }

    /** {@code PASS}, or the filters that each variant failed, as in {@code q10;s50}. Missing if none were applied. */
    public StringList filter() {
        return column(FILTER, StringList.class, StringList.of());
    }

    /** These variants with other filters, a text for each. */
    public Variants withFilter(StringList filter) {
        return withColumn(FILTER, filter);
    }

    /** A column for each INFO field: booleans for a flag, a plain list for Number=1, and otherwise a compressed list. */
    public BiocFrame info() {
        return column(INFO, BiocFrame.class, BiocFrame.empty(0));
    }

    /** These variants with other INFO fields, a row for each variant. The header need not declare them. */
    public Variants withInfo(BiocFrame info) {
        Sizes.require("withInfo", "the frame", info.rowCount(), "row", rowCount());
        NamedParts.requireUnmoved("withInfo", "row", info, info(), "annotate");
        if (info.columnCount() > 0) {
            return withColumn(INFO, info.withRowNames(Names.NONE));
        }
        return rowData().columnNames().contains(INFO)
                ? with(core.withRowData(rowData().withoutColumns(INFO)))
                : this;
    }

    /** The header as it was read or given, which is empty if there was none. */
    public VcfHeader header() {
        return metadata().names().contains(HEADER) && metadata().getOrNull(HEADER) instanceof VcfHeader header
                ? header
                : VcfHeader.EMPTY;
    }

    /**
     * The header that a file of these variants needs. It starts with {@code fileformat}, and declares every sequence,
     * filter, INFO field and assay. A Type that no longer fits its field's values is corrected.
     */
    public VcfHeader completeHeader() {
        return Declarations.complete(this);
    }

    /** These variants with another header. */
    public Variants withHeader(VcfHeader header) {
        return withMetadata(metadata().with(HEADER, header));
    }

    /**
     * The assay GT.
     *
     * @throws IllegalArgumentException if there is none
     */
    public Genotypes genotypes() {
        return assay("GT", Genotypes.class);
    }

    /**
     * The assay of a FORMAT field of text, or of several values for each call, such as AD.
     *
     * @param type the class of its values, such as {@code CompressedIntegerList}
     * @throws IllegalArgumentException if there is none, or it holds something else
     */
    public <C extends Column> CallValues<C> callValues(String name, Class<C> type) {
        CallValues<?> field = assay(name, CallValues.class);
        C values = NamedParts.as("callValues", "assay " + Text.quote(name), field.values(), type);
        return CallValues.of(rowCount(), columnCount(), values)
                .withRowNames(rowNames())
                .withColumnNames(columnNames());
    }

    /**
     * How many of its row's alternative alleles each call has, as a lazy matrix of integers: 0 for {@code 0/0}, 2 for
     * {@code 1/2}, and missing for {@code ./1}. An expanded row counts only its own allele.
     *
     * @throws IllegalArgumentException if there is no GT, or these are expanded variants from an R file, since R keeps no
     *     record of which row is which allele
     */
    public Matrix dosages() {
        if (!isExpanded()) {
            return new Dosages(genotypes(), variant -> Dosages.ALTERNATIVES);
        }
        return new Dosages(genotypes(), AlleleNumbers.known("dosages", this)::get);
    }

    /** Whether each row is one alternative allele, as after {@link #expand}. The row data then has ALT as plain text. */
    public boolean isExpanded() {
        return alleleNumbers != null;
    }

    /** Whether each variant has exactly one alternative allele, and that is of this kind: R's {@code isSNV} and its kin. */
    public BooleanList is(VariantKind kind) {
        return kind.test(ref().letters(), alt(), true);
    }

    /** Whether any alternative allele of each variant is of this kind: R's {@code singleAltOnly = FALSE}. */
    public BooleanList hasAllele(VariantKind kind) {
        return kind.test(ref().letters(), alt(), false);
    }

    /**
     * A row for each alternative allele, as by VariantAnnotation's {@code expand}. A field with Number=A keeps the
     * row's value, and a FORMAT field with Number=R, or AD, that of REF and the row's. All else is repeated, so GT still
     * numbers the alleles of the whole variant; {@link #splitAlleles} renumbers them. A variant without ALT keeps its row.
     *
     * @throws IllegalArgumentException if such a field has values, but not as many as its variant's alleles need
     */
    public Variants expand() {
        return isExpanded() ? this : Expansion.expand(this);
    }

    /**
     * A record for each alternative allele that stands on its own, as by {@code bcftools norm -m -}. Fields with
     * Number=A, R or G keep the values of REF and that allele. In GT that allele becomes 1, and the other alternatives 0.
     * The result is not {@linkplain #isExpanded expanded}: its fields keep their types.
     *
     * @throws IllegalArgumentException as {@link #expand} does, or if R expanded a variant of several alleles
     */
    public Variants splitAlleles() {
        return Expansion.split(this);
    }

    @Override
    Variants with(ExperimentCore changed) {
        return checked(changed, bareRanges, alleleNumbers);
    }

    @Override
    Variants withBareRanges(GenomicRanges changed) {
        return new Variants(core, changed, alleleNumbers);
    }

    @Override
    public Variants withRowData(BiocFrame data) {
        Sizes.require("withRowData", "the row data", data.rowCount(), "row", rowCount());
        NamedParts.requireUnmoved("withRowData", "row", data, rowData(), "annotateRows");
        return (Variants) super.withRowData(VariantColumns.keeping(rowData(), data));
    }

    @Override
    public Variants withRowRanges(GenomicRanges ranges) {
        RangedSummarizedExperiment ranged =
                super.withRowRanges(NamedParts.as("withRowRanges", "the argument", ranges, GRanges.class));
        return checked(
                ranged.core.withRowData(VariantColumns.keeping(rowData(), ranged.rowData())),
                ranged.bareRanges,
                alleleNumbers);
    }

    @Override
    public Variants take(Positions rows) {
        return new Variants(
                core.takeRows(rows), bareRanges.take(rows), alleleNumbers == null ? null : alleleNumbers.take(rows));
    }

    @Override
    public Variants takeColumns(Positions columns) {
        return with(core.takeColumns(columns));
    }

    @Override
    public Variants concatenate(Inputs<?> inputs) {
        return bind(inputs.as(Variants.class), Axis.ROWS);
    }

    @Override
    public Variants concatenateColumns(Inputs<?> inputs) {
        return bind(inputs.as(Variants.class), Axis.COLUMNS);
    }

    private static Variants bind(Inputs<Variants> inputs, Axis growing) {
        if (inputs.list().stream().map(Variants::isExpanded).distinct().count() > 1) {
            throw inputs.error("is expanded in some inputs only; expand all of them");
        }
        // The INFO fields are joined one by one, as the columns of the row data are.
        ExperimentBinding<Variants> binding = new ExperimentBinding<>(
                inputs.map(each -> each.withInfo(BiocFrame.empty(each.rowCount()))
                        .withMetadata(
                                each.metadata().names().contains(HEADER)
                                        ? each.metadata().without(HEADER)
                                        : each.metadata())),
                Variants.class,
                growing);
        ExperimentBinding<Variants> whole = new ExperimentBinding<>(inputs, Variants.class, growing);
        ExperimentCore core = binding.core();
        for (String allele : List.of(REF, ALT)) {
            if (inputs.first().rowData().columnNames().contains(allele)
                    && !core.rowData().columnNames().contains(allele)) {
                throw inputs.part(allele, each -> each).error("differs between the inputs");
            }
        }
        IntegerList numbers = inputs.first().isExpanded() ? AlleleNumbers.combine(whole) : null;
        Variants joined = checked(core, binding.ranges(each -> each.bareRanges), numbers)
                .withInfo(whole.frame(Axis.ROWS, INFO, Variants::info));
        VcfHeader header = Declarations.unite(inputs);
        return inputs.first().metadata().names().contains(HEADER)
                        || !header.lines().isEmpty()
                ? joined.withHeader(header)
                : joined;
    }

    @Override
    public String toString() {
        return String.join(
                "\n",
                "class: Variants" + (isExpanded() ? ", expanded" : ""),
                "dim: " + rowCount() + " " + columnCount(),
                rowNames().isPresent() ? NamedParts.summary("rownames", rowNames()) : "rownames: NULL",
                NamedParts.summary("rowData names", rowData().columnNames()),
                NamedParts.summary("info", info().columnNames()),
                NamedParts.summary("geno", assaysAsGiven().names()),
                columnNames().isPresent() ? NamedParts.summary("colnames", columnNames()) : "colnames: NULL",
                NamedParts.summary("colData names", columnData().columnNames()));
    }

    @Override
    public Variants withAssay(String name, TwoWay assay) {
        return (Variants) super.withAssay(name, assay);
    }

    @Override
    public Variants withoutAssay(String name) {
        return (Variants) super.withoutAssay(name);
    }

    @Override
    public Variants withAssays(NamedList assays) {
        return (Variants) super.withAssays(assays);
    }

    @Override
    public Variants withColumnData(BiocFrame data) {
        return (Variants) super.withColumnData(data);
    }

    @Override
    public Variants annotateRows(BiocFrame table, Merge keys) {
        return (Variants) super.annotateRows(table, keys);
    }

    @Override
    public Variants annotateColumns(BiocFrame table, Merge keys) {
        return (Variants) super.annotateColumns(table, keys);
    }

    @Override
    public Variants withMetadata(NamedList metadata) {
        return (Variants) super.withMetadata(metadata);
    }

    @Override
    public Variants withRowNames(Names names) {
        return (Variants) super.withRowNames(names);
    }

    @Override
    public Variants withColumnNames(Names names) {
        return (Variants) super.withColumnNames(names);
    }

    @Override
    public Variants withExtras(Extras extras) {
        return (Variants) super.withExtras(extras);
    }

    @Override
    public Variants subsetRows(Subscript rows) {
        return (Variants) super.subsetRows(rows);
    }

    @Override
    public Variants subsetColumns(Subscript columns) {
        return (Variants) super.subsetColumns(columns);
    }

    @Override
    public Variants subset(Subscript rows, Subscript columns) {
        return (Variants) super.subset(rows, columns);
    }

    @Override
    public Variants subsetByOverlaps(Subject ranges) {
        return (Variants) super.subsetByOverlaps(ranges);
    }

    @Override
    public Variants subsetByOverlaps(Subject ranges, Overlap overlap) {
        return (Variants) super.subsetByOverlaps(ranges, overlap);
    }

    @Override
    public Variants renameSequences(Map<String, String> newNames) {
        return (Variants) super.renameSequences(newNames);
    }

    @Override
    public Variants withSequenceStyle(SequenceStyle style) {
        return (Variants) super.withSequenceStyle(style);
    }

    @Override
    public Variants keepSequences(StringList sequences) {
        return (Variants) super.keepSequences(sequences);
    }

    @Override
    public Variants dropSequences(StringList sequences) {
        return (Variants) super.dropSequences(sequences);
    }
}
