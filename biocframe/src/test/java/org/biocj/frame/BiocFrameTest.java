package org.biocj.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;

class BiocFrameTest {
    private static final BiocFrame GENES = BiocFrame.builder()
            .column("symbol", StringList.of("BRCA1", "TP53", null))
            .column(
                    "location",
                    BiocFrame.builder()
                            .column("chr", Factor.of("17", "17", "8"))
                            .column("start.bp", IntegerList.of(43, 7, 127))
                            .build())
            .rowNames(Names.of("a", "b", "c"))
            .build();

    @Test
    void pathsReachIntoNestedFramesForReadingAndChanging() {
        assertThat(GENES.doubles("location.start.bp")).isEqualTo(DoubleList.of(43, 7, 127));
        assertThat(GENES.withColumn("location.chr", BooleanList.missing(3))
                        .frame("location")
                        .column(0))
                .isEqualTo(BooleanList.missing(3));
        assertThat(GENES.withColumn("location.end", BooleanList.missing(3)).columnNames())
                .isEqualTo(Names.of("symbol", "location", "location.end"));
        assertThat(GENES.renameColumn("location.start.bp", "start").flatten().columnNames())
                .isEqualTo(Names.of("symbol", "location.chr", "location.start"));
        assertThat(GENES.withoutColumns("symbol", "location.chr").flatten().columnNames())
                .isEqualTo(Names.of("location.start.bp"));
    }

    @Test
    void rowsAreViewsWithCheckedGetters() {
        Row row = GENES.row(2);

        assertThat(row.name()).contains("c");
        assertThat(row.getString("location.chr")).isEqualTo("8");
        assertThat(row.getLong("location.start.bp")).isEqualTo(127);
        assertThatThrownBy(() -> row.getString("symbol")).hasMessage("get: column \"symbol\" is missing in row 2");
        assertThat(GENES.filter(each -> each.getDouble("location.start.bp") < 50)
                        .sortBy("location.start.bp")
                        .rowNames())
                .isEqualTo(Names.of("b", "a"));
    }

    @Test
    void dataAboutColumnsFollowsTheColumns() {
        BiocFrame described = GENES.withColumnData(BiocFrame.builder()
                .column("source", StringList.of("HGNC", "Ensembl"))
                .build());

        BiocFrame changed =
                described.withColumn("new", IntegerList.of(1, 2, 3)).subsetColumns(Subscript.positions(2, 1));

        assertThat(changed.columnData().strings("source").asList()).containsExactly(null, "Ensembl");
    }

    @Test
    void errorsNameTheOperationThePathAndTheValue() {
        BiocFrame other = GENES.withColumn("location.start.bp", StringList.of("x", "y", "z"));

        assertThatThrownBy(() -> Bioc.combine(GENES, GENES, other))
                .hasMessage("combineRows: column \"location.start.bp\" is integer in input 0 but string in input 2");
        assertThatThrownBy(() -> Bioc.combineRows(GENES, GENES.withoutColumns("location.chr")))
                .hasMessage("combineRows: column \"location.chr\" is in input 0 but not in input 1");
        assertThatThrownBy(() -> Bioc.combineColumns(GENES, Bioc.head(GENES, 1)))
                .hasMessage("combineColumns: the object has 3 rows in input 0 but 1 in input 1");
        assertThatThrownBy(() -> Bioc.combineColumnsRelaxed(List.of(GENES, BiocFrame.empty(2))))
                .hasMessage(
                        "combineColumnsRelaxed: the object has no row names in input 1, but they are needed to match its rows");
        assertThatThrownBy(() -> GENES.withColumn("x", IntegerList.of(1)))
                .hasMessage("withColumn: column \"x\" has 1 row, but 3 are expected");
        assertThatThrownBy(() -> GENES.column("sybmol"))
                .hasMessage("column: nothing is named \"sybmol\"; the names are \"symbol\", \"location\"");
        assertThatThrownBy(() -> GENES.integers("symbol"))
                .hasMessage("column \"symbol\" is string, which cannot be cast to IntegerList");
        assertThatThrownBy(() -> Merge.on("symbol").inner(GENES, GENES.withColumn("symbol", IntegerList.of(1, 2, 3))))
                .hasMessage("merge: column \"symbol\" is string in input 0 but integer in input 1");
        assertThatThrownBy(() -> Merge.onRowNames().left(GENES, BiocFrame.empty(1)))
                .hasMessage("merge: input 1 has no row names");
    }

    @Test
    void aMergeKeepsTheLeadingFramesOrderAndEveryColumnsType() {
        BiocFrame first = BiocFrame.builder()
                .column("k", StringList.of("z", "a"))
                .column("v", IntegerList.of(1, 2))
                .build();
        BiocFrame second = BiocFrame.builder()
                .column("k", StringList.of("m", "a", "a"))
                .column("v", Factor.of("p", "q", "r"))
                .build();

        BiocFrame outer = Merge.on("k").outer(first, second, first);

        assertThat(outer.columnNames()).isEqualTo(Names.of("k", "v.0", "v.1", "v.2"));
        assertThat(outer.strings("k").asList()).containsExactly("z", "a", "a", "m");
        assertThat(outer.column("v.1")).isInstanceOf(Factor.class);
        assertThat(Merge.on("k").right(first, second).integers("v.x").asList()).containsExactly(null, 2, 2);
    }

    @Test
    void printingWrapsAndAlignsWideCharacters() {
        BiocFrame frame = BiocFrame.builder()
                .column("name", StringList.of("基因", "ab"))
                .column("x", DoubleList.of(1.5, 10.25))
                .build();

        assertThat(frame.toString(12)).isEqualTo("""
                BiocFrame with 2 rows and 2 columns
                      name
                  <string>
                0     基因
                1       ab
                         x
                  <double>
                0     1.50
                1    10.25""");
    }
}
