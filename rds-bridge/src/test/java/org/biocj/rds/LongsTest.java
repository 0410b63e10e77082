package org.biocj.rds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Rle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongsTest {
    /** R's {@code colSums(x != 0)} for this matrix, made sparse, is {@code c(2L, 1L)}. */
    private static final LongList COUNTS =
            DenseMatrix.of(2, 2, DoubleList.of(3, 4, 0, 5)).byColumn().nonZeroCounts();

    @TempDir
    Path folder;

    private Column written(Column column) throws IOException {
        Path file = folder.resolve("counts.rds");
        List<String> warnings = new ArrayList<>();
        Rds.write(
                BiocFrame.builder().column("n", column).build(),
                file,
                RdsOptions.defaults().withWarnings(warnings::add));
        assertThat(warnings).isEmpty();
        return Rds.read(file, BiocFrame.class).column("n");
    }

    @Test
    void countsAreWrittenAsIntegersAfterEdits() throws IOException {
        assertThat(written(COUNTS)).isEqualTo(IntegerList.of(2, 1));
        assertThat(written(Bioc.reverse(COUNTS))).isEqualTo(IntegerList.of(1, 2));
        assertThat(written(COUNTS.map(n -> n + 1))).isEqualTo(IntegerList.of(3, 2));
        assertThat(written(Rle.encode(COUNTS))).isEqualTo(Rle.encode(IntegerList.of(2, 1)));
        assertThat(written(Bioc.combine(COUNTS, COUNTS))).isEqualTo(IntegerList.of(2, 1, 2, 1));
        assertThat(written(Bioc.<Column>combine(IntegerList.of(7), COUNTS))).isEqualTo(IntegerList.of(7, 2, 1));
    }

    @Test
    void longsArePlainNumbersWhereThoseAreExact() throws IOException {
        assertThat(written(LongList.of(812, LongList.MISSING))).isEqualTo(IntegerList.of(812, IntegerList.MISSING));
        assertThat(written(LongList.of(Integer.MIN_VALUE))).isEqualTo(DoubleList.of(-2147483648.0));
        assertThat(written(LongList.of(1L << 53, 7))).isEqualTo(DoubleList.of(9007199254740992.0, 7));
        assertThat(written(LongList.of((1L << 53) + 1, 7))).isEqualTo(LongList.of((1L << 53) + 1, 7));
    }

    @Test
    void anInteger64FromRStaysOneAfterEdits() throws IOException {
        LongList big = Rds.read(
                Path.of("src/test/resources/edits/columns.rds"),
                LongList.class,
                RdsOptions.defaults().withPart("big"));
        assertThat(written(Bioc.reverse(big))).isEqualTo(LongList.of(2, 1));
        assertThat(written(Bioc.combine(big, LongList.of(7)))).isEqualTo(LongList.of(1, 2, 7));
    }
}
