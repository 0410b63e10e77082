package org.biocj.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.ranges.IRanges;
import org.biocj.testing.Recorded;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class RecordsTest {
    @RegisterExtension
    static final Recorded R = new Recorded("library(jsonlite)");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final FormatOptions options = FormatOptions.defaults().withWarnings(warnings::add);

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }

    private BiocFrame read(String text) throws IOException {
        return Formats.read(file("in.json", text), BiocFrame.class, options);
    }

    @Test
    void typesAreThoseThatJsonliteFinds() throws IOException {
        for (String text : List.of(
                "[{'a':1},{},{'a':null}]",
                "[{},{'a':1},{'a':2.5}]",
                "[{'a':null},{'a':true}]",
                "[{'a':null}]",
                "[{'a':'007'},{'a':''},{}]",
                "[{'a':'NA'},{'a':'NaN'},{'a':1.5},{'a':'-Inf'}]")) {
            R.expect("fromJSON('" + text.replace('\'', '"') + "')$a", read(text).column("a"));
        }
    }

    @Test
    void objectsAndArraysNest() throws IOException {
        BiocFrame frame = read("\uFEFF[{'o':{'x':1},'l':[1,null],'_row':'p'},{'l':[],'f':[{'k':[2]}],'_row':'q'},{}]");

        assertThat(frame.rowNames()).isEqualTo(Names.of("p", "q", null));
        assertThat(frame.frame("o").column("x")).isEqualTo(IntegerList.of(1, IntegerList.MISSING, IntegerList.MISSING));
        assertThat(frame.column("l"))
                .isEqualTo(CompressedList.of(
                        IntegerList.of(1, IntegerList.MISSING),
                        Partitioning.fromLengths(IntegerList.of(2, 0, IntegerList.MISSING))));
        assertThat(frame.column("f", CompressedList.class).unlist())
                .isEqualTo(BiocFrame.builder()
                        .column("k", CompressedList.copyOf(List.of(IntegerList.of(2))))
                        .build());
    }

    @Test
    void largeIntegersAreNeverRounded() throws IOException {
        assertThat(read("[{'a':-2147483648},{'a':9007199254740993}]").column("a"))
                .isEqualTo(LongList.of(-2147483648L, 9007199254740993L));
        assertThat(read("[{'a':100000000000000000000}]").column("a")).isEqualTo(DoubleList.of(1e20));
        Path mixed = file("mixed.jsonl", "{'a':18446744073709551615}\n{'a':1.50}\n{'a':'x'}");
        assertThat(Formats.read(mixed, BiocFrame.class, options.withSetting("text", "a"))
                        .column("a"))
                .isEqualTo(StringList.of("18446744073709551615", "1.50", "x"));
    }

    @Test
    void badInputNamesItsLineAndColumn() {
        Map.of(
                        "[{'a':1},\n{'a':'x'}]",
                        "line 2, column 6: found the string \"x\", but \"a\" holds numbers since line 1",
                        "[{'a':{'b':null,'b':2}}]",
                        "line 1, column 21: the key \"a.b\" is repeated",
                        "[{'a':9007199254740993},{'a':0.5}]",
                        "line 1, column 30: with 0.5, neither longs nor doubles",
                        "[{'a':18446744073709551615}]",
                        "the setting text=a reads them as text",
                        "[1]",
                        "line 1, column 2: found 1, but a record",
                        "[{'a':1},",
                        "the JSON is cut short",
                        "[] []",
                        "line 1, column 4: more follows",
                        "",
                        "it is empty",
                        "{'a':".repeat(5000),
                        "nested more than 500 deep",
                        IntStream.range(0, 9000)
                                .mapToObj(i -> "{'" + i + "':1}\n")
                                .collect(Collectors.joining()),
                        "share too few keys")
                .forEach((text, message) -> assertThatThrownBy(() -> read(text))
                        .isInstanceOf(IOException.class)
                        .hasMessageContaining(message));
    }

    @Test
    void faultsOfSyntaxHaveTheirKind() {
        Map.of(
                        "[{'a':1},",
                        Problem.Kind.DAMAGE,
                        "[{'a':'x",
                        Problem.Kind.DAMAGE,
                        "[{'a':tr",
                        Problem.Kind.DAMAGE,
                        "[{'a':1,}]",
                        Problem.Kind.INVALID,
                        "{'a':".repeat(5000),
                        Problem.Kind.LIMIT)
                .forEach((text, kind) -> assertThat(
                                Problem.of(catchThrowable(() -> read(text))).kind())
                        .isEqualTo(kind));
        assertThatThrownBy(() -> read("[{'a':None}]")).hasMessageContaining("None");
    }

    @Test
    void aTableMayBeOneObject() throws IOException {
        BiocFrame expected = read("[{'gene':'A','n':3},{'gene':'B','n':4}]");
        // As pandas and jsonlite write this table, without row names and with them.
        for (String text : List.of(
                "{'gene':{'0':'A','1':'B'},'n':{'0':3,'1':4}}",
                "{'0':{'gene':'A','n':3},'1':{'gene':'B','n':4}}",
                "{'columns':['gene','n'],'index':[0,1],'data':[['A',3],['B',4]]}",
                "{'schema':{'fields':[]},'data':[{'gene':'A','n':3},{'gene':'B','n':4}]}",
                "{'gene':['A','B'],'n':[3,4]}")) {
            assertThat(read(text)).as(text).isEqualTo(expected);
            assertThat(Formats.read(file("no-ending", text), BiocFrame.class))
                    .as(text)
                    .isEqualTo(expected);
        }
        for (String text : List.of(
                "{'gene':{'p':'A','q':'B'},'n':{'p':3,'q':4}}",
                "{'p':{'gene':'A','n':3},'q':{'gene':'B','n':4}}",
                "{'columns':['gene','n'],'index':['p','q'],'data':[['A',3],['B',4]]}",
                "{'gene':['A','B'],'n':[3,4],'_row':['p','q']}")) {
            assertThat(read(text)).as(text).isEqualTo(expected.withRowNames(Names.of("p", "q")));
        }
        assertThat(read("{'o':{'u':[1,2]},'l':[['a'],{}]}")).isEqualTo(read("[{'o':{'u':1},'l':['a']},{'o':{'u':2}}]"));
        assertThat(read("{'n':{'5':1,'2':2}}").rowNames()).isEqualTo(Names.of("5", "2"));
        assertThat(read("{'gene':{},'n':{}}").rowCount()).isZero();
        assertThat(warnings).isEmpty();
    }

    @Test
    void oneRecordStaysOneRow() throws IOException {
        for (String text : List.of("{'g':'a','n':[1,2]}", "{'g':['a'],'n':[1,2]}", "{'g':['a','b'],'o':{'n':1}}")) {
            assertThat(read(text).rowCount()).as(text).isOne();
        }
        assertThat(Formats.read(file("one.jsonl", "{'g':['a','b']}"), BiocFrame.class)
                        .rowCount())
                .isOne();
    }

    @Test
    void namesOnBothSidesOfOneTypeAreADoubt() throws IOException {
        Path file = file("counts.json", "{'s1':{'a':1,'b':2,'c':3},'s2':{'a':4,'b':5,'c':6}}");
        assertThat(Problem.of(catchThrowable(() -> Formats.read(file, BiocFrame.class)))
                        .kind())
                .isEqualTo(Problem.Kind.DOUBT);
        for (Map.Entry<String, Integer> rows :
                Map.of("columns", 3, "index", 2, "records", 1).entrySet()) {
            assertThat(Formats.read(file, BiocFrame.class, options.withSetting("orient", rows.getKey()))
                            .rowCount())
                    .isEqualTo(rows.getValue());
        }
        assertThatThrownBy(() -> read("{'a':{'0':1,'1':2},'b':{'1':3,'0':4}}"))
                .hasMessageContaining("an earlier column has");
    }

    @Test
    void oneValueAmongArraysIsAListOfOne() throws IOException {
        Map<String, String> same = Map.of(
                "[{'a':['x','y']},{'a':'z'}]", "[{'a':['x','y']},{'a':['z']}]",
                "[{},{'a':1},{'a':null},{'a':2},{},{'a':[3.5]}]", "[{},{'a':[1]},{},{'a':[2]},{},{'a':[3.5]}]",
                "[{'a':{'i':1}},{},{'a':[{'i':2},{'j':3}]}]", "[{'a':[{'i':1}]},{},{'a':[{'i':2},{'j':3}]}]",
                "[{},{'a':1},{'a':[2]},{'a':[[3,4]]}]", "[{},{'a':[[1]]},{'a':[[2]]},{'a':[[3,4]]}]",
                "[{'a':{}},{'a':['x']},{'a':{}}]", "[{'a':null},{'a':['x']},{'a':null}]");
        for (Map.Entry<String, String> pair : same.entrySet()) {
            assertThat(read(pair.getKey())).as(pair.getKey()).isEqualTo(read(pair.getValue()));
        }
        assertThatThrownBy(() -> read("[{'a':1},{'a':['x']}]")).hasMessageContaining("holds numbers since line 1");
    }

    @Test
    void rangesAreObjectsWithTheirNames() throws IOException {
        IRanges sites = IRanges.fromEnds(IntegerList.of(1), IntegerList.of(10)).withNames(Names.of("s"));
        Formats.write(BiocFrame.copyOf(Map.of("site", sites)), folder.resolve("out.jsonl"), options.withStrict());

        assertThat(folder.resolve("out.jsonl"))
                .hasContent("{'site':{'start':1,'end':10,'width':10,'_row':'s'}}".replace('\'', '"'));
    }

    @Test
    void recordsAreRecognisedAndTablesLeftAlone() throws IOException {
        String longer = "{'name':'abc','flag':true,'x':-1.5e-3}";
        for (int shift = 0; shift < longer.length() + 2; shift++) {
            Path array = file("array", " ".repeat(shift) + "[" + (longer + ",\n").repeat(50) + "{}]");
            assertThat(Formats.forReading(array, options).name()).isEqualTo("json");
        }
        assertThat(Formats.forReading(file("lines", "{'a':1}\n{'a':2}"), options)
                        .name())
                .isEqualTo("jsonl");
        for (Path table : List.of(
                file("a", "[a],[b]\n1,2"),
                file("b", "{'a':1}\t{'a':2}\n"),
                file("c", "{'a':1},x\n"),
                file("d.tsv", "{'a':1}\n"))) {
            assertThatThrownBy(() -> Formats.forReading(table, options)).hasMessageContaining("none of the installed");
        }
    }

    @Test
    void whatRecordsCannotHoldIsNamed() throws IOException {
        BiocFrame frame = BiocFrame.builder()
                .column("f", Factor.of("a\uD800"))
                .column("x", DoubleList.of(Double.NaN).withExtras(Extras.of(1, "units")))
                .build()
                .withMetadata(NamedList.builder().add("source", "lab").build());
        Formats.write(frame, folder.resolve("out.jsonl"), options);

        assertThat(folder.resolve("out.jsonl")).hasContent("{\"f\":\"a\\ud800\",\"x\":\"NaN\"}");
        assertThat(String.join("\n", warnings))
                .hasLineCount(4)
                .contains(
                        "loses its metadata",
                        "source",
                        "without its levels",
                        "dropped units of column \"x\"",
                        "no finite number");
    }

    @Test
    void manyRowsAreWrittenInOrderWithTheirEscapes() throws IOException {
        int count = 50_000;
        BiocFrame frame = BiocFrame.builder()
                .column("a\"", StringList.generate(count, row -> row % 2 == 0 ? "\u00e9" + row : "\t\\" + row))
                .column("b", StringList.generate(count, row -> row % 2 == 0 ? "\u001f" : null))
                .build();
        Formats.write(frame, folder.resolve("out.json"), options);

        assertThat(Files.readString(folder.resolve("out.json")))
                .isEqualTo(IntStream.range(0, count)
                        .mapToObj(row -> row % 2 == 0
                                ? "{'a\\'':'\u00e9" + row + "','b':'\\u001F'}"
                                : "{'a\\'':'\\t\\\\" + row + "','b':null}")
                        .collect(Collectors.joining(",\n", "[\n", "\n]\n"))
                        .replace('\'', '"'));
    }

    @Test
    void repeatedColumnNamesLeaveNoFile() {
        BiocFrame frame = BiocFrame.builder()
                .column("a", IntegerList.of(1))
                .column("a", IntegerList.of(2))
                .build();
        assertThatThrownBy(() -> Formats.write(frame, folder.resolve("out.json")))
                .hasMessageContaining("column 1 is \"a\" again");
        assertThat(folder).isEmptyDirectory();
    }
}
