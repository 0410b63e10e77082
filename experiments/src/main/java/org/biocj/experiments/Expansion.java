package org.biocj.experiments;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biocj.experiments.VcfHeader.Field;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.CompressedStringList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;

/** Gives each alternative allele a row, with those values of each field that belong to it. */
final class Expansion {
    private static final int NO_ALLELE = 0;

    private final String operation;
    private final Variants source;

    /** For each new row: its variant, and the number of its allele. */
    private final Positions variants;

    private final int[] alleles;

    /** For each variant, how many alternative alleles it has; unknown once it is expanded. */
    private final int[] counts;

    private Expansion(String operation, Variants source) {
        this.operation = operation;
        this.source = source;
        Partitioning parts = source.alt().partitioning();
        counts = new int[source.rowCount()];
        Arrays.setAll(counts, row -> parts.end(row) - parts.start(row));
        if (source.isExpanded()) {
            variants = Positions.range(counts.length, 0, counts.length);
            alleles = AlleleNumbers.known(operation, source).toArray();
            return;
        }
        alleles = new int[Arrays.stream(counts).map(count -> Math.max(1, count)).sum()];
        int[] rows = new int[alleles.length];
        for (int variant = 0, row = 0; variant < counts.length; variant++) {
            for (int allele = 1; allele <= Math.max(1, counts[variant]); allele++) {
                rows[row] = variant;
                alleles[row++] = allele;
            }
        }
        variants = rows.length == counts.length
                ? Positions.range(counts.length, 0, counts.length)
                : Positions.adopt(counts.length, rows);
    }

    static Variants expand(Variants source) {
        return new Expansion("expand", source).result(false);
    }

    static Variants split(Variants source) {
        Expansion expansion = new Expansion("splitAlleles", source);
        if (source.assaysAsGiven().names().contains("LAA")
                && Arrays.stream(expansion.alleles).anyMatch(allele -> allele > 1)) {
            throw Problem.of(
                            Problem.Kind.UNSUPPORTED,
                            "splitAlleles: the FORMAT field LAA numbers each call's own alleles, which cannot be split")
                    .withRemedy("drop it and the fields that depend on it, such as LAD and LPL")
                    .exception();
        }
        return expansion.result(true);
    }

    private Variants result(boolean split) {
        Map<String, Field> infoFields = source.header().info();
        BiocFrame given = source.info();
        BiocFrame.Builder fields = BiocFrame.builder().rowCount(alleles.length);
        for (int i = 0; i < given.columnCount(); i++) {
            String name = given.columnNames().values().cell(i);
            fields.column(name, info(name, given.column(i), number(infoFields, name), split));
        }
        Map<String, Field> formatFields = source.header().format();
        NamedList assays = NamedParts.map(source.assaysAsGiven(), (i, assay) -> {
            String name = String.valueOf(source.assaysAsGiven().names().getOrNull(i));
            String number = number(formatFields, name);
            // Before VCF 4.2 there was no Number=R to declare AD with.
            return format(name, assay, name.equals("AD") && List.of(".", "G").contains(number) ? "R" : number, split);
        });
        Variants rows = source.withAssays(NamedList.EMPTY)
                .withInfo(BiocFrame.empty(counts.length))
                .take(variants);
        StringList alt = alt();
        BiocFrame data = rows.rowData().withColumn(VariantColumns.ALT, split ? VariantColumns.listed(alt) : alt);
        return new Variants(
                        rows.core.withRowData(data).withAssays(assays),
                        rows.bareRanges,
                        split ? null : IntegerList.adopt(alleles))
                .withInfo(fields.build());
    }

    private static String number(Map<String, Field> fields, String name) {
        Field field = fields.get(name);
        return field == null ? "." : field.number();
    }

    private StringList alt() {
        if (source.isExpanded()) {
            return source.rowData().strings(VariantColumns.ALT);
        }
        CompressedStringList all = source.alt();
        int[] places = new int[alleles.length];
        Arrays.setAll(
                places,
                row -> counts[variants.get(row)] == NO_ALLELE
                        ? Positions.MISSING
                        : all.partitioning().start(variants.get(row)) + alleles[row] - 1);
        return all.unlist().take(Positions.adopt(all.unlist().length(), places));
    }

    private Column info(String name, Column values, String number, boolean split) {
        if (number.equals("A") && source.isExpanded()) {
            return values instanceof CompressedList ? values : singletons(values);
        }
        if (values instanceof CompressedList<?> lists && (number.equals("A") || (split && isByAllele(number)))) {
            CompressedList<?> picked = pick("INFO field " + Text.quote(name), lists, 1, number);
            return split ? picked : unlisted(picked);
        }
        return values.take(variants);
    }

    private TwoWay format(String name, TwoWay assay, String number, boolean split) {
        int samples = assay.columnCount();
        if (assay instanceof Genotypes calls && split) {
            return renumber(calls);
        }
        if (number.equals("A") && source.isExpanded() && assay instanceof Matrix matrix) {
            return CallValues.of(
                    alleles.length,
                    samples,
                    singletons(DenseMatrix.copyOf(matrix.transpose()).values()));
        }
        boolean wanted =
                source.isExpanded() ? number.equals("G") : isByAllele(number) && (split || !number.equals("G"));
        if (!wanted || !(assay instanceof CallValues<?> field && field.values() instanceof CompressedList<?> lists)) {
            return assay.take(variants);
        }
        CompressedList<?> picked = pick("FORMAT field " + Text.quote(name), lists, samples, number);
        if (split || !number.equals("A")) {
            return CallValues.of(alleles.length, samples, picked);
        }
        CallValues<?> single = CallValues.of(alleles.length, samples, unlisted(picked));
        return single.values() instanceof IntegerList || single.values() instanceof DoubleList
                ? single.toMatrix()
                : single;
    }

