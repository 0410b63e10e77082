package org.biocj.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.IRanges;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Complex;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.RawList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;

/** The texts are the documented layout. That R and Python find the same values in it is tested in conformance. */
class BiocJModuleTest {
    private static final ObjectMapper MAPPER = new ObjectMapper().findAndRegisterModules();

    record Sample(String id, Factor type, CompressedList<StringList> tags, Column any, Names names, Matrix counts) {}

    private static String json(String text) {
        return text.replace('\'', '"');
    }

    private static void both(Object value, String text) throws IOException {
        assertThat(MAPPER.writeValueAsString(value)).isEqualTo(json(text));
        assertThat(MAPPER.readValue(json(text), value.getClass())).isEqualTo(value);
    }

    @Test
    void listsKeepTheirTypesAndOddValues() throws IOException {
        both(
                DoubleList.of(1, -0.0, DoubleList.MISSING, Double.NaN, Double.NEGATIVE_INFINITY),
                "{'type':'double','values':[1.0,-0.0,null,'NaN','-Inf']}");
        both(
                IntegerList.of(1, IntegerList.MISSING).withNames(Names.of("", null)),
                "{'type':'integer','names':['',null],'values':[1,null]}");
        both(LongList.of(1, Long.MAX_VALUE), "{'type':'long','values':[1,'9223372036854775807']}");
        both(StringList.of("NA", "", null), "{'type':'string','values':['NA','',null]}");
        both(BooleanList.missing(1), "{'type':'boolean','values':[null]}");
        both(RawList.of((byte) 255), "{'type':'raw','values':[255]}");
        both(ComplexList.of(new Complex(1, Double.NaN), null), "{'type':'complex','values':[[1.0,'NaN'],null]}");
        both(Names.NONE, "{'type':'names'}");
        both(Names.of("a", "a"), "{'type':'names','values':['a','a']}");
    }

    @Test
    void timesAreTextWhereThatIsExact() throws IOException {
        both(
                DateList.fromEpochDays(DoubleList.of(1, 1.5, Double.POSITIVE_INFINITY)),
                "{'type':'date','values':['1970-01-02',1.5,'Inf']}");
        both(
                InstantList.fromEpochSeconds(DoubleList.of(60.25, 1e-9)).withZone("Asia/Tokyo"),
                "{'type':'instant','zone':'Asia/Tokyo','values':['1970-01-01T00:01:00.250Z',1.0E-9]}");
        both(
                DurationList.fromAmounts(DoubleList.of(2), ChronoUnit.WEEKS),
                "{'type':'duration','unit':'weeks','values':[2.0]}");
    }

    @Test
    void factorsKeepTheirLevels() throws IOException {
        IntegerList codes = IntegerList.of(1, IntegerList.MISSING);
        both(
                Factor.fromCodes(codes, StringList.of("z", "")).withOrdered(true),
                "{'type':'factor','levels':['z',''],'ordered':true,'values':['',null]}");
        both(
                Factor.fromCodes(codes, StringList.of("z", null)),
                "{'type':'factor','levels':['z',null],'ordered':false,'codes':[1,null]}");
    }

    @Test
    void containersNameTheirParts() throws IOException {
        String one = "{'type':'integer','values':[7]}";
        both(Rle.encode(IntegerList.of(7, 7)), "{'type':'rle','lengths':[2],'values':" + one + "}");
        both(
                CompressedList.of(
                        IntegerList.of(7), Partitioning.fromLengths(IntegerList.of(0, IntegerList.MISSING, 1))),
                "{'type':'compressed','lengths':[0,null,1],'values':" + one + "}");
        both(
                BiocFrame.builder().column("a", IntegerList.of(7)).build(),
                "{'type':'frame','rowCount':1,'columnNames':['a'],'columns':[" + one + "]}");
        both(
                DenseMatrix.of(1, 1, IntegerList.of(7)),
                "{'type':'matrix','rowCount':1,'columnCount':1,'values':" + one + "}");
        both(
                NamedList.of(1, 1.0, null, 1L),
                "{'type':'list','values':[1,1.0,null,{'type':'scalar','class':'Long','value':'1'}]}");
    }

