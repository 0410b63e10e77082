package org.biocj.conformance.badfiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RSingleton;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RdsFormatException;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Rle;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;

/** Files that parse, but whose objects are wrong or claim more than they hold. */
class WrongStructureTest {
    private static final RdsOptions OPTIONS = RdsOptions.defaults();

    @Test
    void aSparseIndexOutOfRange() throws IOException {
        assertThat(refusal("sce", "i", RInteger.of(1, 0, 3)))
                .hasMessage("SparseMatrix: column 1 has row index 3, but indices must ascend and be below 3"
                        + " (in @assays@data@listData$counts)");
    }

    @Test
    void aFactorCodeWithoutLevel() throws IOException {
        assertThat(refusal("frames", "levels", RString.of("lo")))
                .hasMessage("the factor has code 2 at position 2, but 1 level (in [[0]]$group)");
    }

    @Test
    void partitionEndsThatGoBackwards() throws IOException {
        assertThat(refusal("grangeslist", "end", RInteger.of(3, 2)))
                .hasMessage("Partitioning: part 1 ends at 2, before its start at 3 (in @partitioning)");
    }

    @Test
    void partitionEndsBeyondTheContent() throws IOException {
        assertThat(refusal("grangeslist", "end", RInteger.of(2, 2_000_000_000)))
                .hasMessage("a column has 3 rows, but 2000000000 are expected (in @unlistData)");
    }

    @Test
    void aFactorThatIsShorterThanItsFrame() throws IOException {
        assertThat(refusal("dframe", "nrows", RInteger.of(4)))
                .hasMessage("a column has 3 rows, but 4 are expected (in [[0]]@listData$group)");
    }

    @Test
    void compactVectorsCountTogetherAgainstTheLimit() throws IOException {
        byte[] file = Trees.bytes(RList.of(Trees.sequence(200), Trees.sequence(200)));
        assertThat(read(file, OPTIONS.withMaxBytes(1600)))
                .isEqualTo(NamedList.of(IntegerList.range(1, 201), IntegerList.range(1, 201)));
        assertThatThrownBy(() -> read(file, OPTIONS.withMaxBytes(1599)))
                .isInstanceOf(RdsFormatException.class)
                .hasMessage("a compact vector of 200 values expands beyond the limit of 1599 bytes (in [[1]])");
    }

    @Test
    void longRunsAreSubsetWithoutListingTheirPositions() throws IOException {
        RNode runs = Trees.withSlot(element("nested", 1), "lengths", RInteger.of(7, 999_999_993, 1_000_000_000));
        byte[] file = Trees.bytes(Trees.withSlot(runs, "end", RInteger.of(1_000_000_000, 2_000_000_000)));
        CompressedList<?> swapped = (CompressedList<?>) read(file, OPTIONS.withRows(Subscript.positions(1, 0)));
        assertThat(swapped.unlist())
                .isEqualTo(Rle.of(IntegerList.of(3, 1, 2), IntegerList.of(1_000_000_000, 7, 999_999_993)));
    }

    @Test
    void aMatrixWithoutCellsCostsNothingToPrint() throws IOException {
        RNode tall = Trees.withSlot(element("arrays", 5), "dim", RInteger.of(2_000_000_000, 0));
        assertThat(read(Trees.bytes(tall), OPTIONS).toString()).startsWith("<2000000000 x 0>");
    }

    @Test
    void theEmptyRowsOfASparseMatrixCostNothing() throws IOException {
        RNode unnamed = Trees.withSlot(element("sparse", 0), "Dimnames", RList.of(RNull.INSTANCE, RNull.INSTANCE));
        byte[] file = Trees.bytes(Trees.withSlot(unnamed, "Dim", RInteger.of(2_000_000_000, 2)));
        Matrix tall = (Matrix) read(file, OPTIONS);
        assertThat(tall.toString()).startsWith("<2000000000 x 2>");
        assertThat(tall.subsetRows(Subscript.positions(2, 1_999_999_999, 0, 2)).column(1))
                .isEqualTo(DoubleList.of(9, 0, 2, 9));
    }

    /** Each experiment of the old layout holds the one below it twice, through one environment. */
    @Test
    void sharedEnvironmentsDoNotDoubleTheWork() throws IOException {
        RS4 plain = (RS4) Trees.fixture("se");
        RNode experiment = plain;
        for (int level = 0; level < 40; level++) {
            RNode frame =
                    RPairList.of(List.of(RPairList.Cell.of("data", RList.of(experiment, experiment))), RNull.INSTANCE);
            RNode environment = REnvironment.draft(false)
                    .complete(
                            List.of(RSingleton.EMPTY_ENVIRONMENT, frame, RNull.INSTANCE),
                            Attributes.EMPTY,
                            RNull.INSTANCE.flags());
            experiment = plain.withAttribute("assays", RS4.of(Attributes.EMPTY.with(".xData", environment)));
        }
        byte[] file = Trees.bytes(experiment);
        assertThatThrownBy(() -> read(file, OPTIONS))
                .isInstanceOf(RdsFormatException.class)
                .hasMessageStartingWith("the object holds the same parts over and over");
    }

    private static RNode element(String fixture, int position) throws IOException {
        return ((RList) Trees.fixture(fixture)).values().get(position);
    }

    private static RdsFormatException refusal(String fixture, String slot, RNode value) throws IOException {
        RNode wrong = Trees.withSlot(Trees.fixture(fixture), slot, value);
        byte[] file = Trees.bytes(wrong);
        assertThat(Rds.parse(new ByteArrayInputStream(file), OPTIONS).root()).isEqualTo(wrong);
        return catchThrowableOfType(RdsFormatException.class, () -> read(file, OPTIONS));
    }

    private static Object read(byte[] file, RdsOptions options) throws IOException {
        return Rds.read(new ByteArrayInputStream(file), Object.class, options);
    }
}