    private static boolean isByAllele(String number) {
        return number.equals("A") || number.equals("R") || number.equals("G");
    }

    private static CompressedList<?> singletons(Column values) {
        int[] lengths = new int[values.length()];
        Arrays.setAll(lengths, row -> values.isMissing(row) ? IntegerList.MISSING : 1);
        return CompressedList.of(Bioc.dropMissing(values), Partitioning.fromLengths(IntegerList.adopt(lengths)));
    }

    private static Column unlisted(CompressedList<?> singletons) {
        Partitioning parts = singletons.partitioning();
        int[] places = new int[parts.length()];
        Arrays.setAll(places, row -> parts.start(row) == parts.end(row) ? Positions.MISSING : parts.start(row));
        return singletons.unlist().take(Positions.adopt(parts.totalLength(), places));
    }

    /** Of lists that lie {@code width} to a variant, the values for each new row. */
    private CompressedList<?> pick(String label, CompressedList<?> lists, int width, String number) {
        Partitioning parts = lists.partitioning();
        Column flat = lists.unlist();
        int[] lengths = new int[Sizes.checked(operation, (long) alleles.length * width)];
        IntegerList.Builder places = IntegerList.builder();
        for (int cell = 0; cell < lengths.length; cell++) {
            int row = cell / width;
            int from = variants.get(row) * width + cell % width;
            int start = parts.start(from);
            int length = parts.end(from) - start;
            int count = source.isExpanded() ? countFor(number, length, row, cell % width) : counts[variants.get(row)];
            lengths[cell] = addPlaces(number, count, alleles[row], start, length, places);
            if (lengths[cell] == IntegerList.MISSING
                    && !IntStream.range(start, start + length).allMatch(flat::isMissing)) {
                throw new IllegalArgumentException(operation + ": " + label + " has " + Text.count(length, "value")
                        + " at " + source.bareRanges.cell(variants.get(row)) + ", which does not fit Number=" + number
                        + " and " + Text.count(counts[variants.get(row)], "alternative allele")
                        + "; drop the field, or declare it otherwise");
            }
        }
        return CompressedList.of(
                flat.take(Positions.adopt(flat.length(), places.build().toArray())),
                Partitioning.fromLengths(IntegerList.adopt(lengths)));
    }

    /** How many alternative alleles an expanded row's variant had, told from the length of a field. */
    private int countFor(String number, int length, int row, int sample) {
        int ploidy = number.equals("R") ? 1 : 2;
        if (number.equals("G")
                && source.assaysAsGiven().names().contains("GT")
                && source.assaysAsGiven().getOrNull("GT") instanceof Genotypes calls
                && !calls.get(row, sample).equals(".")) {
            ploidy = calls.alleles(row, sample).length();
        }
        int count = counts[row] == NO_ALLELE ? NO_ALLELE : alleles[row];
        while (count > NO_ALLELE && choose(count + ploidy, ploidy) < length) {
            count++;
        }
        return count;
    }

    /** Adds the places of one allele's values, and gives their number; missing if the length fits no reading. */
    private static int addPlaces(String number, int count, int allele, int start, int length, IntegerList.Builder to) {
        if (length == 0) {
            return IntegerList.MISSING;
        }
        if (number.equals("A")) {
            if (length != Math.max(1, count)) {
                return IntegerList.MISSING;
            }
            to.add(start + allele - 1);
            return 1;
        }
        if (count == NO_ALLELE) {
            IntStream.range(start, start + length).forEach(to::add);
            return length;
        }
        int ploidy = 1;
        while (number.equals("G") && choose(count + ploidy, ploidy) < length) {
            ploidy++;
        }
        if (choose(count + ploidy, ploidy) != length) {
            return IntegerList.MISSING;
        }
        // VCF puts the genotype with the sorted alleles a1 to aP at the sum of choose(am + m - 1, m).
        int place = start;
        to.add(place);
        for (int m = ploidy; m > 0; m--) {
            place += (int) choose(allele + m - 1, m);
            to.add(place);
        }
        return ploidy + 1;
    }

    private static long choose(int n, int k) {
        long ways = 1;
        for (int i = 1; i <= Math.min(k, n - k); i++) {
            ways = ways * (n - i + 1) / i;
        }
        return ways;
    }

    private Genotypes renumber(Genotypes calls) {
        int highest = Arrays.stream(alleles).max().orElse(1);
        int samples = calls.columnCount();
        Map<String, Integer> texts = new LinkedHashMap<>();
        int[][] recoded = new int[highest + 1][];
        for (int row = 0; row < alleles.length; row++) {
            String own = Integer.toString(alleles[row]);
            if (recoded[alleles[row]] == null) {
                recoded[alleles[row]] = new int[calls.calls().length()];
                Arrays.fill(recoded[alleles[row]], -1);
            }
            int[] codes = recoded[alleles[row]];
            for (int sample = 0; sample < samples; sample++) {
                int code = calls.code(variants.get(row), sample);
                if (codes[code] < 0) {
                    String text = Genotypes.ALLELE
                            .matcher(calls.get(variants.get(row), sample))
                            .replaceAll(allele -> allele.group().equals(".")
                                    ? "."
                                    : allele.group().equals(own) ? "1" : "0");
                    codes[code] = texts.computeIfAbsent(text, unused -> texts.size());
                }
            }
        }
        return Genotypes.of(
                alleles.length,
                samples,
                CallCodes.of(
                        StringList.copyOf(texts.keySet()),
                        Sizes.checked(operation, (long) alleles.length * samples),
                        cell -> recoded[alleles[cell / samples]][
                                calls.code(variants.get(cell / samples), cell % samples)]));
    }
}
