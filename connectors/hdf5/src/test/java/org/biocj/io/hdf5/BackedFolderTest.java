package org.biocj.io.hdf5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.DenseMatrix;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An R file holds or reaches its own values, and nothing takes them from it. */
class BackedFolderTest {
    private static final FormatOptions BACKED = FormatOptions.defaults().withFormat("hdf5-se");

    @TempDir
    Path root;

    /** All have one shape and one first cell. */
    private static SingleCellExperiment cells(int last) {
        return SingleCellExperiment.of("counts", DenseMatrix.of(1, 2, IntegerList.of(0, last)))
                .withRowNames(Names.of("g"))
                .withColumnNames(Names.of("a", "b"));
    }

    private Path folder(String name, int last) throws IOException {
        Formats.write(cells(last), root.resolve(name), BACKED);
        return root.resolve(name);
    }

    private static SingleCellExperiment read(Path file) throws IOException {
        return Formats.read(file, SingleCellExperiment.class);
    }

    private static double last(SummarizedExperiment experiment) {
        return experiment.assay("counts").get(0, 1);
    }

    @Test
    void valuesGoAlongToAnotherFolder() throws IOException {
        SingleCellExperiment one = read(folder("one", 101));
        Path two = folder("two", 202);
        for (Path target : List.of(two.resolve("one.rds"), two.resolve("one.RData"), root.resolve("one.rds"))) {
            Formats.write(one, target, FormatOptions.defaults().withStrict());
            assertThat(last(read(target))).isEqualTo(101);
        }
    }

    @Test
    void valuesGoAlongToAStream() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Rds.write(read(folder("one", 101)), bytes, RdsOptions.defaults());

        assertThat(last(Rds.read(
                        new ByteArrayInputStream(bytes.toByteArray()),
                        SingleCellExperiment.class,
                        RdsOptions.defaults())))
                .isEqualTo(101);
    }

    @Test
    void aNestedSeedDoesNotTakeTheNewFoldersValues() throws IOException {
        Formats.write(
                cells(202).withAlternativeExperiment("one", read(folder("one", 101))), root.resolve("two"), BACKED);

        assertThat(last(read(root.resolve("two")).alternativeExperiment("one"))).isEqualTo(101);
    }

    @Test
    void aLinkFindsTheValuesBesideWhatItLeadsTo() throws IOException {
        Path link = Files.createSymbolicLink(
                folder("two", 202).resolve("link.rds"), folder("one", 101).resolve("se.rds"));

        assertThat(last(read(link))).isEqualTo(101);
    }

    @Test
    void anObjectWithoutValuesIsNotPutBesideAStrangers() throws IOException {
        SingleCellExperiment bare = read(Files.copy(folder("one", 101).resolve("se.rds"), root.resolve("bare.rds")));
        Path target = folder("two", 202).resolve("bare.rds");

        assertThat(Problem.of(catchThrowable(() -> Formats.write(bare, target))).kind())
                .isEqualTo(Problem.Kind.DOUBT);
        assertThat(target).doesNotExist();
    }

    @Test
    void aReplacedFolderIsNoticed() throws IOException {
        SingleCellExperiment early = read(folder("one", 101));
        folder("one", 202);

        assertThat(Problem.of(catchThrowable(() -> last(early))).kind()).isEqualTo(Problem.Kind.DAMAGE);
    }

    @Test
    void theFileOfValuesIsNotReplaced() throws IOException {
        Path values = folder("one", 101).resolve("assays.h5");
        for (Path target : List.of(values, Files.createSymbolicLink(root.resolve("link.h5"), values))) {
            assertThat(Problem.of(catchThrowable(() -> Formats.write(cells(202), target)))
                            .kind())
                    .isEqualTo(Problem.Kind.LOSS);
        }
        // Under another name, the object is known only once it has been read.
        Path renamed = Files.move(values.resolveSibling("se.rds"), values.resolveSibling("cells.rds"));
        SingleCellExperiment one = read(renamed);

        assertThatThrownBy(() -> Formats.write(one, values)).hasMessageContaining("holds the values of");
        assertThat(last(read(renamed))).isEqualTo(101);
    }
}
