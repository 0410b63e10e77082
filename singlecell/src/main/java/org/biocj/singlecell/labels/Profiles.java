package org.biocj.singlecell.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseReader;
import org.biocj.singlecell.points.ParallelRounds;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Parallel;

/** Streams the columns of a matrix as profiles, in batches that several threads work on. */
final class Profiles {
    private static final int BATCH = 256;
    private static final int BATCHES_FOR_A_THREAD = 8;

    /** Work on neighbouring columns. */
    interface Work {
        void on(int first, List<Profile> batch);
    }

    private final Matrix matrix;
    private final int[] geneOfRow;
    private final String owner;
    private final Queue<SparseReader> idle = new ConcurrentLinkedQueue<>();

    /** Rows whose gene is -1 are left out. The owner names the matrix in errors. */
    Profiles(Matrix matrix, int[] geneOfRow, String owner) {
        this.matrix = matrix;
        this.geneOfRow = geneOfRow;
        this.owner = owner;
    }

    static IllegalArgumentException missingValue(String owner, Matrix matrix, int row) {
        String name = matrix.rowNames().getOrNull(row);
        return new IllegalArgumentException("labels: feature " + (name == null ? row : '"' + name + '"')
                + " has missing values in " + owner + "; drop such features first");
    }

    void forEach(String task, Progress progress, Work work) {
        int total = matrix.columnCount();
        int wave = BATCH * BATCHES_FOR_A_THREAD * Parallel.threads();
        for (int done = 0; done < total; ) {
            int start = done;
            int length = Math.min(wave, total - start);
            Parallel.forEach((length + BATCH - 1) / BATCH, batch -> {
                int first = start + batch * BATCH;
                work.on(first, read(first, Math.min(BATCH, total - first)));
            });
            done += length;
            ParallelRounds.report(progress, task, done, total);
        }
    }

    private List<Profile> read(int first, int count) {
        SparseReader borrowed = idle.poll();
        SparseReader reader = borrowed == null ? matrix.sparseReader(ReadPlan.all(matrix, Axis.COLUMNS)) : borrowed;
        int[] rows = new int[matrix.rowCount()];
        double[] values = new double[rows.length];
        List<Profile> batch = new ArrayList<>();
        for (int column = first; column < first + count; column++) {
            int entries = reader.read(column, rows, values);
            int kept = 0;
            for (int i = 0; i < entries; i++) {
                int gene = geneOfRow[rows[i]];
                if (gene >= 0 && values[i] != 0) {
                    if (Double.isNaN(values[i])) {
                        throw missingValue(owner, matrix, rows[i]);
                    }
                    rows[kept] = gene;
                    values[kept++] = values[i];
                }
            }
            batch.add(new Profile(rows, values, kept));
        }
        idle.add(reader);
        return batch;
    }
}
