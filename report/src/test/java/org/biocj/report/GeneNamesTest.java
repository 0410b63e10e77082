package org.biocj.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;

class GeneNamesTest {
    @Test
    void genesGoByTheSameNamesAsInASelection() {
        BiocFrame genes = BiocFrame.builder()
                .column("Hugo_Symbol", StringList.of("TP53", "MYC"))
                .column("gene_ids", StringList.of("ENSG00000141510", "ENSG00000136997"))
                .rowNames(Names.of("7157", "4609"))
                .build();
        GeneNames names = new GeneNames(SummarizedExperiment.of(genes, BiocFrame.empty(0)));
        assertThat(names.label(0)).isEqualTo("TP53");
        assertThat(names.rowOf("MYC")).isEqualTo(1);
        assertThat(names.rowOf("ENSG00000136997")).isEqualTo(1);
        assertThat(names.rowOf("EGFR")).isEqualTo(-1);
    }
}
