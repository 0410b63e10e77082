package org.biocj.conformance.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biocj.conformance.Command;
import org.biocj.conformance.R;
import org.biocj.conformance.hdf5.Python;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.Rds;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** jsonlite and Python's json write what we read, and read what we write. */
class JsonJudgeTest {
    private static final String FRAME = """
            library(jsonlite)
            setwd(commandArgs(TRUE))
            x <- data.frame(i = c(1L, NA, 3L), d = c(0.25, NaN, -Inf), s = c("\\u00e9\\n", "NA", NA),
                            b = c(TRUE, NA, FALSE), row.names = c("p", "q", "r"))
            x$o <- data.frame(u = c(1.5, 2, NA), v = c("a", "b", "c"))
            """;

    @TempDir
    Path folder;

    private String convert(String from, String to, String... more) {
        List<Object> arguments = new ArrayList<>(List.of("convert", folder.resolve(from), folder.resolve(to)));
        arguments.addAll(List.of(more));
        Command run = Command.run(arguments.toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.err();
    }

    @Test
    void jsonliteAgreesBothWays() {
        R.run(FRAME + """
                saveRDS(x, "x.rds")
                x$d[2:3] <- NA
                x$l <- list(1:2, c(3L, NA), 4L)
                write_json(x, "r.json", pretty = TRUE)
                stream_out(x, file("r.ndjson"), verbose = FALSE)
                """, folder);
        convert("x.rds", "ours.json");
        convert("x.rds", "ours.jsonl.gz");
        convert("r.json", "again.json");
        convert("r.ndjson", "again.jsonl");
        R.run(FRAME + """
                stopifnot(identical(fromJSON("ours.json"), x))
                stopifnot(identical(stream_in(gzfile("ours.jsonl.gz"), verbose = FALSE), x))
                stopifnot(identical(fromJSON("again.json"), fromJSON("r.json")))
                stopifnot(identical(stream_in(file("again.jsonl"), verbose = FALSE), fromJSON("r.json")))
                """, folder);
    }

    @Test
    void pythonAgreesBothWays() throws IOException {
        String records = """
                import json, os, sys
                os.chdir(sys.argv[1])
                x = [{"n": 2**63 - 1, "d": float("nan"), "s": "\\U0001F600\\x00", "l": [[1], []], "f": [{"k": -0.0}]},
                     {"n": None, "d": float("-inf"), "s": "", "l": None, "f": [{"k": 5e-324}, {"k": 0.1 + 0.2}]}]
                """;
        Python.run("-c", records + "json.dump(x, open('py', 'w', encoding='utf-16'), indent=2)", folder.toString());
        BiocFrame frame = Formats.read(folder.resolve("py"), BiocFrame.class);
        assertThat(frame.column("n")).isEqualTo(LongList.of(Long.MAX_VALUE, LongList.MISSING));
        assertThat(frame.column("d")).isEqualTo(DoubleList.of(Double.NaN, Double.NEGATIVE_INFINITY));

        Formats.write(
                frame, folder.resolve("ours.jsonl"), FormatOptions.defaults().withSetting("non-finite", "bare"));
        Python.run(
                "-c",
                records + "assert repr([json.loads(l) for l in open('ours.jsonl')]) == repr(x)",
                folder.toString());
    }

    @Test
    void typedJsonHoldsWhatRHas() throws IOException {
        String frame = """
                library(jsonlite)
                setwd(commandArgs(TRUE))
                x <- data.frame(d = c(1/3, NA, NaN, Inf), f = factor(c("b", NA, "a", "b"), c("b", "z", "a")),
                                day = as.Date("2024-02-29") + c(0, NA, -1e4, 1))
                """;
        R.run(frame + "saveRDS(x, 'x.rds')", folder);
        BiocFrame ours = Rds.read(folder.resolve("x.rds"), BiocFrame.class);
        ObjectMapper mapper = new ObjectMapper().findAndRegisterModules();
        mapper.writeValue(folder.resolve("typed.json").toFile(), ours);
        R.run(frame + """
                j <- fromJSON("typed.json", simplifyDataFrame = FALSE)
                y <- setNames(j$columns, j$columnNames)
                stopifnot(identical(y$d$values, x$d), identical(factor(y$f$values, y$f$levels), x$f),
                          identical(as.Date(y$day$values), x$day))
                """, folder);
        Python.run(
                "-c",
                """
                import json, sys
                json.dump(json.load(open(sys.argv[1]), parse_constant=sys.exit), open(sys.argv[2], "w"), sort_keys=True)
                """,
                folder.resolve("typed.json").toString(),
                folder.resolve("py.json").toString());
        assertThat(mapper.readValue(folder.resolve("py.json").toFile(), BiocFrame.class))
                .isEqualTo(ours);
    }

    @Test
    void tablesStayTables() throws IOException {
        for (String name : List.of("table", "table.json")) {
            Files.writeString(folder.resolve(name), "a,b\n1,2\n");
            assertThat(Formats.read(folder.resolve(name), BiocFrame.class).column("b"))
                    .isEqualTo(IntegerList.of(2));
        }
    }
}
