package org.biocj.conformance.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.conformance.Command;
import org.biocj.conformance.Corpus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be told from the data in a page, without a browser. */
class RealFileReportTest {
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
        Command result = Command.run(Stream.concat(Stream.of("report", input, out()), Stream.of(options))
                .toArray());
        assertThat(result.exitCode()).as(result.err()).isZero();
        return written();
    }

    private static JsonNode experiment(JsonNode page) {
        return page.at("/views/0/experiment");
    }

    @Test
    void anExperimentWithoutItsAssayFileShowsTheRest() throws IOException {
        JsonNode shown = experiment(command(Corpus.path("samples/classes/amc-heme+SCUBA/se.rds")));
        assertThat(shown.at("/notes/0").asText())
                .startsWith("No genes are shown")
                .doesNotContain("assays.h5");
        assertThat(shown.at("/columnData/summaries")).isNotEmpty();
    }
}
