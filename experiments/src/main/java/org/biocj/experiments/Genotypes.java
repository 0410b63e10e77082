package org.biocj.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Factor;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * The GT field of {@link Variants}: a call such as {@code 0/1}, {@code 0/1|1}, {@code ./1} or {@code .} for each variant
 * and sample. A call takes about a byte, and keeps its ploidy and phase exactly.
 *
 * <pre>{@code
 * Genotypes calls = Genotypes.of(2, 2, StringList.of("0/1", "1|1", "./1", "0/2/2"));
 * String first = calls.get(0, 0); // 0/1
 * IntegerList alleles = calls.alleles(1, 0); // [null, 1]
 * double copies = calls.dosages(2).get(1, 1); // 2.0
 * }</pre>
 *
 * <p>Allele 0 is REF, and 1 is the first of ALT. One object holds up to 2,147,483,639 calls.
 */
public final class Genotypes implements TwoWay, Extensible {
    private static final Pattern CALL = Pattern.compile("[/|]?(?:\\d{1,9}|\\.)(?:[/|](?:\\d{1,9}|\\.))*+");
    static final Pattern ALLELE = Pattern.compile("\\d+|\\.");

    private final CallValues<CallCodes> field;

    private Genotypes(CallValues<CallCodes> field) {
        this.field = field;
    }

    /**
     * Genotypes from the text of each call, variant after variant.
     *
     * @param calls strings or a factor
     * @throws IllegalArgumentException if a text is no genotype, or their number is not that of the calls
     */
    public static Genotypes of(int variantCount, int sampleCount, Column calls) {
        Factor factor = calls instanceof Factor given ? given : Bioc.factorize(Bioc.cast(calls, StringList.class));
        StringList levels = checked(factor.levels());
        StringList texts = factor.hasMissing() ? Bioc.combine(levels, StringList.of((String) null)) : levels;
        return of(
                variantCount,
                sampleCount,
                CallCodes.of(
                        texts, factor.length(), row -> factor.isMissing(row) ? levels.length() : factor.code(row)));
    }

    static Genotypes of(int variantCount, int sampleCount, CallCodes codes) {
        return new Genotypes(CallValues.of(variantCount, sampleCount, codes));
    }

    /**
     * Genotypes over a reader's array, which is not copied and must not change afterwards.
     *
     * @param codes for each call, variant after variant, its place in {@code calls} as an unsigned byte
     * @param calls the distinct texts, at most 255
     * @throws IllegalArgumentException if a text is no genotype, or the codes do not fit
     */
    public static Genotypes adopt(int variantCount, int sampleCount, byte[] codes, StringList calls) {
        return of(variantCount, sampleCount, CallCodes.adopt(checked(calls), codes));
    }

    /** Whether a text is a genotype: numbers or dots, with {@code /} or {@code |} between them and perhaps before. */
    public static boolean isCall(String text) {
        return CALL.matcher(text).matches();
    }

    private static StringList checked(StringList calls) {
        for (String call : calls) {
            if (call != null && !isCall(call)) {
                throw new IllegalArgumentException(
                        "Genotypes: a call is " + Text.quote(call) + ", but one like 0/1, 1|0 or ./. is expected");
            }
        }
        return calls.withNames(Names.NONE).withExtras(Extras.NONE);
    }

    /** The text of one call. It is "." if nothing is known. */
    public String get(int variant, int sample) {
        return Objects.requireNonNullElse(calls().getOrNull(code(variant, sample)), ".");
    }

    /** The alleles of one call, as many as its ploidy. One that is not known is missing. */
    public IntegerList alleles(int variant, int sample) {
        return IntegerList.adopt(parse(get(variant, sample)));
    }

    static int[] parse(@Nullable String call) {
        return ALLELE.matcher(call == null ? "." : call)
                .results()
                .mapToInt(allele -> allele.group().equals(".") ? IntegerList.MISSING : Integer.parseInt(allele.group()))
                .toArray();
    }

    /** Whether a call is wholly phased: it has no {@code /}, and is not just ".". */
    public boolean isPhased(int variant, int sample) {
        String call = get(variant, sample);
        return call.indexOf('/') < 0 && !call.equals(".");
    }

    /** The table of texts that {@link #code} points into. Some may be unused, and a missing one is R's {@code NA}. */
    public StringList calls() {
        return field.values().texts();
    }

