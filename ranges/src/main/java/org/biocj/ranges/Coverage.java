package org.biocj.ranges;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * A value for each position of a genome, as one {@link Rle} for each sequence: Bioconductor's RleList.
 *
 * @param <C> the type of the values
 */
public final class Coverage<C extends Column> implements Named, Extensible {
    private final List<Rle<C>> sequences;
    private final C noValues;
    private final Names names;
    private final Annotations annotations;

    private Coverage(List<Rle<C>> sequences, C noValues, Names names, Annotations annotations) {
        this.sequences = sequences;
        this.noValues = noValues;
        this.names = names;
        this.annotations = annotations;
    }

    static <C extends Column> Coverage<C> of(List<Rle<C>> sequences, C noValues, Names names) {
        return new Coverage<>(sequences, noValues, names, Annotations.none(sequences.size()));
    }

    /** The sum of the column {@code score} over each position: R's {@code coverage(x, weight = "score")}. */
    public static Coverage<DoubleList> fromRanges(GRanges scored) {
        return scored.coverage(Bioc.cast(scored.elementMetadata().column("score"), DoubleList.class));
    }

    /** A range for each run, those of zeros too, with its value in the column {@code score}. */
    public GRanges toRanges() {
        IntegerList counts = IntegerList.range(0, length()).map(row -> get(row).runValues().length());
        IntegerList.Builder starts = IntegerList.builder();
        IntegerList.Builder ends = IntegerList.builder();
        for (Rle<C> runs : sequences) {
            for (int run = 0; run < runs.runValues().length(); run++) {
                starts.add(run == 0 ? 1 : runs.runEnd(run - 1) + 1);
                ends.add(runs.runEnd(run));
            }
        }
        C scores = length() == 0 ? noValues : Bioc.combine(sequences.stream().map(Rle::runValues).toList());
        return GRanges.of(Rle.of(names.values(), counts), IRanges.fromEnds(starts.build(), ends.build()))
                .withSeqinfo(seqinfo())
                .withElementMetadata(BiocFrame.builder().column("score", scores).build());
    }

    /** The values along the sequence of this name. Row 0 is position 1. */
    public Rle<C> get(String sequence) {
        return get(names.positionOf("get", sequence));
    }

    /** The values along the sequence at this position, counted from 0. */
    public Rle<C> get(int position) {
        return sequences.get(position);
    }

    /** The sequences by name, in their order. */
    public Map<String, Rle<C>> asMap() {
        Map<String, Rle<C>> map = new LinkedHashMap<>();
        for (int row = 0; row < length(); row++) {
            map.put(names.get(row), get(row));
        }
        return Collections.unmodifiableMap(map);
    }

    /** The names and lengths of the sequences. */
    public Seqinfo seqinfo() {
        return Seqinfo.of(names.values(), IntegerList.range(0, length()).map(row -> get(row).length()));
    }

    @Override
    public int length() {
        return sequences.size();
    }

    @Override
    public Names names() {
        return names;
    }

    @Override
    public Coverage<C> withNames(Names newNames) {
        return new Coverage<>(sequences, noValues, newNames.requireLength("withNames", length()), annotations);
    }

    @Override
    public Extras extras() {
        return annotations.extras();
    }

    @Override
    public Coverage<C> withExtras(Extras extras) {
        return new Coverage<>(sequences, noValues, names, annotations.withExtras(extras));
    }

    @Override
    public Coverage<C> take(Positions rows) {
        List<Rle<C>> taken = rows.stream()
                .mapToObj(row -> row == Positions.MISSING ? Rle.encode(noValues) : get(row))
                .toList();
        return new Coverage<>(taken, noValues, names.take(rows), annotations.take(rows));
    }

    @Override
    public Coverage<C> concatenate(Inputs<?> inputs) {
        @SuppressWarnings("unchecked") // Their values must combine, below.
        Inputs<Coverage<C>> all = inputs.as(Coverage.class).map(input -> (Coverage<C>) input);
        C common = all.map(input -> input.noValues).combineRows();
        return new Coverage<>(
                all.list().stream()
                        .flatMap(input -> input.sequences.stream())
                        .map(runs -> runs.map(values -> Bioc.combine(common, values)))
                        .toList(),
                common,
                all.combineNames(Coverage::names, Coverage::length),
                Annotations.combine(all, input -> input.annotations));
    }

    @Override
    public boolean isMissing(int row) {
        return false;
    }

    @Override
    public String cell(int row) {
        return Text.abridge(get(row).length(), get(row)::cell, ",");
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Coverage<?> other
                && sequences.equals(other.sequences)
                && names.equals(other.names)
                && annotations.sameData(other.annotations);
    }

    @Override
    public int hashCode() {
        return 31 * sequences.hashCode() + names.hashCode();
    }
}
