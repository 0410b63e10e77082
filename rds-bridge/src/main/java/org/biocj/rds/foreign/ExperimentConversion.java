package org.biocj.rds.foreign;

import java.util.function.Function;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;

/**
 * Converts eSets, the lists of edgeR and limma, and phyloseq objects, on request only.
 *
 * @param <T> the class of experiment that is made
 */
public final class ExperimentConversion<T extends SummarizedExperiment> implements Mapping<T> {
    private final Class<T> type;
    private final Function<SummarizedExperiment, T> finish;

    /** A conversion to this class, by way of a plain experiment. */
    public ExperimentConversion(Class<T> type, Function<SummarizedExperiment, T> finish) {
        this.type = type;
        this.finish = finish;
    }

    @Override
    public Class<T> type() {
        return type;
    }

    @Override
    public boolean reads(NodeReader in) {
        return false;
    }

    @Override
    public boolean readsOnRequest(NodeReader in) {
        return ESets.isESet(in) || ExpressionLists.isOne(in) || Phyloseq.isOne(in);
    }

    @Override
    public T read(NodeReader in) {
        ConversionLosses losses = new ConversionLosses();
        SummarizedExperiment experiment = ESets.isESet(in)
                ? ESets.convert(in, losses)
                : Phyloseq.isOne(in) ? Phyloseq.convert(in, losses) : ExpressionLists.convert(in, losses);
        losses.report(in);
        return finish.apply(experiment);
    }

    @Override
    public boolean writes(T value, NodeWriter out) {
        return false;
    }

    @Override
    public RNode write(T value, NodeWriter out) {
        throw new UnsupportedOperationException("conversions are only read");
    }
}
