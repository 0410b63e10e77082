package org.biocj.io.hts.vcf;

import java.util.function.Function;
import org.biocj.experiments.CallValues;
import org.biocj.experiments.Genotypes;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ReadPlan;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Positions;
import org.biocj.utils.format.text.TextBuffer;

/** Writes the calls of one FORMAT key, row after row, on one thread. */
abstract class AssayRows {
    /** Goes to a variant. */
    abstract void enter(int row);

    abstract boolean hasValue(int sample);

    /** As {@link Spelling#isMissing}. */
    boolean isMissing(int sample) {
        return !hasValue(sample);
    }

    /** As {@link Spelling#isAbsentList}. */
    boolean isAbsentList(int sample) {
        return false;
    }

    abstract void put(int sample, TextBuffer text);

    /** What makes the writer of an assay for each stretch of its rows. */
    static Function<Positions, AssayRows> of(Object assay, Runnable escaped) {
        if (assay instanceof Genotypes genotypes) {
            Spelling calls = Spelling.of(genotypes.calls(), ":", escaped);
            return rows -> new Calls(genotypes, calls);
        } else if (assay instanceof Matrix matrix) {
            return rows -> new Numbers(matrix.reader(ReadPlan.of(matrix, Axis.ROWS, rows)), matrix.columnCount());
        } else if (assay instanceof DenseArray<?> array) {
            return of(CallValues.copyOf(array), escaped);
        } else if (assay instanceof CallValues<?> calls) {
            Spelling values = Spelling.of(calls.values(), ":", escaped);
            return rows -> new Values(values, calls.columnCount());
        }
        throw new IllegalArgumentException("it is no matrix, and holds no value for each call");
    }

    private static final class Calls extends AssayRows {
        private final Genotypes genotypes;
        private final Spelling calls;
        private int row;

        Calls(Genotypes genotypes, Spelling calls) {
            this.genotypes = genotypes;
            this.calls = calls;
        }

        @Override
        void enter(int next) {
            row = next;
        }

        @Override
        boolean hasValue(int sample) {
            return calls.hasValue(genotypes.code(row, sample));
        }

        @Override
        void put(int sample, TextBuffer text) {
            calls.put(genotypes.code(row, sample), text);
        }
    }

    private static final class Numbers extends AssayRows {
        private final MatrixReader reader;
        private final double[] values;

        Numbers(MatrixReader reader, int samples) {
            this.reader = reader;
            values = new double[samples];
        }

        @Override
        void enter(int row) {
            reader.read(row, values);
        }

        @Override
        boolean hasValue(int sample) {
            return !DoubleList.isMissingValue(values[sample]);
        }

        @Override
        void put(int sample, TextBuffer text) {
            Spelling.putNumber(values[sample], text);
        }
    }

    private static final class Values extends AssayRows {
        private final Spelling values;
        private final int samples;
        private int first;

        Values(Spelling values, int samples) {
            this.values = values;
            this.samples = samples;
        }

        @Override
        void enter(int row) {
            first = row * samples;
        }

        @Override
        boolean hasValue(int sample) {
            return values.hasValue(first + sample);
        }

        @Override
        boolean isMissing(int sample) {
            return values.isMissing(first + sample);
        }

        @Override
        boolean isAbsentList(int sample) {
            return values.isAbsentList(first + sample);
        }

        @Override
        void put(int sample, TextBuffer text) {
            values.put(first + sample, text);
        }
    }
}
