package org.biocj.experiments;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Column;
import org.biocj.utils.Groups;
import org.biocj.utils.Inputs;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.TwoWay;
import org.biocj.utils.combine.Alignment;
import org.biocj.utils.internal.Text;

/** Combines experiments. Along the growing dimension parts are joined; along the other they must agree. */
final class ExperimentBinding {
    private ExperimentBinding() {}

    static Core byRow(Inputs<? extends SummarizedExperiment> inputs) {
        inputs.requireSame("column", SummarizedExperiment::columnCount);
        return new Core(
                each(inputs, "assay", SummarizedExperiment::assays, Inputs::combineRows),
                inputs.part("row data", SummarizedExperiment::rowData).combineRows(),
                merged(inputs.part("column data", SummarizedExperiment::columnData)),
                inputs.map(SummarizedExperiment::metadata).combineRows(),
                inputs.first().extras().afterRowChange());
    }

    static Core byColumn(Inputs<? extends SummarizedExperiment> inputs) {
        inputs.requireSame("row", SummarizedExperiment::rowCount);
        return new Core(
                each(inputs, "assay", SummarizedExperiment::assays, Inputs::combineColumns),
                merged(inputs.part("row data", SummarizedExperiment::rowData)),
                inputs.part("column data", SummarizedExperiment::columnData).combineRows(),
                inputs.map(SummarizedExperiment::metadata).combineRows(),
                inputs.first().extras().afterColumnChange());
    }

    /** Combines the parts of one kind, matched by name. */
    static <E extends Column> NamedList each(
            Inputs<E> inputs,
            String kind,
            Function<? super E, NamedList> parts,
            Function<Inputs<TwoWay>, TwoWay> combine) {
        Alignment alignment = Alignment.of(
                inputs.list().stream().map(input -> parts.apply(input).names()).toList());
        alignment.requireComplete(inputs, kind);
        int count = inputs.requireSame(kind, input -> parts.apply(input).length());
        Inputs<NamedList> lists = inputs.map(parts)
                .map(list -> list.names().isPresent() ? list.take(alignment.positionsIn(list.names())) : list);
        Names names = alignment.union();
        return NamedList.copyOf(IntStream.range(0, count)
                        .mapToObj(i -> combine.apply(
                                lists.part(Parts.label(kind, names, i), list -> list.get(i, TwoWay.class))))
                        .toList())
                .withNames(names);
    }

    /** The columns of all frames. Those of one name must be equal, and are kept once. */
    static BiocFrame merged(Inputs<BiocFrame> frames) {
        BiocFrame all = frames.combineColumns();
        Groups groups = Groups.of(all.columnNames().values());
        Positions firsts = groups.firstRows();
        for (int i = 0; i < all.columnCount(); i++) {
            if (!all.column(i).equals(all.column(firsts.get(groups.groupOf(i))))) {
                throw frames.error("has a column "
                        + Text.quote(all.columnNames().getOrNull(i)) + " that differs between the inputs");
            }
        }
        return all.takeColumns(firsts);
    }

    /** A part that must be the same in all inputs. */
    static <C extends Column> C shared(Inputs<C> parts) {
        for (int i = 1; i < parts.list().size(); i++) {
            if (!parts.list().get(i).equals(parts.first())) {
                throw parts.error("must be the same in all inputs, but input " + i + " differs from input 0");
            }
        }
        return parts.first();
    }
}
