package org.biocj.utils.format.tenx;

import static org.assertj.core.api.Assertions.assertThat;

import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.junit.jupiter.api.Test;

class TenxFeaturesChoiceTest {
    @Test
    void idsAndSymbolsComeFromAnyUsualColumn() {
        StringList ids = StringList.of("ENSG00000141510", "ENSG00000136997");
        StringList symbols = StringList.of("TP53", "MYC");
        SummarizedExperiment experiment = SummarizedExperiment.of(
                        "counts", DenseMatrix.fromRows(new int[][] {{1}, {2}}))
                .withColumnNames(Names.of("cell"))
                .withRowData(BiocFrame.builder()
                        .column("ENSEMBL", ids)
                        .column("SYMBOL", symbols)
                        .rowNames(Names.from(symbols))
                        .build());
        TenxContent content =
                TenxContent.of(experiment, "10x", FormatOptions.defaults().withStrict());
        content.warnOfLosses();
        assertThat(content.ids()).isEqualTo(ids);
        assertThat(content.symbols()).isEqualTo(symbols);
    }
}
