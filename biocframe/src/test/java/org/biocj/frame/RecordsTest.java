package org.biocj.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;

class RecordsTest {
    enum Strand {
        PLUS,
        MINUS
    }

    record Location(int start, Strand strand) {}

    record Gene(String symbol, Double score, LocalDate added, Location location, List<Location> exons) {}

    record Node(List<Node> children) {}

    record Odd(Map<String, String> tags) {}

    @Test
    void recordsBecomeNestedColumnsAndComeBack() {
        List<Gene> genes = List.of(
                new Gene(
                        "TP53",
                        0.5,
                        LocalDate.of(1970, 1, 11),
                        new Location(7, Strand.MINUS),
                        List.of(new Location(8, null))),
                new Gene(null, null, null, null, null));

        BiocFrame frame = BiocFrame.fromRecords(genes, Gene.class);

        assertThat(frame.integers("location.start").asList()).containsExactly(7, null);
        assertThat(frame.factor("location.strand").levels()).isEqualTo(StringList.of("PLUS", "MINUS"));
        assertThat(frame.column("added", DateList.class).epochDays().get(0)).isEqualTo(10);
        assertThat(frame.column("exons")).isInstanceOf(NamedList.class);
        assertThat(frame.toRecords(Gene.class)).isEqualTo(genes);
    }

    record Narrow(float x, Short n) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Samples(double[] depths, String[] tags) {}

    @Test
    void floatsAndShortsAreWidened() {
        List<Narrow> records = List.of(new Narrow(0.1f, (short) -3), new Narrow(Float.NaN, null));
        BiocFrame frame = BiocFrame.fromRecords(records, Narrow.class);

        assertThat(frame.columns())
                .containsExactly(DoubleList.of(0.1f, Double.NaN), IntegerList.of(-3, IntegerList.MISSING));
        assertThat(frame.toRecords(Narrow.class)).isEqualTo(records);
        assertThatThrownBy(
                        () -> frame.withColumn("n", IntegerList.of(1, 40_000)).toRecords(Narrow.class))
                .hasMessage("toRecords: column \"n\" holds 40000, which does not fit a short");
        assertThatThrownBy(() -> frame.withColumn("x", DoubleList.of(1, 1e300)).toRecords(Narrow.class))
                .hasMessage("toRecords: column \"x\" holds 1.0E300, which does not fit a float");
    }

    @Test
    void arraysAreLists() {
        List<Samples> records =
                List.of(new Samples(new double[] {1, 2}, new String[] {"a", null}), new Samples(null, new String[0]));
        BiocFrame frame = BiocFrame.fromRecords(records, Samples.class);

        assertThat(frame.toRecords(Samples.class)).usingRecursiveComparison().isEqualTo(records);
        assertThatThrownBy(() -> frame.withColumn("depths", NamedList.of(null, DoubleList.of(DoubleList.MISSING)))
                        .toRecords(Samples.class))
                .hasMessageContaining("\"depths\" has a missing value in row 1");
    }

    @Test
    void whatDoesNotFitIsNamed() {
        BiocFrame frame = BiocFrame.builder()
                .column("start", DoubleList.of(1, DoubleList.MISSING))
                .column("strand", StringList.of("PLUS", "PLUS"))
                .build();

        assertThatThrownBy(() -> frame.toRecords(Location.class))
                .hasMessage(
                        "toRecords: column \"start\" is missing in row 1, which a primitive component cannot hold; use the boxed type");
        assertThatThrownBy(() ->
                        frame.withColumn("strand", StringList.of("+", "-")).toRecords(Location.class))
                .hasMessage("toRecords: column \"strand\": nothing is named \"+\"; the names are \"PLUS\", \"MINUS\"");
        assertThatThrownBy(() -> BiocFrame.fromRecords(List.of(new Location(Integer.MIN_VALUE, null)), Location.class))
                .hasMessage("fromRecords: component \"start\" is -2147483648, which marks a missing value");
        assertThatThrownBy(() -> BiocFrame.fromRecords(List.of(), Node.class))
                .hasMessageContaining("Node holds itself at \"children\"");
        assertThatThrownBy(() -> BiocFrame.fromRecords(List.of(), Odd.class))
                .hasMessageContaining("component \"tags\" is java.util.Map");
    }
}
