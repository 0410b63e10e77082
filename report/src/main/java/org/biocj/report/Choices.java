package org.biocj.report;

import java.util.List;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.utils.Progress;
import org.jspecify.annotations.Nullable;

/** What the caller asked to see of the experiments. */
record Choices(List<String> genes, @Nullable String assay, Progress progress, boolean showsMetadata) {
    /** Each name must be known to at least one of the experiments. */
    void requireIn(List<SummarizedExperiment> experiments) {
        if (experiments.isEmpty() && (assay != null || !genes.isEmpty())) {
            throw new IllegalArgumentException("genes and assays belong to an experiment, and this object holds none");
        }
        List<String> assays = experiments.stream()
                .flatMap(experiment -> Assay.names(experiment).stream())
                .distinct()
                .toList();
        if (assay != null && !assays.contains(assay)) {
            throw new IllegalArgumentException("there is no assay of numbers called \"" + assay + "\""
                    + (assays.isEmpty() ? "" : "; there are " + Prose.list(assays)));
        } else if (!genes.isEmpty() && assays.isEmpty()) {
            throw new IllegalArgumentException("genes need an assay of numbers, and there is none");
        }
        List<GeneNames> known = experiments.stream().map(GeneNames::new).toList();
        List<String> unknown = genes.stream()
                .filter(gene -> known.stream().allMatch(names -> names.rowOf(gene) < 0))
                .toList();
        if (!unknown.isEmpty()) {
            throw new IllegalArgumentException("no gene is called "
                    + Prose.list(unknown.stream().map(gene -> '"' + gene + '"').toList()) + "; "
                    + known.get(0).advice(unknown.get(0)));
        }
    }
}
