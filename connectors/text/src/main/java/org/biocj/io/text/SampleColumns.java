package org.biocj.io.text;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.io.text.KnownLayout.Trait;
import org.biocj.matrix.ValueType;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Text;

/** Tells the columns of a table that are samples from those that describe its rows. */
final class SampleColumns {
    private static final List<String> STRANDS = List.of("unstranded", "forward", "reverse");

    private SampleColumns() {}

    /** The samples that a setting or the file's own layout names, if either does. */
    static Optional<BitSet> stated(Table table, Layout layout, boolean forExperiment, FormatOptions options) {
        Optional<String> listed = options.setting("samples");
        if (listed.isPresent()) {
            return Optional.of(bits(List.of(listed.get().split(",", -1)).stream()
                    .mapToInt(name -> {
                        if (!table.columnNames().contains(name)) {
                            throw Settings.bad("samples", name, "the name of a column");
                        }
                        return table.columnNames().indexOf(name);
                    })));
        }
        Optional<String> strand = Settings.choice(options, "strand", STRANDS.toArray(String[]::new));
        if (strand.isPresent() && !layout.has(Trait.STRANDS)) {
            throw new IllegalArgumentException("the setting strand is for STAR's counts, but this table is none");
        } else if (!forExperiment && strand.isEmpty()) {
            return Optional.empty();
        } else if (layout.preamble().annotations() > 0) {
            return Optional.of(table.at(IntStream.range(layout.preamble().annotations(), layout.width())));
        }
        BitSet counts = candidates(table, layout);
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
    static BitSet candidates(Table table, Layout layout) {
        return table.at(layout.known()
                .map(known -> known.counts(layout.first().values()))
                .orElseGet(() -> IntStream.range(0, layout.width())));
    }

    /** Those of the columns that are named as the results of a test, or as averages. */
    static BitSet statistics(Table table, BitSet columns) {
        BitSet found = new BitSet();
        columns.stream()
                .forEach(i -> found.set(
                        i,
                        Label.STATISTIC.fits(table.name(i))
                                || (i > 0 && found.get(i - 1) && Label.LESSER_STATISTIC.fits(table.name(i)))));
        return found;
    }

    /** Stops if a column is so unlike the others that it may be no sample. */
    static void requireAlike(Table table, BitSet samples, BitSet annotations) {
        int between = annotations.nextSetBit(samples.nextSetBit(0));
        List<String> names = samples.stream().mapToObj(table::name).toList();
        if (Label.areAlike(names)) {
            return;
        } else if (between >= 0 && between < samples.length()) {
            throw doubt(names.get(0), "annotations follow it");
        }
        List<String> measures = names.stream().filter(Label.MEASURE::fits).toList();
        long units = measures.stream()
                .map(name -> name.replaceAll("(?i).*(tpm|pkm|cpm).*", "$1"))
                .distinct()
                .count();
        if (units > 1 || (units == 1 && measures.size() < names.size())) {
            throw doubt(measures.get(0), "it may be another measure of the same sample");
        }
        int[] fractions = samples.stream()
                .filter(i -> table.valueType(i) == ValueType.DOUBLE)
                .toArray();
        for (int i = 0; i < fractions.length && 2 * fractions.length < names.size(); i++) {
            DoubleList values = (DoubleList) table.column(fractions[i]);
            double[] present = IntStream.range(0, values.length())
                    .mapToDouble(row -> values.getOrElse(row, 0))
                    .sorted()
                    .toArray();
            if (present.length > 1 && (present[0] < 0 || present[present.length - 1] < 1)) {
                throw doubt(table.name(fractions[i]), "it holds no counts, as the others do");
            }
        }
    }

    private static IllegalArgumentException doubt(String name, String reason) {
        return Problem.doubt("column " + Text.quote(name) + " may be no sample, since " + reason)
                .withRemedy(
                        "name the samples with %s, or make it row data with %s",
                        Setting.reading("samples", "NAME,NAME"), Setting.reading("types", name + ":string"))
                .exception();
    }

    static BitSet bits(IntStream positions) {
        return positions.collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
