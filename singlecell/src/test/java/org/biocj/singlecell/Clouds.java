package org.biocj.singlecell;

import java.util.stream.IntStream;
import org.biocj.matrix.DenseMatrix;
import org.biocj.utils.DoubleList;

/** Made-up cells, which Java and R compute alike: five overlapping clouds, from the generator of Park and Miller. */
final class Clouds {
    static final String IN_R = """
            clouds <- function(cells, dimensions, state = 1) {
              draw <- function() (state <<- (state * 16807) %% 2147483647) / 2147483647
              noise <- matrix(replicate(cells * dimensions, draw() + draw() + draw()), cells)
              noise + ((row(noise) - 1) %% 5 == (col(noise) - 1) %% 5)
            }
            """;

    private long state;

    private Clouds(long state) {
        this.state = state;
    }

    static DenseMatrix of(int cells, int dimensions) {
        return of(cells, dimensions, 1);
    }

    static DenseMatrix of(int cells, int dimensions, long state) {
        Clouds clouds = new Clouds(state);
        double[] values = IntStream.range(0, cells * dimensions)
                .mapToDouble(
                        i -> clouds.draw() + clouds.draw() + clouds.draw() + (i % cells % 5 == i / cells % 5 ? 1 : 0))
                .toArray();
        return DenseMatrix.of(cells, dimensions, DoubleList.adopt(values));
    }

    /** The share of the true neighbours that are among those found. */
    static double recall(Neighbors truth, Neighbors found) {
        long hits = 0;
        for (int cell = 0; cell < truth.cellCount(); cell++) {
            for (int i = 0; i < truth.count(); i++) {
                for (int j = 0; j < found.count(); j++) {
                    hits += truth.position(cell, i) == found.position(cell, j) ? 1 : 0;
                }
            }
        }
        return (double) hits / truth.cellCount() / truth.count();
    }

    private double draw() {
        state = state * 16807 % 2147483647;
        return state / 2147483647.0;
    }
}
