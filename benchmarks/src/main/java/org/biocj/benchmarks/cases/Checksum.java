package org.biocj.benchmarks.cases;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.Hits;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;

/** A number by which to compare a result with a peer's, as sections/cases.R defines it. */
public final class Checksum {
    private Checksum() {}

    /** Prints the checksum of each file, or NA if it cannot be read. */
    public static void main(String[] files) {
        for (String file : files) {
            try {
                System.out.println(of(Cases.read(Path.of(file))));
            } catch (IOException | IllegalArgumentException e) {
                System.err.println(e);
                System.out.println("NA");
            }
        }
    }

    static double of(Object value) {
        if (value instanceof BiocFrame frame) {
            return frame.columns().stream().mapToDouble(Checksum::of).sum();
        } else if (value instanceof SummarizedExperiment experiment) {
            return of(experiment.assay(0));
        } else if (value instanceof Matrix matrix) {
            return of(matrix.byRow().sums());
        } else if (value instanceof GRanges ranges) {
            return of(ranges.ranges().ends());
        } else if (value instanceof GRangesList list) {
            return of(list.unlist());
        } else if (value instanceof XStringSet sequences) {
            return of(sequences.letterFrequency("GC"));
        } else if (value instanceof Hits hits) {
            return of(hits.from()) + of(Bioc.sort(hits.to().toColumn()));
        } else if (value instanceof Coverage<?> coverage) {
            GRanges runs = coverage.toRanges();
            return of(runs.ranges().widths()) + of(runs.elementMetadata());
        } else if (value instanceof CompressedList<?> list) {
            return of(list.unlist());
        } else if (value instanceof Rle<?> runs) {
            return of(runs.runLengths());
        } else if (value instanceof Positions positions) {
            return weighted(positions.length(), positions::get);
        } else if (value instanceof List<?> entries) {
            return weighted(entries.size(), row -> ((Wide.Entry) entries.get(row)).k());
        } else if (value instanceof StringList || value instanceof Factor) {
            StringList text = Bioc.cast((Column) value, StringList.class);
            return weighted(
                    text.length(),
                    row -> text.isMissing(row) ? 0 : text.get(row).length());
        }
        DoubleList numbers = Bioc.cast((Column) value, DoubleList.class);
        return weighted(numbers.length(), row -> numbers.isMissing(row) ? 0 : numbers.get(row));
    }

    private static double weighted(int length, IntToDoubleFunction value) {
        return IntStream.range(0, length)
                .mapToDouble(row -> value.applyAsDouble(row) * (1 + row % 7))
                .sum();
    }
}
