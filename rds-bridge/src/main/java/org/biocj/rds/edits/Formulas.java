package org.biocj.rds.edits;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RSymbol;
import org.biocj.utils.Names;

/** A formula or call that rides on a table names its columns, and is true only while they are there. */
final class Formulas {
    private Formulas() {}

    /** The names that a formula on this value can refer to. */
    static Names columnsOf(Object value) {
        if (value instanceof SummarizedExperiment experiment) {
            return experiment.columnData().columnNames();
        }
        return value instanceof BiocFrame frame ? frame.columnNames() : Names.NONE;
    }

    /** The variables of a formula, or of those in a list, as R's {@code all.vars} finds them. */
    static Set<String> variables(RNode code) {
        Set<String> variables = new LinkedHashSet<>();
        // A formula may nest thousands of levels deep.
        for (Deque<RNode> open = new ArrayDeque<>(List.of(code)); !open.isEmpty(); ) {
            RNode term = open.pop();
            if (term instanceof RPairList call) {
                call.cells().stream().skip(1).forEach(cell -> open.push(cell.value()));
            } else if (term instanceof RList list) {
                list.values().forEach(open::push);
            } else if (term instanceof RSymbol variable && !variable.equals(RSymbol.NULL_SLOT)) {
                variables.add(variable.name());
            }
        }
        return variables;
    }
}