    @Test
    void annotationsAndEmptyShapesSurviveSortedKeys() throws IOException {
        NamedList metadata = NamedList.of(
                Double.NaN,
                DoubleList.MISSING,
                1.5f,
                LocalDate.EPOCH,
                new Complex(1, -2),
                List.of(1, "a"),
                Map.of("k", 2L));
        BiocFrame inner = BiocFrame.builder().column("x", Factor.of("a", null)).build();
        BiocFrame frame = BiocFrame.builder()
                .column("a", inner)
                .column("a", BiocFrame.empty(2))
                .column(
                        "list",
                        CompressedList.split(inner, Factor.of("p", "q"))
                                .withElementMetadata(inner)
                                .withMetadata(metadata))
                .column(
                        "sparse",
                        SparseMatrix.copyOf(DenseMatrix.of(2, 1, DoubleList.of(0, 3)))
                                .withColumnNames(Names.of("c")))
                .rowNames(Names.of("r", null))
                .build()
                .withColumnNames(Names.of("a", "a", null, ""))
                .withColumnData(
                        BiocFrame.builder().column("n", IntegerList.range(0, 4)).build())
                .withMetadata(metadata);
        for (BiocFrame value : List.of(frame, frame.subsetRows(Subscript.range(0, 0)), BiocFrame.empty(3))) {
            String sorted = MAPPER.writer(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                    .writeValueAsString(MAPPER.convertValue(value, Map.class));
            assertThat(MAPPER.readValue(sorted, BiocFrame.class)).isEqualTo(value);
        }
    }

    @Test
    void valuesAreFieldsOfRecords() throws IOException {
        Matrix counts = DenseMatrix.of(1, 2, IntegerList.of(1, 2));
        CompressedList<StringList> tags = CompressedList.copyOf(List.of(StringList.of("t")));
        Sample lazy = new Sample(
                "s",
                Factor.of("T"),
                tags,
                DoubleList.of(1),
                Names.NONE,
                counts.lazy().transpose());
        Sample back = MAPPER.readValue(MAPPER.writeValueAsString(lazy), Sample.class);

        assertThat(back)
                .isEqualTo(new Sample(
                        "s", lazy.type(), tags, lazy.any(), Names.NONE, DenseMatrix.of(2, 1, IntegerList.of(1, 2))));
        assertThatThrownBy(() -> MAPPER.readValue(
                        MAPPER.writeValueAsString(tags), new TypeReference<CompressedList<Factor>>() {}))
                .hasMessageStartingWith("found StringList, but Factor is expected");
    }

    @Test
    void otherTypesAreRefusedByName() {
        IRanges ranges = IRanges.fromEnds(IntegerList.of(1), IntegerList.of(2));
        assertThatThrownBy(() -> MAPPER.writeValueAsString(List.of(ranges)))
                .hasMessageStartingWith("IRanges has no JSON form");
        assertThatThrownBy(() -> MAPPER.writeValueAsString(
                        BiocFrame.builder().column("at", ranges).build()))
                .hasMessageStartingWith("IRanges at /at has no JSON form");
        assertThatThrownBy(() -> MAPPER.writeValueAsString(Positions.range(2, 0, 1)))
                .hasMessageStartingWith("Positions has no JSON form");
    }

    @Test
    void extrasAreNamedInAWarning() throws IOException {
        List<String> warnings = new ArrayList<>();
        new ObjectMapper()
                .registerModule(new BiocJModule(warnings::add))
                .writeValueAsString(NamedList.builder()
                        .add("age", IntegerList.of(1).withExtras(Extras.of(1, "label")))
                        .build());
        assertThat(warnings).containsExactly("dropped label at /age");
    }

    @Test
    void badInputNamesItsPlace() {
        Map.of(
                        "[1]", "found an array, but an object with a \"type\" is expected",
                        "{'type':'integer','values':[1.5]}", "at /values/0: found 1.5, but a whole number",
                        "{'type':'integer','values':[-2147483648]}", "at /values/0: found -2147483648",
                        "{'type':'string','values':[],'name':[]}", "the key \"name\" is none of names, values",
                        "{'type':'string','values':[],'values':[]}", "the key \"values\" is repeated",
                        "{'type':'string','values':[],'names':['a']}", "at /names: found 1 name, but expected 0",
                        "{'type':'factor','levels':[],'values':['a']}", "found \"a\", but one of the levels",
                        "{'type':'date','values':['1/2/2024']}", "but text like 2024-01-31 is expected")
                .forEach((text, message) -> assertThatThrownBy(() -> MAPPER.readValue(json(text), Column.class))
                        .isInstanceOf(IOException.class)
                        .hasMessageContaining(message));
    }
}
