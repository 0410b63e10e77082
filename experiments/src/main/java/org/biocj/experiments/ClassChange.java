package org.biocj.experiments;

import java.util.ArrayList;
import java.util.List;
import org.biocj.ranges.GRangesList;
import org.biocj.utils.Extras;
import org.biocj.utils.Names;
import org.biocj.utils.spi.Text;

/** Notes what an experiment leaves behind when it becomes one of another class, for a writer to warn of. */
final class ClassChange {
    private ClassChange() {}

    /** The common parts of an experiment, for one of the target's class. */
    static ExperimentCore of(SummarizedExperiment source, Class<? extends SummarizedExperiment> target) {
        List<String> left = new ArrayList<>();
        if (source instanceof RangedSummarizedExperiment ranged
                && target == SummarizedExperiment.class
                && !(ranged.bareRanges instanceof GRangesList list
                        && list.unlist().length() == 0)) {
            left.add("the row ranges");
        }
        if (source instanceof SingleCellExperiment cells) {
            add("reduced dimensions", cells.reducedDimensions().columnNames(), left);
            add("alternative experiments", cells.alternativeExperiments().names(), left);
            add("row pairs", cells.rowPairs().columnNames(), left);
            add("column pairs", cells.columnPairs().columnNames(), left);
            add("internal row data", cells.internals().rowData().columnNames(), left);
            add("internal column data", cells.internals().columnData().columnNames(), left);
            add("internal metadata", cells.internals().metadata().names(), left);
            cells.mainExperimentName().ifPresent(name -> left.add("the main experiment's name"));
        }
        String kind = "a " + target.getSimpleName();
        Extras extras = source.extras().afterRepacking(kind);
        return source.core.withExtras(
                left.isEmpty() ? extras : extras.withLoss(String.join(", ", left), "the object became " + kind));
    }

    private static void add(String part, Names names, List<String> left) {
        if (names.length() > 0) {
            left.add("the " + part + " (" + Text.abridge(names.length(), names::getOrNull, ", ") + ")");
        }
    }
}