    /** The place of one call in {@link #calls}: the fast way through many calls. */
    public int code(int variant, int sample) {
        return field.values()
                .code(Objects.checkIndex(variant, rowCount()) * columnCount()
                        + Objects.checkIndex(sample, columnCount()));
    }

    /**
     * How often each call has one allele, as a lazy matrix of integers. It is missing where an allele of the call is.
     * {@link Variants#dosages} counts the alternative alleles of each row.
     *
     * @param allele 0 for REF, 1 for the first of ALT, and so on
     */
    public Matrix dosages(int allele) {
        if (allele < 0) {
            throw new IllegalArgumentException("dosages: the allele is " + allele + ", but 0 or more is expected");
        }
        return new Dosages(this, variant -> allele);
    }

    /** The texts of all calls, sample after sample, as R has them. */
    public DenseArray<StringList> toArray() {
        int[] codes = new int[field.values().length()];
        Arrays.setAll(codes, cell -> code(cell % rowCount(), cell / rowCount()));
        return DenseArray.of(calls().take(Positions.adopt(calls().length(), codes)), rowCount(), columnCount())
                .withRowNames(rowNames())
                .withColumnNames(columnNames())
                .withExtras(extras());
    }

    @Override
    public int rowCount() {
        return field.rowCount();
    }

    @Override
    public int columnCount() {
        return field.columnCount();
    }

    @Override
    public Names rowNames() {
        return field.rowNames();
    }

    @Override
    public Names columnNames() {
        return field.columnNames();
    }

    @Override
    public Genotypes withRowNames(Names names) {
        return new Genotypes(field.withRowNames(names));
    }

    @Override
    public Genotypes withColumnNames(Names names) {
        return new Genotypes(field.withColumnNames(names));
    }

    @Override
    public Extras extras() {
        return field.extras();
    }

    @Override
    public Genotypes withExtras(Extras extras) {
        return new Genotypes(field.withExtras(extras));
    }

    @Override
    public Genotypes take(Positions rows) {
        return rows.isAllOf(rowCount())
                ? this
                : take(rows, Positions.range(columnCount(), 0, columnCount()))
                        .withExtras(extras().afterTaking(Along.ROWS, rows));
    }

    @Override
    public Genotypes takeColumns(Positions columns) {
        return columns.isAllOf(columnCount())
                ? this
                : take(Positions.range(rowCount(), 0, rowCount()), columns)
                        .withExtras(extras().afterTaking(Along.COLUMNS, columns));
    }

    /** Lists no positions of calls, which would take four times the room of the calls. */
    private Genotypes take(Positions variants, Positions samples) {
        int width = samples.length();
        int length = Sizes.checked("Genotypes", (long) variants.length() * width);
        CallCodes codes = field.values().take(length, variants.hasMissing() || samples.hasMissing(), cell -> {
            int variant = variants.get(cell / width);
            int sample = samples.get(cell % width);
            return variant == Positions.MISSING || sample == Positions.MISSING
                    ? Positions.MISSING
                    : variant * columnCount() + sample;
        });
        return of(variants.length(), width, codes)
                .withRowNames(rowNames().take(variants))
                .withColumnNames(columnNames().take(samples));
    }

    @Override
    public Genotypes concatenate(Inputs<?> inputs) {
        return new Genotypes(inputs.as(Genotypes.class).map(each -> each.field).combineRows());
    }

    @Override
    public Genotypes concatenateColumns(Inputs<?> inputs) {
        return new Genotypes(inputs.as(Genotypes.class).map(each -> each.field).combineColumns());
    }

    /** Whether there are samples, and none has a known allele of this variant. */
    @Override
    public boolean isMissing(int row) {
        return field.isMissing(row);
    }

    @Override
    public String cell(int row) {
        return field.cell(row);
    }

    /** The calls of each sample as text, under its name. */
    @Override
    public List<ColumnPart> parts() {
        return CallPrinter.parts(this, sample -> {
            int[] codes = new int[rowCount()];
            Arrays.setAll(codes, variant -> code(variant, sample));
            return calls().take(Positions.adopt(calls().length(), codes));
        });
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Genotypes other && field.equals(other.field);
    }

    @Override
    public int hashCode() {
        return field.hashCode();
    }

    @Override
    public String toString() {
        return CallPrinter.print("Genotypes", this, this::get);
    }
}
