package org.biocj.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.biocj.frame.BiocFrame;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MatrixFramesTest {
    @RegisterExtension
    static final Recorded R = new Recorded(
                    "x <- data.frame(b = c(TRUE, FALSE), n = c(NA, 2L), d = c(0.5, NaN), row.names = c('r', 's'))")
            .viewing(BiocFrame.class, BiocFrame::columns)
            .viewing(DenseMatrix.class, DenseMatrix::values);

    private final BiocFrame x = BiocFrame.builder()
            .rowNames(Names.of("r", "s"))
            .column("b", BooleanList.of(true, false))
            .column("n", IntegerList.of(IntegerList.MISSING, 2))
            .column("d", DoubleList.of(0.5, Double.NaN))
            .build();

    @Test
    void bothWays() {
        R.expect("as.matrix(x)", DenseMatrix.fromFrame(x));
        R.expect("as.matrix(x[1:2])", DenseMatrix.fromFrame(x.withoutColumns("d")));
        R.expect("as.matrix(x[0])", DenseMatrix.fromFrame(x.withoutColumns("b", "n", "d")));
        R.expect("as.matrix(x)[0, ]", DenseMatrix.fromFrame(Bioc.head(x, 0)));
        R.expect("as.data.frame(as.matrix(x))", DenseMatrix.fromFrame(x).toFrame());
        R.expect(
                "as.data.frame(matrix(1:4, 2))",
                DenseMatrix.of(2, 2, IntegerList.range(1, 5)).toFrame());
    }

    @Test
    void nothingIsLostWithoutAWord() {
        BiocFrame marked = x.withColumn("d", DoubleList.of(1, 2).withExtras(Extras.of("m", "units")));

        assertThat(DenseMatrix.fromFrame(marked).toFrame().extras().losses())
                .containsExactly("dropped units: the object became part of a matrix");
        assertThatThrownBy(() -> DenseMatrix.fromFrame(x.withColumn("f", Factor.of("a", "b"))))
                .hasMessage("fromFrame: column \"f\" is factor, but numbers or booleans are expected");
    }
}
