package org.biocj.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureSymbolsTest {
    private static final StringList SYMBOLS = StringList.of("TP53", "MYC", "TP53");

    @ParameterizedTest
    @ValueSource(strings = {"Symbol", "SYMBOL", "external_gene_name", "feature_name", "hgnc_symbol", "Gene.name"})
    void everyUsualHeadingHoldsSymbols(String heading) {
        BiocFrame genes = BiocFrame.builder()
                .column("seqnames", StringList.of("17", "8", "17"))
                .column(heading, SYMBOLS)
                .build();
        assertThat(FeatureSymbols.of(genes)).contains(SYMBOLS);
        assertThat(FeatureSymbols.aliases(genes)).containsExactly(Names.from(SYMBOLS));
        assertThat(FeatureSymbols.lookUp(genes).apply("TP53").stream()).containsExactly(0, 2);
    }

    @Test
    void theGenesOfTranscriptsAreNotTheirIds() {
        assertThat(FeatureSymbols.idColumn(BiocFrame.copyOf(Map.of("gene_id", StringList.of("g1", "g1")))))
                .isEmpty();
        assertThat(FeatureSymbols.idColumn(BiocFrame.copyOf(Map.of("gene_id", StringList.of("g1", "", "")))))
                .contains("gene_id");
    }
}
