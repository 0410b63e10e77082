package org.biocj.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.biocj.spark.Cluster.json;
import static org.biocj.spark.Cluster.read;
import static org.biocj.spark.Cluster.warningsOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.Rds;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
    private static final Path TABLES = Cluster.DATA.resolve("tables");

    @TempDir
    Path folder;

    @Test
    @Tag("everySpark")
    void everyKindOfColumnArrivesAndFilesUnite() {
        String warnings = warningsOf(() -> {
            Dataset<Row> table = read("", TABLES).drop("file");
            assertThat(table.schema().catalogString())
                    .isEqualTo(
                            "struct<row_name:string,flag:boolean,number:double,real:double,text:string,kind:string,"
                                    + "big:bigint,day:date,time:timestamp,wait:interval day to second,nested:struct<x:int,y:string>,"
                                    + "lists:array<int>,runs:string,"
                                    + "where:struct<seqnames:string,start:int,end:int,width:int,strand:string>,"
                                    + "named:struct<PC1:double,PC2:double>,grid:array<int>,loose:array<string>,later:string,extra:int>");
            assertThat(json(table))
                    .containsExactly(
                            "{'row_name':'r1','flag':true,'number':1.0,'real':'NaN','text':'NA','kind':'é',"
                                    + "'big':9007199254740993,'day':'1500-03-01','time':'2020-02-03T09:05:06.250Z',"
                                    + "'wait':'INTERVAL '0 00:01:30' DAY TO SECOND','nested':{'x':1,'y':'a'},'lists':[1,null],"
                                    + "'runs':'r','where':{'seqnames':'chr1','start':5,'end':9,'width':5,'strand':'+'},"
                                    + "'named':{'PC1':1.0,'PC2':3.0},'grid':[1,3],'loose':['p','q']}",
                            "{'row_name':'r2','nested':{'x':2,'y':'b'},'lists':[],'runs':'r',"
                                    + "'where':{'seqnames':'chr2','start':1,'end':2,'width':2,'strand':'*'},"
                                    + "'named':{'PC1':2.0,'PC2':4.0},'grid':[2,4]}",
                            "{'number':2.5,'kind':'plain','later':'now','extra':7}");
        });
        assertThat(warnings)
                .containsOnlyOnce("a.rds: column \"model\" is left out")
                .containsPattern("WARN .*model");
        assertThatThrownBy(() -> read().option("strict", true).load(TABLES.toString()))
                .hasMessageContaining("a.rds: ");
    }

    @Test
    void rangesAreColumnsAndRowsNameTheirFile() {
        Path file = Cluster.DATA.resolve("other/ranges.rds");
        assertThat(json(read("", file)))
                .containsExactly("{'file':'file:" + file
                        + "','row_name':'a','seqnames':'chr1','start':5,'end':9,'width':5,'strand':'-','score':0.5}");
    }

    @Test
    void namesThatSparkWouldConfuseStayApart() throws IOException {
        Rds.write(numbered(1, "x", "x", "Age", "file", "", "x_2"), folder.resolve("a.rds"));
        Rds.write(numbered(11, "age", "x", "ROW_NAME"), folder.resolve("b.rds"));
        assertThat(warningsOf(() -> assertThat(json(read("", folder).drop("file")))
                        .containsExactly(
                                "{'x':1,'x_3':2,'Age':3,'file_2':4,'unnamed_1':5,'x_2':6}",
                                "{'x':12,'age_2':11,'ROW_NAME_2':13}")))
                .contains("column \"age\" is called \"age_2\"", "column \"file\" is called \"file_2\"");
    }

    private static BiocFrame numbered(int first, String... names) {
        BiocFrame.Builder frame = BiocFrame.builder();
        for (int i = 0; i < names.length; i++) {
            frame.column(names[i], IntegerList.of(first + i));
        }
        return frame.build();
    }

    @Test
    void columnsThatDoNotUniteNameTheirFiles() throws IOException {
        Rds.write(
                BiocFrame.copyOf(Map.of("x", BooleanList.copyOf(Arrays.asList(null, true)))), folder.resolve("a.rds"));
        Rds.write(BiocFrame.copyOf(Map.of("x", StringList.of("one"))), folder.resolve("b.rds"));
        assertThatThrownBy(() -> read("", folder))
                .hasMessageMatching(".*column \"x\" is boolean in .*a.rds but string in .*b.rds");
    }

    @Test
    void onlyTheColumnsOfTheQueryAreConverted() throws IOException {
        Rds.write(
                BiocFrame.builder()
                        .column("x", IntegerList.of(3))
                        .column("never", DateList.fromEpochDays(DoubleList.of(Double.POSITIVE_INFINITY)))
                        .build(),
                folder.resolve("a.rds"));
        Dataset<Row> table = read("", folder);
        assertThat(json(table.select("x"))).containsExactly("{'x':3}");
        assertThatThrownBy(table::collectAsList).hasMessageContaining("a.rds: column \"never\" cannot be read as date");
    }

    @Test
    void aGivenSchemaCastsOnlyWithoutLoss() {
        String file = TABLES.resolve("b.rds").toString();
        assertThat(warningsOf(() -> assertThat(json(read().schema("extra double, other int not null")
                                .load(file)))
                        .containsExactly("{'extra':7.0}")))
                .containsPattern("INFO .*b.rds: it has no column \"other\"");
        assertThatThrownBy(() -> read().schema("Kind string").load(file).collectAsList())
                .hasMessageContaining("no column \"Kind\", but column \"kind\"");
        assertThatThrownBy(() -> read().schema("number int").load(file).collectAsList())
                .hasMessageContainingAll("b.rds: column \"number\" cannot be read as int", "2.5");
    }

    @Test
    void aTableNeedsNoValueOfAnAssay() {
        Path file = Cluster.DATA.resolve("other/dangling.rds");
        assertThat(read("colData", file).count()).isEqualTo(13);
        assertThatThrownBy(() -> read("assays/counts", file).collectAsList())
                .hasMessageContainingAll("dangling.rds: ", "values.h5", "the option allowedFolder");
        assertThatThrownBy(
                        () -> read("assays/counts", RemoteFileSystem.of(file)).collectAsList())
                .hasMessageContaining("only assays.h5 is fetched with se.rds");
    }

    @Test
    void mistakesAreNamed() throws IOException {
        assertThatThrownBy(() -> read().option("prat", "colData").load(TABLES.toString()))
                .hasMessageContaining("no option \"prat\" here; it has part, ");
        assertThatThrownBy(() -> read("", folder.resolve("*.rds"))).hasMessageContaining("there is no file or folder");
        assertThatThrownBy(() -> read("", folder)).hasMessageContaining("there is no R, HDF5 or 10x file");
        assertThatThrownBy(() -> read("", Expected.SAMPLES.resolve("xz.rds")))
                .hasMessageContaining("xz.rds: it holds an experiment, which is no table; give the option part");
        Path two = folder.resolve("two.RData");
        Rds.writeWorkspace(
                NamedList.builder()
                        .add("a", numbered(1, "x"))
                        .add("b", numbered(2, "x"))
                        .build(),
                two);
        assertThatThrownBy(() -> read("", two)).hasMessageContaining("choose one with the option object");
        assertThat(json(read().option("OBJECT", "b").load(two.toString()).select("x")))
                .containsExactly("{'x':2}");
    }

    @Test
    void whatAFolderHoldsBesidesIsReported() throws IOException {
        for (String name : List.of("filtered_x.rds", "raw_x.rds", "notes.txt", "_SUCCESS", "inner/y.rds")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.copy(TABLES.resolve("b.rds"), folder.resolve(name));
        }
        assertThatThrownBy(() -> read("", folder))
                .hasMessageContainingAll("the same cells as filtered_x.rds", "allowRepeatedCells");
        assertThatThrownBy(() -> read().option("strict", true).load(folder.toString()))
                .hasMessageContaining("inner: this inner folder");
        assertThat(warningsOf(() -> assertThat(read().option("allowRepeatedCells", true)
                                .load(folder.toString(), folder + "/raw*")
                                .count())
                        .isEqualTo(2)))
                .contains("notes.txt: it is left out", "inner: this inner folder is left out")
                .doesNotContain("_SUCCESS");
    }
}
