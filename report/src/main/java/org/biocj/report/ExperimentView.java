package org.biocj.report;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.singlecell.FeatureNames;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/** Gathers what the charts of one experiment show. Only the embeddings are sampled; all else counts every cell. */
final class ExperimentView {
    /** More points than these only cover each other, and make the page slow. */
    private static final int MOST_DRAWN = 50_000;

    private static final int FEWEST_DRAWN = 200;
    private static final int MOST_NAMED = 1000;
    private static final int MOST_GROUPINGS = 30;

    /** Base64 makes four bytes of three. */
    private static final double TEXT_FOR_BYTE = 4.0 / 3;

    private final ExperimentSearch.Found found;
    private final SummarizedExperiment experiment;
    private final Choices choices;
    private final Budget budget;
    private final Annotations annotations;
    private final @Nullable Expression expression;
    private final List<String> notes = new ArrayList<>();
    private final List<Page.Embedding> embeddings = new ArrayList<>();

    private ExperimentView(ExperimentSearch.Found found, Choices choices, Budget budget) {
        this.found = found;
        this.choices = choices;
        this.budget = budget;
        experiment = found.experiment();
        annotations = new Annotations(experiment.columnData());

        expression = assay().filter(assay -> experiment.rowCount() > 0 && experiment.columnCount() > 0)
                .map(assay -> new Expression(found, assay, choices.genes(), annotations.groupings()))
                .orElse(null);
    }

    /** An object often travels without the HDF5 file of its assays, and its annotations are still worth a look. */
    private Optional<Assay> assay() {
        try {
            return Assay.forGenes(found, choices.assay());
        } catch (IllegalArgumentException | UnsupportedOperationException | UncheckedIOException e) {
            if (!choices.genes().isEmpty() || choices.assay() != null) {
                throw e;
            }
            notes.add("No genes are shown, as the assay's values could not be read.");
            return Optional.empty();
        }
    }

    static Page.Experiment of(ExperimentSearch.Found found, Choices choices, Budget budget) {
        return new ExperimentView(found, choices, budget).build();
    }

    private Page.Experiment build() {
        Page.Table columnData =
                budget.charge(Outline.table(experiment.columnData(), choices.showsMetadata(), budget.share(24)));
        Page.Table rowData =
                budget.charge(Outline.table(experiment.rowData(), choices.showsMetadata(), budget.share(24)));
        Positions drawn = embed();
        AssayPass pass = expression == null ? null : read(expression, drawn);

        List<Categories> groupings = groupings();
        List<Page.Grouping> grouped = budget.charge(
                budget.share(8).fill(Math.min(groupings.size(), MOST_GROUPINGS), i -> grouping(groupings.get(i))));
        List<Annotation> colours = drawn.length() == 0 ? List.of() : annotations.all();
        List<Page.Colouring> colourings = budget.charge(new Budget(budget.left() * 2 / 3)
                .fill(colours.size(), i -> colours.get(i).colouring(drawn)));
        List<String> uncoloured = new ArrayList<>(annotations.unusable());
        colours.stream().skip(colourings.size()).forEach(colour -> uncoloured.add(colour.name() + " (no room)"));

        Page.MarkerView markers = null;
        Page.Genes genes = null;
        if (expression != null && pass != null) {
            markers = expression.markers(pass, budget.share(4));
            budget.charge(Objects.requireNonNullElse(markers, ""));
            genes = expression.genes(pass, drawn.length(), budget);
        }
        return new Page.Experiment(
                found.unit(),
                experiment.rowCount(),
                experiment.columnCount(),
                Contents.of(experiment),
                notes,
                drawn.length(),
                drawn.length() > MOST_NAMED
                        ? List.of()
                        : drawn.stream()
                                .mapToObj(cell -> Prose.name(experiment.columnNames(), cell))
                                .toList(),
                embeddings,
                colourings,
                Prose.list(uncoloured),
                genes,
                grouped,
                Prose.list(groupings.stream()
                        .skip(grouped.size())
                        .map(Categories::name)
                        .toList()),
                markers,
                columnData,
                rowData);
    }

    /** Makes the embeddings, and gives the cells that they show. */
    private Positions embed() {
        Embeddings stored = new Embeddings(experiment);
        if (!stored.undrawable().isEmpty()) {
            notes.add("Not drawn, for lack of two columns of numbers: " + Prose.list(stored.undrawable()) + ".");
        }
        Positions drawn = Sampling.of(experiment.columnCount(), 0);
        if (stored.count() > 0 && experiment.columnCount() > 0) {
            drawn = Sampling.of(experiment.columnCount(), affordableCells(stored.count()));
            embeddings.addAll(stored.of(drawn));
        } else if (expression != null) {
            expression
                    .pilot()
                    .principalComponents(expression.assay(), found.unit())
                    .ifPresent(embeddings::add);
            drawn = embeddings.isEmpty() ? drawn : expression.pilot().cells();
        }
        budget.charge(embeddings);
        return drawn;
    }

    /** Embeddings, annotations and named genes all fit in half of the budget, even if none compresses. */
    private int affordableCells(int embeddingCount) {
        long bytes = 2L * Float.BYTES * embeddingCount
                + annotations.all().stream()
                        .mapToLong(annotation -> annotation instanceof Measure ? Float.BYTES : Short.BYTES)
                        .sum()
                + (expression == null ? 0 : expression.requiredCount());
        return (int) Math.max(FEWEST_DRAWN, Math.min(MOST_DRAWN, budget.left() / 2.0 / TEXT_FOR_BYTE / bytes));
    }

    /** Reads the genes, and the quality metrics if the file has none. */
    private AssayPass read(Expression genes, Positions drawn) {
        AssayPass pass = genes.read(drawn, choices.progress());
        if (!annotations.hasDepth()) {
            genes.assay().counts(found).ifPresent(counts -> {
                AssayPass totals = genes.assay().holdsCounts()
                        ? pass
                        : new AssayPass(
                                        counts,
                                        FeatureNames.mitochondrial(experiment),
                                        List.of(),
                                        drawn,
                                        genes.groups())
                                .run(choices.progress());
                annotations.addComputed(totals.metrics());
                notes.add(
                        "The file has no totals. Metrics marked as computed are from the assay " + counts.name() + ".");
            });
        }
        return pass;
    }

    /** The markers' grouping comes first. Without any, all cells form one group. */
    private List<Categories> groupings() {
        String first = expression == null ? "" : expression.groups().name();
        List<Categories> all = annotations.groupings().stream()
                .sorted(Comparator.comparing(groups -> !groups.name().equals(first)))
                .toList();
        return all.isEmpty() && !annotations.metrics().isEmpty() && experiment.columnCount() > 0
                ? List.of(Categories.all(experiment.columnCount()))
                : all;
    }

    private Page.Grouping grouping(Categories all) {
        Categories groups = all.forChart();
        return new Page.Grouping(
                groups.name(),
                groups.levels(),
                annotations.metrics().stream().map(metric -> metric.by(groups)).toList());
    }
}
