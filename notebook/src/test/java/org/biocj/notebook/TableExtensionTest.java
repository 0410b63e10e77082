package org.biocj.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.JupyterIO;
import org.dflib.jjava.jupyter.kernel.ReplacementOptions;
import org.dflib.jjava.jupyter.kernel.comm.CommManager;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.kernel.display.Renderer;
import org.dflib.jjava.jupyter.kernel.display.mime.MIMEType;
import org.dflib.jjava.jupyter.kernel.magic.MagicsRegistry;
import org.dflib.jjava.jupyter.kernel.util.StringStyler;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Goes through JJava's own loading of extensions and its renderer. Only the evaluation of a cell is stood in for. */
class TableExtensionTest {
    private static final class Kernel extends BaseKernel {
        private final Object result;

        Kernel(Object result) {
            super(
                    "test",
                    "1",
                    null,
                    List.of(),
                    null,
                    new JupyterIO(StandardCharsets.UTF_8),
                    new CommManager(),
                    new Renderer(),
                    null,
                    new MagicsRegistry(),
                    true,
                    new StringStyler.Builder().build());
            this.result = result;
            installDefaultExtensions();
        }

        @Override
        protected ClassLoader getClassLoader() {
            return getClass().getClassLoader();
        }

        @Override
        public Object evalRaw(String source) {
            return result;
        }

        @Override
        public DisplayData inspect(String code, int at, boolean extraDetail) {
            throw new UnsupportedOperationException();
        }

        @Override
        public ReplacementOptions complete(String code, int at) {
            throw new UnsupportedOperationException();
        }

        @Override
        public String isComplete(String code) {
            return IS_COMPLETE_YES;
        }
    }

    private static Document html(Object value) throws Exception {
        DisplayData shown = new Kernel(value).eval("value");
        assertThat(shown.getData(MIMEType.TEXT_PLAIN)).isEqualTo(value.toString());
        String xml = "<div>" + shown.getData(MIMEType.TEXT_HTML).toString().replace("<br>", " ") + "</div>";
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }

    private static List<String> texts(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    private static List<String> rows(Document html) {
        NodeList rows = html.getElementsByTagName("tr");
        return IntStream.range(0, rows.getLength())
                .mapToObj(i -> String.join("|", texts(rows.item(i).getChildNodes())))
                .toList();
    }

    @Test
    void aLongFrameShowsItsEnds() throws Exception {
        Document html = html(
                BiocFrame.builder().column("n", IntegerList.range(100, 200)).build());
        assertThat(texts(html.getElementsByTagName("caption"))).containsExactly("BiocFrame with 100 rows and 1 column");
        assertThat(rows(html))
                .containsExactly(
                        "|n integer",
                        "0|100",
                        "1|101",
                        "2|102",
                        "3|103",
                        "4|104",
                        "…|…",
                        "95|195",
                        "96|196",
                        "97|197",
                        "98|198",
                        "99|199");
    }

    @Test
    void aWideFrameShowsItsEnds() throws Exception {
        BiocFrame.Builder wide = BiocFrame.builder();
        IntStream.range(0, 30).forEach(i -> wide.column("c" + i, IntegerList.of(i)));
        assertThat(rows(html(wide.build()))).endsWith("0|0|1|2|3|4|5|6|7|8|9|…|20|21|22|23|24|25|26|27|28|29");
    }

    @Test
    void textStaysText() throws Exception {
        String hostile = "</table><img src=x onerror=alert(1)>&amp;";
        Document html = html(BiocFrame.builder()
                .rowNames(Names.of(hostile, "b", "c"))
                .column(hostile, StringList.of(hostile, null, "x".repeat(60)))
                .build());
        assertThat(rows(html))
                .containsExactly(
                        "|" + hostile + " string", hostile + "|" + hostile, "b|NA", "c|" + "x".repeat(50) + "…");
        assertThat(texts(html.getElementsByTagName("em"))).containsExactly("NA");
    }

    @Test
    void aFrameWithoutRowsKeepsItsHeader() throws Exception {
        assertThat(rows(html(BiocFrame.builder().column("x", DoubleList.of()).build())))
                .containsExactly("|x double");
    }

    @Test
    void experimentsShowTheirPartsAndAnnotations() throws Exception {
        Matrix counts = DenseMatrix.fromRows(new int[][] {{1, 2}}).withColumnNames(Names.of("a", "b"));
        SingleCellExperiment cells = SingleCellExperiment.of("<counts>", counts);
        cells = cells.withColumnData(cells.columnData().withColumn("type", Factor.of("T", "B")));
        Document html = html(cells);
        assertThat(texts(html.getElementsByTagName("caption")))
                .containsExactly("SingleCellExperiment with 1 row and 2 columns", "column data: 2 rows and 1 column");
        assertThat(rows(html)).contains("assays|<counts>", "a|T", "b|B");

        MultiAssayExperiment study =
                MultiAssayExperiment.of(NamedList.copyOf(Map.of("rna", cells)), cells.columnData());
        assertThat(rows(html(study))).contains("rna|<SingleCellExperiment 1 x 2>", "b|B");
    }

    @Test
    void rangesKeepTheirPositions() throws Exception {
        GRanges ranges = GRanges.parse(IntStream.range(0, 20)
                .mapToObj(i -> "chr1:" + (i + 1) + "-50:+")
                .toArray(String[]::new));
        assertThat(rows(html(ranges))).hasSize(12).endsWith("19|chr1|20|50|31|+");
    }
}
