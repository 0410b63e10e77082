package org.biocj.io.zarr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.files.BadFileException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
    private static final FormatOptions WHOLE =
            FormatOptions.defaults().withAssaysInMemory().withStrict().withNotes(note -> {});

    @TempDir
    Path folder;

    private Path store;

    @BeforeEach
    void write() throws IOException {
        store = folder.resolve("cells.zarr");
        Formats.write(ContractTest.CELLS, store);
    }

    private SingleCellExperiment read(FormatOptions options) throws IOException {
        return Formats.read(store, SingleCellExperiment.class, options);
    }

    private void assertRefused(Problem.Kind kind, String text) {
        assertThatThrownBy(() -> read(WHOLE))
                .hasMessageContaining(text)
                .satisfies(e -> assertThat(Problem.of(e).kind()).isEqualTo(kind));
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(store)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private void assertRightOrRefused(Path changed) {
        SingleCellExperiment read;
        try {
            read = read(WHOLE);
        } catch (IOException | UncheckedIOException | ProblemException refused) {
            return;
        }
        assertThat(read).as("with a changed %s", changed).isEqualTo(ContractTest.CELLS);
    }

    @Test
    void noLostFileChangesAValue() throws IOException {
        for (Path file : files()) {
            Path aside = Files.move(file, folder.resolve("aside"));
            assertRightOrRefused(file);
            Files.move(aside, file);
        }
    }

    @Test
    void noChangedBitOfAChunkChangesAValue() throws IOException {
        Random random = new Random(1);
        for (Path file :
                files().stream().filter(file -> !file.endsWith("zarr.json")).toList()) {
            byte[] bytes = Files.readAllBytes(file);
            for (int round = 0; round < 10; round++) {
                byte[] changed = bytes.clone();
                changed[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
                Files.write(file, changed);
                assertRightOrRefused(file);
            }
            Files.write(file, bytes);
        }
    }

    /** Metadata has no checksum, so a mutant may be read. It must never give an error that has no kind. */
    @Test
    void mutantMetadataIsReadOrRefused() throws IOException {
        List<String> odd = List.of("null", "0", "-1", "2000000000", "9000000000000000000", "1.5", "[]", "{}", "\"x\"");
        Pattern value = Pattern.compile("(?<=[:\\[])(\\d+|\"[^\"]*\"|\\[[\\d,]*])");
        Random random = new Random(2);
        List<Path> files =
                files().stream().filter(file -> file.endsWith("zarr.json")).toList();
        int refused = 0;
        for (int round = 0; round < Integer.getInteger("biocj.mutants", 300); round++) {
            Path file = files.get(random.nextInt(files.size()));
            String sound = Files.readString(file);
            var places = value.matcher(sound).results().toList();
            var place = places.get(random.nextInt(places.size()));
            String replacement = odd.get(random.nextInt(odd.size()));
            Files.writeString(file, sound.substring(0, place.start()) + replacement + sound.substring(place.end()));
            try {
                read(WHOLE);
            } catch (BadFileException | UncheckedIOException | ProblemException e) {
                refused++;
            }
            Files.writeString(file, sound);
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aMissingFileOfOursIsADoubtThatASettingSettles() throws IOException {
        Files.delete(store.resolve("var/mean/c/0"));
        assertRefused(Problem.Kind.DOUBT, "c/0 is missing, though it was written");
        assertThat(read(WHOLE.withSetting("missing", "allow")).rowData().column("mean"))
                .isEqualTo(DoubleList.of(0, 0, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"X/indices/c/0", "X/indptr/c/0", "obs/type/categories/c/0", "obs/type/zarr.json"})
    void someFilesCannotBeMissing(String file) throws IOException {
        Files.delete(store.resolve(file));
        assertRefused(Problem.Kind.DAMAGE, "is missing");
    }

    @Test
    void aListedMemberMustBeThere() throws IOException {
        Files.move(store.resolve("layers/dense"), folder.resolve("aside"));
        assertRefused(Problem.Kind.DOUBT, "\"dense\" is missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"var/mean", "var/mean/c", "var/mean/c/0", "var/mean/zarr.json"})
    void aLinkOutOfTheStoreMustBeAllowed(String entry) throws IOException {
        Files.createSymbolicLink(store.resolve(entry), Files.move(store.resolve(entry), folder.resolve("outside")));
        assertRefused(Problem.Kind.UNSUPPORTED, "link out of the store");
        assertThat(read(WHOLE.withAllowedFolder(folder))).isEqualTo(ContractTest.CELLS);
    }

    @Test
    void aLazyAssayOfAReplacedStoreFails() throws IOException {
        Matrix lazy = read(FormatOptions.defaults()).assay("dense");
        Formats.write(ContractTest.CELLS, store);
        assertThatThrownBy(() -> lazy.column(0)).hasMessageContaining("changed since it was opened");
    }

    @Test
    void aStoreCanReplaceItself() throws IOException {
        Formats.write(read(FormatOptions.defaults()), store);
        assertThat(read(WHOLE)).isEqualTo(ContractTest.CELLS);
    }

    @Test
    void aStoreWithOtherFilesIsNotReplaced() throws IOException {
        Path notes = Files.writeString(store.resolve("uns/notes.txt"), "mine");
        assertThatThrownBy(() -> Formats.write(ContractTest.CELLS, store)).hasMessageContaining("notes.txt");
        assertThat(notes).exists();
        assertThat(read(WHOLE)).isEqualTo(ContractTest.CELLS);
    }

    @Test
    void anotherKindOfStoreIsNeitherReadNorReplaced() {
        store = store.resolve("layers");
        assertRefused(Problem.Kind.UNSUPPORTED, "not of AnnData");
        assertThatThrownBy(() -> Formats.write(ContractTest.CELLS, store, WHOLE.withFormat("zarr")))
                .hasMessageContaining("is not replaced");
    }
}
