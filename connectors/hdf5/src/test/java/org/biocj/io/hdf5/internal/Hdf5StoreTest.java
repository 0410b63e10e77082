package org.biocj.io.hdf5.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.StoredArray;
import org.biocj.io.anndata.store.StoredGroup;
import org.biocj.io.anndata.store.StoredMatrices;
import org.biocj.io.hdf5.write.Hdf5GroupOutput;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.BooleanList;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Progress;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Hdf5StoreTest {
    private static final Path OF_H5PY = Path.of("src/test/resources/arrays.h5.gz");
    private static final ElementType UINT8 = ElementType.of(ElementType.Kind.UINT, 1);
    private static final Progress SILENT = (task, done, total) -> {};

    @TempDir
    Path folder;

    @Test
    void readsArraysOfThreeDimensionsBehindEveryIndex() throws IOException {
        inspect(OF_H5PY, root -> {
            for (String name : List.of("contiguous", "fixed", "extensible", "tree")) {
                StoredArray cube = array(group(root, "cubes"), name);
                assertThat(cube.shape()).containsExactly(3, 4, 5);
                assertThat(cube.values())
                        .as(name)
                        .isEqualTo(IntegerList.of(IntStream.range(0, 60).toArray()));
            }
        });
    }

    @Test
    void readsAndWritesEveryKindOfArray() throws IOException {
        inspect(OF_H5PY, root -> {
            assertKinds(root);
            assertThat(root.attribute("ordered")).containsExactly("true");
        });
        Path copy = write(output -> {
            output.nothing("none");
            for (String name : List.of("text", "complex", "empty", "records")) {
                Source source = Source.of(OF_H5PY);
                StoredArray shaped = source.inspect(file -> array(Hdf5Group.root(source, file), name));
                output.array(
                        name,
                        shaped.type(),
                        source.inspect(file ->
                                array(Hdf5Group.root(source, file), name).values()),
                        shaped.shape());
            }
        });
        inspect(copy, Hdf5StoreTest::assertKinds);
    }

    private static void assertKinds(StoredGroup root) {
        assertThat(array(root, "text").values()).isEqualTo(StringList.of("a", "é", "", "d"));
        assertThat(array(root, "text").shape()).containsExactly(2, 2);
        assertThat(array(root, "complex").type()).hasToString("complex64");
        assertThat(array(root, "complex").values()).isEqualTo(ComplexList.adopt(new double[] {1, 2, -0.0, -0.5}));
        assertThat(array(root, "none").isNothing()).isTrue();
        assertThat(array(root, "empty").isNothing()).isFalse();
        assertThat(array(root, "empty").shape()).containsExactly(2, 0, 3);
        assertThat(array(root, "empty").type()).hasToString("float16");
        BiocFrame records = (BiocFrame) array(root, "records").values();
        assertThat(records.column("name")).isEqualTo(StringList.of("a", "é"));
        assertThat(((Matrix) records.column("pair")).row(1).toArray()).containsExactly(3, 4);
        assertThat(records.column("flag")).isEqualTo(BooleanList.of(true, false));
    }

    @Test
    void anAttributeMayExceedAHeader() throws IOException {
        List<String> names = IntStream.range(0, 5000).mapToObj(i -> "c" + i).toList();
        Path file = write(root -> {
            root.attribute("encoding-type", "dataframe");
            root.attribute("column-order", names);
        });
        inspect(file, root -> {
            assertThat(root.attribute("column-order")).isEqualTo(names);
            assertThat(root.word("encoding-type")).isEqualTo("dataframe");
        });
    }

    @Test
    void tooManyFieldsAreALimit() {
        BiocFrame.Builder records = BiocFrame.builder();
        IntStream.range(0, 3000).forEach(i -> records.column("field" + i, DoubleList.of(1)));
        ElementType type = ElementType.records(Collections.nCopies(3000, ElementType.FLOAT32));
        assertThatThrownBy(() -> write(root -> root.array("records", type, records.build(), 1)))
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        e -> assertThat(e.problem().kind()).isEqualTo(Problem.Kind.LIMIT));
    }

    @Test
    void aMatrixKeepsItsTypeUnlessACellDoesNotFit() throws IOException {
        Path file = write(root -> {
            for (int last : new int[] {255, 256}) {
                Matrix matrix = DenseMatrix.fromRows(new int[][] {{1, 0}, {2, last}});
                StoredMatrices.write(root, "to" + last, matrix, Axis.COLUMNS, UINT8, ElementType.INT32, "", SILENT);
            }
        });
        inspect(file, root -> {
            assertThat(array(root, "to255").type()).isEqualTo(UINT8);
            assertThat(array(root, "to255").values()).isEqualTo(IntegerList.of(1, 2, 0, 255));
            assertThat(array(root, "to256").values()).isEqualTo(DoubleList.of(1, 2, 0, 256));
        });
    }

    @Test
    void explicitZerosStayAlongEitherAxis() throws IOException {
        Path first = write(root -> {
            root.array("data", UINT8, IntegerList.of(0, 7, 0), 3);
            root.array("indices", ElementType.INT32, IntegerList.of(0, 2, 1), 3);
            root.array("indptr", ElementType.INT32, IntegerList.of(0, 2, 3), 3);
        });
        Source source = Source.of(first);
        Matrix matrix = source.inspect(file -> Matrices.sparse(source, file, "data", 3, 2, Axis.COLUMNS));
        Path second = folder.resolve("second.h5");
        Hdf5GroupOutput.write(second, FormatOptions.defaults(), root -> {
            for (Axis axis : Axis.values()) {
                StoredMatrices.write(root, axis.name(), matrix, axis, UINT8, ElementType.INT64, "", SILENT);
            }
        });
        inspect(second, root -> {
            assertThat(array(group(root, "COLUMNS"), "data").values()).isEqualTo(IntegerList.of(0, 7, 0));
            assertThat(array(group(root, "ROWS"), "data").values()).isEqualTo(IntegerList.of(0, 0, 7));
            assertThat(array(group(root, "ROWS"), "indices").values()).isEqualTo(IntegerList.of(0, 1, 0));
            assertThat(array(group(root, "ROWS"), "indptr").type()).isEqualTo(ElementType.INT64);
        });
    }

    private Path write(Hdf5GroupOutput.Content content) throws IOException {
        Path file = folder.resolve("written.h5");
        Hdf5GroupOutput.write(file, FormatOptions.defaults(), content);
        return file;
    }

    private static void inspect(Path file, Consumer<StoredGroup> check) throws IOException {
        Source source = Source.of(file);
        source.inspect(opened -> {
            check.accept(Hdf5Group.root(source, opened));
            return true;
        });
    }

    private static StoredGroup group(StoredGroup parent, String name) {
        return (StoredGroup) parent.member(name).orElseThrow();
    }

    private static StoredArray array(StoredGroup parent, String name) {
        return (StoredArray) parent.member(name).orElseThrow();
    }
}
