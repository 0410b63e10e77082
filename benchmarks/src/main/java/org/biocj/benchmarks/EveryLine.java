package org.biocj.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseReader;
import org.biocj.utils.format.Formats;

/** Reads each row or each column of a file's first assay through one reader. The connectors must be on the class path. */
public final class EveryLine {
    private EveryLine() {}

    /** Takes the file, and ROWS or COLUMNS. Prints the number of entries. */
    public static void main(String[] arguments) throws IOException {
        Matrix matrix =
                Formats.read(Path.of(arguments[0]), SummarizedExperiment.class).assay(0);
        Axis axis = Axis.valueOf(arguments[1]);
        SparseReader reader = matrix.sparseReader(axis);
        int[] indices = new int[axis.lineLength(matrix)];
        double[] values = new double[indices.length];
        long entries = 0;
        for (int line = 0; line < axis.lineCount(matrix); line++) {
            entries += reader.read(line, indices, values);
        }
        System.out.println(entries);
    }
}
