package org.biocj.utils.format.counts;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.matrix.ValueType;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.format.counts.KnownLayout.Trait;
import org.biocj.utils.spi.Text;

/** Tells the columns of a table that are samples from those that describe its rows. */
final class SampleColumns {
    private static final List<String> STRANDS = List.of("unstranded", "forward", "reverse");

    private SampleColumns() {}

    /** The samples that a setting or the file's own layout names, if either does. */
    static Optional<BitSet> stated(Table table, BitSet all, boolean forExperiment, TableSettings settings) {
        Optional<String> listed = settings.get("samples");
        if (listed.isPresent()) {
            return Optional.of(bits(List.of(listed.get().split(",", -1)).stream()
                    .mapToInt(name -> all.stream()
                            .filter(i -> table.headings().get(i).equals(name))
                            .findFirst()
                            .orElseThrow(() -> TableSettings.bad("samples", name, "the name of a column")))));
        }
        Table.Context layout = table.context();
        Optional<String> strand = settings.choice("strand", STRANDS);
        if (strand.isPresent() && !layout.has(Trait.STRANDS)) {
            throw new IllegalArgumentException("the setting strand is for STAR's counts, but this table is none");
        } else if (!forExperiment && strand.isEmpty()) {
            return Optional.empty();
        } else if (layout.annotations() > 0) {
            return Optional.of(bits(all.stream().filter(i -> i >= layout.annotations())));
        }
        BitSet counts = candidates(table, all);
        if (layout.has(Trait.STRANDS)) {
            String chosen = strand.orElseThrow(() -> Problem.doubt(
                            "STAR counts one sample in three ways, and the library's strand says which is right")
                    .withRemedy("use %s, or forward or reverse for its value", Setting.reading("strand", "unstranded"))
                    .exception());
            return Optional.of(
                    bits(counts.stream().skip(STRANDS.indexOf(chosen)).limit(1)));
        }
        return layout.known().isPresent() && counts.cardinality() == 1 ? Optional.of(counts) : Optional.empty();
    }

    /** All columns but those that a known layout uses for something else. */
    static BitSet candidates(Table table, BitSet all) {
        return bits(table.context()
                .known()
                .map(known -> known.counts(table.context().firstRow()).filter(all::get))
                .orElseGet(all::stream));
    }

    /** Those of the columns that are named as the results of a test, or as averages. */
    static BitSet statistics(Table table, BitSet columns) {
        BitSet found = new BitSet();
        columns.stream()
                .forEach(i -> found.set(
                        i,
                        Label.STATISTIC.fits(table.headings().get(i))
                                || (i > 0
                                        && found.get(i - 1)
                                        && Label.LESSER_STATISTIC.fits(
                                                table.headings().get(i)))));
        return found;
    }

    /** Stops if a column is so unlike the others that it may be no sample. */
    static void requireAlike(Table table, BitSet samples, BitSet annotations) {
        int between = annotations.nextSetBit(samples.nextSetBit(0));
        List<String> names = samples.stream().mapToObj(table.headings()::get).toList();
        if (Label.areAlike(names)) {
            return;
        } else if (between >= 0 && between < samples.length()) {
            throw doubt(table, names.get(0), "annotations follow it");
        }
        List<String> measures = names.stream().filter(Label.MEASURE::fits).toList();
        long units = measures.stream()
                .map(name -> name.replaceAll("(?i).*(tpm|pkm|cpm).*", "$1"))
                .distinct()
                .count();
        if (units > 1 || (units == 1 && measures.size() < names.size())) {
            throw doubt(table, measures.get(0), "it may be another measure of the same sample");
        }
        int[] fractions = samples.stream()
                .filter(i -> table.valueType(i) == ValueType.DOUBLE
                        && table.wholeNumbers(i).isEmpty())
                .toArray();
        for (int i = 0; i < fractions.length && 2 * fractions.length < names.size(); i++) {
            DoubleList values = Bioc.cast(table.column(fractions[i]), DoubleList.class);
            double[] present = IntStream.range(0, values.length())
                    .mapToDouble(row -> values.getOrElse(row, 0))
                    .sorted()
                    .toArray();
            if (present.length > 1 && (present[0] < 0 || present[present.length - 1] < 1)) {
                throw doubt(table, table.headings().get(fractions[i]), "it holds no counts, as the others do");
            }
        }
    }

    private static IllegalArgumentException doubt(Table table, String name, String reason) {
        Problem doubt = Problem.doubt("column " + Text.quote(name) + " may be no sample, since " + reason);
        Setting samples = Setting.reading("samples", "NAME,NAME");
        return (table.isText()
                        ? doubt.withRemedy(
                                "name the samples with %s, or make it row data with %s",
                                samples, Setting.reading("types", name + ":string"))
                        : doubt.withRemedy("name the samples with %s", samples))
                .exception();
    }

    static BitSet bits(IntStream positions) {
        return positions.collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
