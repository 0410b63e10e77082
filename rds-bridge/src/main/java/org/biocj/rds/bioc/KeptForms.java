package org.biocj.rds.bioc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.biocj.experiments.Pairs;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.ranges.Hits;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.spi.StoredForm;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the {@link StoredForm}s of a SingleCellExperiment's values in one entry of its internal metadata, so that R's users
 * see plain values. The entry is a named vector, such as {@code c("/colData/age" = "integer: int8")}. A form comes back only to a
 * value of the kind before the colon. A nested SingleCellExperiment has an entry of its own.
 */
@SuppressWarnings("ReferenceEquality") // Forms take no part in equals.
final class KeptForms {
    private static final String ENTRY = "biocj_stored_forms";

    /** No file of another format nests its lists nearly this deep, but R's may exhaust the stack. */
    private static final int DEEPEST = 64;

    private final BiFunction<String, Column, Column> visitor;

    private KeptForms(BiFunction<String, Column, Column> visitor) {
        this.visitor = visitor;
    }

    /** The internal metadata, with the entry if any value of the experiment has a form. */
    static NamedList addedTo(NamedList metadata, SingleCellExperiment experiment) {
        List<String> paths = new ArrayList<>();
        List<String> forms = new ArrayList<>();
        new KeptForms((path, value) -> {
                    for (StoredForm form : StoredForm.of(value)) {
                        paths.add(path);
                        forms.add(kindOf(value) + ": " + form.words());
                    }
                    return value;
                })
                .cells(experiment);
        return paths.isEmpty()
                ? metadata
                : metadata.with(ENTRY, StringList.copyOf(forms).withNames(Names.copyOf(paths)));
    }

    /** Which entries of the internal metadata hold forms. R's cbind leaves one of each input. */
    static BooleanList entriesOf(NamedList metadata) {
        return BooleanList.generate(
                metadata.length(),
                i -> false,
                i -> metadata.names().isPresent()
                        && ENTRY.equals(metadata.names().getOrNull(i))
                        && metadata.getOrNull(i) instanceof StringList forms
                        && forms.names().isPresent()
                        && !forms.hasMissing());
    }

    /** The experiment with the forms that the internal metadata holds back on its values. */
    static SingleCellExperiment restore(SingleCellExperiment experiment, NamedList metadata) {
        Map<@Nullable String, List<String>> kept = new HashMap<>();
        Bioc.which(entriesOf(metadata)).stream()
                .mapToObj(entry -> metadata.get(entry, StringList.class))
                .forEach(forms -> {
                    for (int i = 0; i < forms.length(); i++) {
                        kept.computeIfAbsent(forms.names().getOrNull(i), path -> new ArrayList<>())
                                .add(forms.get(i));
                    }
                });
        return kept.isEmpty()
                ? experiment
                : new KeptForms((path, value) -> withForms(value, kept.getOrDefault(path, List.of())))
                        .cells(experiment);
    }

    private static Column withForms(Column value, List<String> entries) {
        Column marked = value;
        for (String entry : entries) {
            String[] kindAndWords = entry.split(": ", 2);
            // Longs are written as the plainest type that holds them.
            List<String> kinds = List.of(
                    kindAndWords[0],
                    kindAndWords[0].replace("long", "integer"),
                    kindAndWords[0].replace("long", "double"));
            if (kindAndWords.length == 2 && kinds.contains(kindOf(value))) {
                marked = new StoredForm(kindAndWords[1]).on(marked);
            }
        }
        return marked;
    }

    /** As much of a value's class and type as stays the same on the way through R. */
    private static String kindOf(Column value) {
        if (value instanceof Matrix matrix) {
            return matrix.isSparse()
                    ? matrix.valueType() == ValueType.BOOLEAN ? "sparse boolean" : "sparse double"
                    : "array of " + matrix.valueType().name().toLowerCase(Locale.ROOT);
        }
        return value instanceof DenseArray<?> array
                ? "array of " + array.values().typeName()
                : value.typeName();
    }

    private SingleCellExperiment cells(SingleCellExperiment cells) {
        SingleCellExperiment changed = cells.withReducedDimensions(
                        frame("/reducedDims", cells.reducedDimensionsAsGiven(), 0))
                .withRowPairs(frame("/rowPairs", cells.rowPairs(), 0))
                .withColumnPairs(frame("/colPairs", cells.columnPairs(), 0))
                .withAlternativeExperiments(list("/altExps", cells.alternativeExperimentsAsGiven(), 0));
        return (SingleCellExperiment) experiment("", changed, 0);
    }

    private SummarizedExperiment experiment(String path, SummarizedExperiment experiment, int depth) {
        return (SummarizedExperiment) visitor.apply(
                path + "/",
                experiment
                        .withAssays(list(path + "/assays", experiment.assaysAsGiven(), depth))
                        .withRowData(frame(path + "/rowData", experiment.rowData(), depth))
                        .withColumnData(frame(path + "/colData", experiment.columnData(), depth))
                        .withMetadata(list(path + "/metadata", experiment.metadata(), depth)));
    }

    private Column value(String path, Column value, int depth) {
        if (depth > DEEPEST || value instanceof SingleCellExperiment) {
            return value;
        } else if (value instanceof SummarizedExperiment experiment) {
            return experiment(path, experiment, depth);
        } else if (value instanceof BiocFrame frame) {
            return frame(path, frame, depth);
        } else if (value instanceof NamedList list) {
            return list(path, list, depth);
        } else if (value instanceof Pairs pairs) {
            Column hits = value(path, pairs.hits(), depth);
            return hits == pairs.hits() ? pairs : Pairs.of((Hits) hits);
        } else if (value instanceof Hits hits) {
            BiocFrame data = frame(path + "/mcols", hits.elementMetadata(), depth);
            return visitor.apply(path, data == hits.elementMetadata() ? hits : hits.withElementMetadata(data));
        }
        return visitor.apply(path, value);
    }

    private BiocFrame frame(String path, BiocFrame frame, int depth) {
        BiocFrame.Builder columns =
                BiocFrame.builder().rowCount(frame.rowCount()).rowNames(frame.rowNames());
        boolean same = true;
        for (int i = 0; i < frame.columnCount(); i++) {
            Column column = value(path + "/" + frame.columnNames().getOrNull(i), frame.column(i), depth + 1);
            columns.column("", column);
            same &= column == frame.column(i);
        }
        BiocFrame changed = same
                ? frame
                : columns.build()
                        .withColumnNames(frame.columnNames())
                        .withColumnData(frame.columnData())
                        .withMetadata(frame.metadata())
                        .withExtras(frame.extras());
        return (BiocFrame) visitor.apply(path, changed);
    }

    /** An element without a name has no path that outlasts an edit in R. */
    private NamedList list(String path, NamedList list, int depth) {
        List<@Nullable Object> elements = new ArrayList<>(list.asList());
        boolean same = true;
        for (int i = 0; i < list.names().length(); i++) {
            if (elements.get(i) instanceof Column element) {
                elements.set(i, value(path + "/" + list.names().getOrNull(i), element, depth + 1));
                same &= elements.get(i) == element;
            }
        }
        return (NamedList) visitor.apply(
                path,
                same ? list : NamedList.copyOf(elements).withNames(list.names()).withExtras(list.extras()));
    }
}
