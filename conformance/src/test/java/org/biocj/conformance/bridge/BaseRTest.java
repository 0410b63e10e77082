package org.biocj.conformance.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biocj.conformance.Project;
import org.biocj.conformance.R;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.RList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What base R's classes mean in Java, and what plain Java values mean in R. */
class BaseRTest {
    enum Strand {
        PLUS
    }

    record Point(int x, String label) {}

    @TempDir
    Path folder;

    @Test
    void valuesHaveTheirMeaningAndSubsetsMatchR() throws IOException {
        Path file = folder.resolve("all.RData");
        R.run("""
                date <- as.Date(c("2024-02-29", NA))
                instant <- as.POSIXct(c("2021-03-28 03:30:00", NA), "Europe/Berlin")
                fields <- as.POSIXlt(instant)
                local <- as.POSIXlt(c("2020-01-02 03:04:05", "2021-01-01 00:00:00"))
                span <- as.difftime(c(1.5, 2), units = "hours")
                big <- bit64::as.integer64(c("9007199254740993", NA))
                latin <- iconv(c("Z\\u00fcrich", "a"), "UTF-8", "latin1")
                counts <- table(x = c("p", "q", "p"))
                tibble <- tibble::tibble(a = structure(1:2, label = "A"), l = list(1, "b"))
                cars <- mtcars[1:2, 1:2]
                days <- structure(c(1, 2, 3, 4), dim = c(2L, 2L), class = "Date")
                series <- ts(c(5, 6), 2001)
                model <- lm(mpg ~ wt, mtcars)
                save(list = ls(), file = commandArgs(TRUE))
                """, file);
        List<String> warnings = new ArrayList<>();
        RdsOptions options = RdsOptions.defaults().withWarnings(warnings::add);

        NamedList all = Rds.readWorkspace(file, options);

        assertThat(all.get("date", DateList.class).asList()).containsExactly(LocalDate.of(2024, 2, 29), null);
        assertThat(all.get("instant", InstantList.class).asList())
                .containsExactly(Instant.parse("2021-03-28T01:30:00Z"), null);
        assertThat(all.get("fields", InstantList.class).asList())
                .containsExactly(Instant.parse("2021-03-28T01:30:00Z"), null);
        assertThat(all.get("local", Column.class).length()).isEqualTo(2);
        assertThat(all.get("span", DurationList.class).get(0)).isEqualTo(Duration.ofMinutes(90));
        assertThat(all.get("big", LongList.class).asList()).containsExactly(9007199254740993L, null);
        assertThat(all.get("latin", StringList.class).get(0)).isEqualTo("Zürich");
        assertThat(all.get("counts", IntegerList.class).get("p")).isEqualTo(2);
        assertThat(all.getOrNull("model")).isInstanceOf(RList.class);
        assertThat(Rds.read(file, NamedList.class, options.withObjects("model"))
                        .get("coefficients", DoubleList.class)
                        .get("wt"))
                .isBetween(-5.3445, -5.3444);
        assertThat(Rds.readWorkspace(file, options.withObjects("span", "big")).names())
                .isEqualTo(Names.of("span", "big"));

        NamedList columns = all.without("model");
        Rds.writeWorkspace(
                NamedList.copyOf(columns.asList().stream()
                                .map(value -> Bioc.reverse((Column) value))
                                .toList())
                        .withNames(columns.names()),
                folder.resolve("reversed.RData"),
                options);

        assertThat(warnings).containsExactly("dropped class ts, tsp: the rows changed (in series)");
        assertThat(R.run("""
                suppressPackageStartupMessages({ library(bit64); library(tibble) })
                want <- new.env(); got <- new.env()
                load(commandArgs(TRUE)[1], want)
                for (name in load(commandArgs(TRUE)[2], got)) {
                  x <- want[[name]]
                  reversed <- if (length(dim(x)) == 2) x[2:1, , drop = FALSE] else x[2:1]
                  if (!identical(reversed, got[[name]])) cat(name, all.equal(unclass(reversed), unclass(got[[name]])), "\\n")
                }
                """, file, folder.resolve("reversed.RData"))).isEmpty();
    }

    @Test
    void plainJavaValuesAreWritten() throws IOException {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("scalars", Arrays.asList(1, 2.5, "NA", true, 'c', Strand.PLUS, null));
        values.put(
                "arrays",
                List.of(
                        new int[] {1, 2},
                        new double[] {0.5},
                        new boolean[] {false},
                        new String[] {"a", null},
                        new float[0],
                        new byte[] {-1}));
        values.put("list", Arrays.asList(3, null));
        values.put("date", LocalDate.of(1970, 1, 3));
        values.put("points", List.of(new Point(1, "=A1")));
        Rds.write(values, folder.resolve("plain.rds"), RdsOptions.defaults().withDataFrames());

        assertThat(R.run("""
                cat(identical(readRDS(commandArgs(TRUE)), list(
                  scalars = list(1L, 2.5, "NA", TRUE, "c", "PLUS", NULL),
                  arrays = list(1:2, 0.5, FALSE, c("a", NA), numeric(), as.raw(255)),
                  list = c(3L, NA), date = .Date(2), points = data.frame(x = 1L, label = "=A1"))))
                """, folder.resolve("plain.rds"))).isEqualTo("TRUE");
        assertThatThrownBy(() -> Rds.write(new int[] {Integer.MIN_VALUE}, folder.resolve("plain.rds")))
                .hasMessage("R would read -2147483648 as missing; use a wider type");
    }

    @Test
    void partsGoByTheirNamesInR() throws IOException {
        RdsOptions options = RdsOptions.defaults();
        SingleCellExperiment whole = Rds.read(Project.EXAMPLE, SingleCellExperiment.class);

        assertThat(Rds.read(Project.EXAMPLE, Matrix.class, options.withPart("assays/counts")))
                .isEqualTo(whole.assay("counts"));
        assertThat(Rds.read(Project.EXAMPLE, Factor.class, options.withPart("colData/donor"))
                        .levels())
                .isEqualTo(StringList.of("d1", "d2"));
        assertThatThrownBy(() -> Rds.read(Project.EXAMPLE, Object.class, options.withPart("assays/tpm")))
                .hasMessage("there is no part \"tpm\"; the parts here are counts, logcounts");
        assertThatThrownBy(() -> Rds.read(Project.EXAMPLE, BiocFrame.class))
                .hasMessageStartingWith("found SingleCellExperiment, but BiocFrame is expected");
    }
}
