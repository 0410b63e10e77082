package org.biocj.rds.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.ranges.IRanges;
import org.biocj.rds.base.FrameColumns;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RSymbol;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.internal.Text;

/** What R's subclasses demand of the values that their base classes hold. An edit in Java can break that. */
final class Promises {
    private Promises() {}

    /** Why R would refuse the value as the subclass that these attributes name; empty if no reason is known. */
    static Optional<String> broken(Object value, Attributes unclaimed) {
        if (value instanceof IRanges ranges && Residue.classes(unclaimed).contains("NormalIRanges")) {
            return isNormal(ranges)
                    ? Optional.empty()
                    : Optional.of("the ranges are no longer in order, apart and not empty");
        }
        if (value instanceof CompressedList<?> list && FrameColumns.isLost(list.unlist())) {
            return Optional.of("its elements are lost");
        }
        if (value instanceof SummarizedExperiment experiment
                && Residue.classes(unclaimed).contains("DESeqDataSet")) {
            return ofCounts(experiment)
                    .or(() -> ofDesign(unclaimed.get("design").orElse(RNull.INSTANCE), experiment.columnData()));
        }
        return Optional.empty();
    }

    private static boolean isNormal(IRanges ranges) {
        IntegerList starts = ranges.starts();
        IntegerList widths = ranges.widths();
        return IntStream.range(0, ranges.length())
                .allMatch(i -> widths.getOrElse(i, 0) > 0
                        && (i == 0 || starts.get(i) > (long) starts.get(i - 1) + widths.get(i - 1)));
    }

    /** Counts that are not in memory are taken on trust, since they may have to be read from a file. */
    private static Optional<String> ofCounts(SummarizedExperiment experiment) {
        Object assay = experiment.assays().getOrNull("counts");
        boolean fit = assay instanceof DenseMatrix dense
                ? dense.values() instanceof IntegerList counts
                        && IntStream.range(0, counts.length()).allMatch(i -> counts.getOrElse(i, -1) >= 0)
                : assay instanceof Matrix matrix && !matrix.isSparse() && matrix.valueType() == ValueType.INTEGER;
        return fit
                ? Optional.empty()
                : Optional.of("it needs a dense assay \"counts\" of integers, none missing or negative");
    }

    private static Optional<String> ofDesign(RNode design, BiocFrame samples) {
        if (design.attributes().get("dim").orElse(design) instanceof RInteger dim && dim.length() == 2) {
            return dim.values().getOrElse(0, -1) == samples.rowCount()
                    ? Optional.empty()
                    : Optional.of("its design matrix no longer has a row for each sample");
        }
        // A formula may nest thousands of levels deep.
        for (Deque<RNode> open = new ArrayDeque<>(List.of(design)); !open.isEmpty(); ) {
            RNode term = open.pop();
            if (term instanceof RPairList call) {
                call.cells().stream().skip(1).forEach(cell -> open.push(cell.value()));
            } else if (term instanceof RSymbol variable
                    && (!samples.columnNames().contains(variable.name())
                            || samples.column(variable.name()) instanceof StringList)) {
                return Optional.of("its design needs a column " + Text.quote(variable.name()) + " that is not text");
            }
        }
        return Optional.empty();
    }
}
