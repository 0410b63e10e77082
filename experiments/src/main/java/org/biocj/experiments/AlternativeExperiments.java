package org.biocj.experiments;

import java.util.Map;
import java.util.Objects;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.spi.Text;

/** Moves features between the main experiment and the alternative ones. */
final class AlternativeExperiments {
    private AlternativeExperiments() {}

    static SingleCellExperiment split(SingleCellExperiment experiment, Column featureTypes, String mainName) {
        Map<String, SingleCellExperiment> parts = Bioc.split(experiment, featureTypes);
        if (Bioc.isMissing(featureTypes).countTrue() > 0) {
            throw new IllegalArgumentException(
                    "splitAlternativeExperiments: a row's type is missing, so the row would be lost");
        }
        Names.copyOf(parts.keySet()).positionOf("splitAlternativeExperiments", mainName);
        SingleCellExperiment main = Objects.requireNonNull(parts.get(mainName)).withMainExperimentName(mainName);
        for (Map.Entry<String, SingleCellExperiment> part : parts.entrySet()) {
            if (!part.getKey().equals(mainName)) {
                requireFree("splitAlternativeExperiments", main, part.getKey());
                main = main.withAlternativeExperiment(
                        part.getKey(),
                        part.getValue()
                                .withColumnData(BiocFrame.empty(main.columnCount()))
                                .withMainExperimentName(null));
            }
        }
        return main;
    }

    static SingleCellExperiment swap(SingleCellExperiment experiment, String name, String savedName) {
        SingleCellExperiment chosen = SingleCellExperiment.from(experiment.alternativeExperiment(name));
        if (chosen.alternativeExperiments().length() > 0) {
            throw new IllegalArgumentException("swapAlternativeExperiment: " + Text.quote(name)
                    + " has alternative experiments of its own, which would be lost");
        }
        SingleCellExperiment main = chosen.withColumnData(
                        Bioc.combineColumns(experiment.columnData(), chosen.columnData()))
                .withAlternativeExperiments(
                        experiment.alternativeExperimentsAsGiven().without(name))
                .withMainExperimentName(name);
        requireFree("swapAlternativeExperiment", main, savedName);
        return main.withAlternativeExperiment(
                savedName,
                experiment
                        .withAlternativeExperiments(NamedList.EMPTY.withNames(Names.of()))
                        .withColumnData(chosen.columnData())
                        .withMainExperimentName(null));
    }

    private static void requireFree(String operation, SingleCellExperiment experiment, String name) {
        if (experiment.alternativeExperiments().names().contains(name)) {
            throw new IllegalArgumentException(
                    operation + ": there is an alternative experiment " + Text.quote(name) + " already");
        }
    }
}
