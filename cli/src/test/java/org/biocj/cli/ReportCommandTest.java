package org.biocj.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.rds.Rds;
import org.biocj.report.Report;
import org.biocj.utils.IntegerList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be told from the data in a page, without a browser. */
class ReportCommandTest {
    private static final Path EXAMPLE = Path.of(Run.EXAMPLE);

    private static final Pattern DATA = Pattern.compile("id=\"data\">([^<]*)</script>");

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("report.html");
    }

    private JsonNode written() throws IOException {
        Matcher data = DATA.matcher(Files.readString(out()));
        assertThat(data.find()).isTrue();
        return new ObjectMapper().readTree(data.group(1));
    }

    private JsonNode command(Path input, Object... options) throws IOException {
        Run result = Run.of(Stream.concat(Stream.of("report", input, out()), Stream.of(options))
                .toArray());
        assertThat(result.exitCode()).as(result.err()).isZero();
        return written();
    }

    private static JsonNode experiment(JsonNode page) {
        return page.at("/views/0/experiment");
    }

    @Test
    void anAnalysisLooksTheSameFromAnH5adFile() throws IOException {
        List<JsonNode> markers = new ArrayList<>();
        for (Path file : List.of(folder.resolve("a.rds"), folder.resolve("a.h5ad"))) {
            assertThat(Run.of("analyze", EXAMPLE, file, "--markers").exitCode()).isZero();
            markers.add(experiment(command(file)).get("markers"));
        }
        assertThat(markers.get(0).get("origin").asText()).startsWith("From markers in the metadata");
        assertThat(markers.get(1)).isEqualTo(markers.get(0));
    }

    @Test
    void theReadingOptionsApplyAndAreSaid() throws IOException {
        JsonNode page = command(EXAMPLE, "--columns-where", "donor=d1", "--assay", "counts", "--genes", "LYZ,CD14");
        assertThat(page.at("/notes/0").asText()).startsWith("Filtered");
        assertThat(page.toString()).doesNotContain("d2");
        assertThat(experiment(page).get("columnCount").asInt()).isEqualTo(60);
        assertThat(experiment(page).at("/genes/scale").asText())
                .isEqualTo("log2(1 + counts per 10,000) of the assay counts");
        assertThat(experiment(page).at("/genes/list/1/label").asText()).isEqualTo("CD14");

        JsonNode part = command(EXAMPLE, "--part", "rowRanges");
        assertThat(part.get("title").asText()).isEqualTo("simulated.rds › rowRanges");
        assertThat(part.at("/views/0/structure/table/summaries").findValuesAsText("name"))
                .startsWith("seqnames", "start", "end");
    }

    @Test
    void badRequestsLeaveAnEarlierFileWhole() throws IOException {
        Files.writeString(out(), "earlier");
        Run unknown = Run.of("report", EXAMPLE, out(), "--genes", "LYZ,Cd14,XIST");
        assertThat(unknown.exitCode()).isEqualTo(1);
        assertThat(unknown.err()).contains("no gene is called \"Cd14\", \"XIST\"; did you mean CD14?");
        assertThat(Run.of("report", EXAMPLE, folder.resolve("data.rds")).exitCode())
                .isEqualTo(2);
        assertThat(Run.of("report", EXAMPLE, folder.resolve("absent/a.html")).err())
                .contains("absent/a.html: no such");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Report.of(IntegerList.of(1)).withGenes(List.of("LYZ")).write(out()))
                .withMessageContaining("holds none");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Report.of(Rds.read(EXAMPLE, Object.class))
                        .withAssay("tpm")
                        .write(out()))
                .withMessageEndingWith("there are counts, logcounts");
        assertThat(out()).hasContent("earlier");
    }
}
