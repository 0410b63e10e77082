package org.biocj.io.arrow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedIntegerList;
import org.biocj.lists.CompressedList;
import org.biocj.testing.Recorded;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file gives back each type of column as R holds it. Whether others can read the file is for ArrowJudgeTest. */
class StoredValuesTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(IRanges)
            x <- DataFrame(flag = c(TRUE, NA, FALSE), count = c(-7L, NA, 70000L), score = c(NaN, NA, 0.1), text = c("é", NA, ""),
              grade = ordered(c("hi", NA, "lo"), c("lo", "unused", "hi")), day = .Date(c(-400, NA, 19000)),
              time = .POSIXct(c(-0.25, NA, 1e6), "UTC"), hits = IntegerList(1:2, NULL, NA), row.names = c("a", "b", "c"))
            """)
            .viewing(BiocFrame.class, BiocFrame::columns)
            .viewing(CompressedList.class, list -> list.stream().toList());

    @ParameterizedTest
    @ValueSource(strings = {"file.arrow", "stream.arrows"})
    void everyTypeWithMissingValues(String name, @TempDir Path folder) throws IOException {
        BiocFrame x = BiocFrame.builder()
                .column("flag", BooleanList.copyOf(Arrays.asList(true, null, false)))
                .column("count", IntegerList.of(-7, IntegerList.MISSING, 70_000))
                .column("score", DoubleList.of(Double.NaN, DoubleList.MISSING, 0.1))
                .column("text", StringList.of("é", null, ""))
                .column(
                        "grade",
                        Factor.of("hi", null, "lo")
                                .withLevels(StringList.of("lo", "unused", "hi"))
                                .withOrdered(true))
                .column("day", DateList.fromEpochDays(DoubleList.of(-400, DoubleList.MISSING, 19_000)))
                .column(
                        "time",
                        InstantList.fromEpochSeconds(DoubleList.of(-0.25, DoubleList.MISSING, 1e6))
                                .withZone("UTC"))
                .column("hits", CompressedIntegerList.of(List.of(List.of(1, 2), List.of(), Arrays.asList((Integer)
                        null))))
                .rowNames(Names.of("a", "b", "c"))
                .build();

        Formats.write(x, folder.resolve(name));

        R.expect("x", Formats.read(folder.resolve(name), BiocFrame.class));
    }
}
