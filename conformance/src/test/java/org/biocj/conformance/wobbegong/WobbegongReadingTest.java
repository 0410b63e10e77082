package org.biocj.conformance.wobbegong;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.biocj.conformance.Node;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.io.wobbegong.Wobbegong;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads folders that wobbegong-make.mjs builds from the specification. */
class WobbegongReadingTest {
    private static final double NA = DoubleList.MISSING;

    private static Path make(Path folder) throws IOException, InterruptedException {
        Node.run("wobbegong-make.mjs", "wobbegong", folder);
        return folder.resolve("big_endian");
    }

    @Test
    void readsBothByteOrdersFromDiskAndFromServers(@TempDir Path folder) throws Exception {
        make(folder);
        for (String order : List.of("little_endian", "big_endian")) {
            check(Wobbegong.open(folder.resolve(order)));
            for (Server.Manner manner : List.of(Server.Manner.GOOD, Server.Manner.IGNORES_RANGE)) {
                try (Server server = new Server(folder, manner)) {
                    check(Wobbegong.open(server.address(order)));
                }
            }
        }
    }

    private static void check(Wobbegong site) throws IOException {
        Wobbegong genes = site.rowData().orElseThrow();
        assertThat(genes.columnNames()).isEqualTo(Names.of("text", "flag", "count", "score"));
        assertThat(genes.column("text")).isEqualTo(StringList.of("é😀", null, ""));
        assertThat(genes.column("flag")).isEqualTo(BooleanList.copyOf(Arrays.asList(true, null, false)));
        assertThat(genes.column("count")).isEqualTo(IntegerList.copyOf(Arrays.asList(-7, null, 70000)));
        assertThat(genes.column("score")).isEqualTo(DoubleList.of(Double.NaN, NA, 0.1));
        assertThat(site.columnData()).isEmpty();
        assertThat(site.assay("counts").statistic("column_sum")).isEqualTo(DoubleList.of(1, 5, 300));
        assertThat(site.assay("counts").statistic("row_nonzero")).isEqualTo(IntegerList.of(2, 0, 1));
        assertThat(site.assay("counts").matrix().column(2)).isEqualTo(DoubleList.of(300, 0, NA));
        assertThat(site.assay("scaled").matrix().column(1)).isEqualTo(DoubleList.of(1, NA, 7));
        assertThat(site.reducedDimension("PCA").column(1)).isEqualTo(DoubleList.of(4, 5, 6));
        assertThat(site.alternativeExperiment("tags").assay("seen").matrix().row(0))
                .isEqualTo(DoubleList.of(1, 0, NA));

        SingleCellExperiment whole = site.experiment();
        assertThat(whole.assay("counts").row("A")).isEqualTo(DoubleList.of(0, 5, 300));
        assertThat(whole.assay("scaled").row("C")).isEqualTo(DoubleList.of(6, 7, -8));
        assertThat(whole.reducedDimension("PCA").row(2)).isEqualTo(DoubleList.of(3, 6));
        assertThat(whole.alternativeExperiment("tags").assay("seen").valueType())
                .isEqualTo(ValueType.BOOLEAN);
    }

    @Test
    void fetchesOnlyTheRowThatIsAskedFor(@TempDir Path folder) throws Exception {
        try (Server server = new Server(make(folder), Server.Manner.GOOD)) {
            Matrix counts = Wobbegong.open(server.address("")).experiment().assay("counts");
            assertThat(server.ranges).noneMatch(request -> request.startsWith("assays"));
            server.ranges.clear();
            assertThat(counts.row("B")).isEqualTo(DoubleList.of(0, 0, 0));
            // An empty row is two streams of two bytes.
            assertThat(server.ranges).singleElement().satisfies(request -> {
                String[] words = request.split("[=-]", -1);
                assertThat(Integer.parseInt(words[2]) - Integer.parseInt(words[1]))
                        .isEqualTo(3);
            });
        }
    }

    @Test
    void namesWhatAServerDidWrong(@TempDir Path folder) throws Exception {
        Path site = make(folder);
        for (var fault : Map.of(
                        Server.Manner.WRONG_RANGE, "but the server sent bytes 1-",
                        Server.Manner.SHORT, "bytes at offset 0",
                        Server.Manner.FAILS, "status 503",
                        Server.Manner.SILENT, "timed out",
                        Server.Manner.STALLS, "timed out")
                .entrySet()) {
            try (Server server = new Server(site, fault.getKey())) {
                Wobbegong genes = Wobbegong.open(server.address("row_data"), Duration.ofSeconds(2));
                assertThatThrownBy(() -> genes.column("text"))
                        .isInstanceOf(IOException.class)
                        .hasMessageContainingAll("row_data/content: ", fault.getValue());
                assertThatThrownBy(() -> Wobbegong.open(server.address("absent")))
                        .hasMessageContaining("status 404");
            }
        }
        assertThatThrownBy(() -> Wobbegong.open(site.toUri())).hasMessageContaining("is not an http or https address");
    }

    @Test
    void checksContentAgainstItsSummary(@TempDir Path folder) throws Exception {
        Path site = make(folder);
        Wobbegong fewer = edited(site.resolve("row_data"), "\"row_count\":3", "\"row_count\":2");
        assertThatThrownBy(() -> fewer.column("text")).hasMessageEndingWith("column \"text\" holds more than 2 values");
        assertThatThrownBy(() -> Wobbegong.open(site).experiment())
                .hasMessageEndingWith("row_count is 2, but 3 is expected");
        Wobbegong more = edited(site.resolve("row_data"), "\"row_count\":2", "\"row_count\":2000000000");
        assertThatThrownBy(() -> more.column("score")).hasMessageEndingWith("holds 3 values instead of 2000000000");

        Matrix narrow = edited(site.resolve("assays/0"), "\"column_count\":3", "\"column_count\":2")
                .matrix();
        assertThatThrownBy(() -> narrow.row(0)).hasMessageContaining("row 0 names column 2");
        Files.write(site.resolve("assays/0/content"), new byte[100]);
        assertThatThrownBy(() -> narrow.row(0)).hasMessageContaining("has changed since it was opened");
        assertThatThrownBy(
                        () -> Wobbegong.open(site.resolve("assays/0")).matrix().row(0))
                .hasMessageContaining("row 0 is not a raw DEFLATE stream");
        Files.write(site.resolve("assays/0/content"), new byte[1]);
        assertThatThrownBy(
                        () -> Wobbegong.open(site.resolve("assays/0")).matrix().row(1))
                .hasMessageContaining("got 0 of the 4 bytes");
        assertThatThrownBy(() -> edited(site, "{", "<")).hasMessageContaining("summary.json: it is not JSON");
    }

    private static Wobbegong edited(Path folder, String from, String to) throws IOException {
        Path summary = folder.resolve("summary.json");
        Files.writeString(summary, Files.readString(summary).replace(from, to));
        return Wobbegong.open(folder);
    }
}
