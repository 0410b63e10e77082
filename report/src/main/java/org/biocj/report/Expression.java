package org.biocj.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.singlecell.FeatureNames;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Positions;
import org.biocj.utils.Progress;
import org.jspecify.annotations.Nullable;

/** Chooses the genes to show and the cells to draw them on, and reads their values. */
final class Expression {
    private static final int MOST_GENES = 2500;

    /** As floats, while the assay is read. */
    private static final int MOST_VALUES = 12_000_000;

    private static final int COMPUTED_VARIABLE_GENES = 500;
    private static final int MARKERS_IN_DOT_PLOT = 36;
    private static final int MOST_MARKERS_OF_GROUP = 5;
    private static final int MOST_NAMED_IN_DOT_PLOT = 100;

    private final ExperimentSearch.Found found;
    private final String unit;
    private final Assay assay;
    private final GeneNames names;
    private final List<Integer> named;
    private final Categories groups;
    private final MarkerTables markers;
    private final List<Integer> variable;
    private final String variableOrigin;
    private @Nullable Pilot pilot;

    Expression(ExperimentSearch.Found found, Assay assay, List<String> genes, List<Categories> groupings) {
        this.found = found;
        this.assay = assay;
        SummarizedExperiment experiment = found.experiment();
        unit = found.unit();
        names = new GeneNames(experiment);
        named = genes.stream()
                .map(names::rowOf)
                .filter(row -> row >= 0)
                .distinct()
                .toList();
        Optional<MarkerTables> stored = MarkerTables.in(experiment.metadata(), groupings);
        groups = stored.map(MarkerTables::grouping)
                .or(() -> groupings.stream().findFirst())
                .map(Categories::forChart)
                .orElseGet(() -> Categories.all(experiment.columnCount()));
        markers = stored.orElseGet(this::scoreMarkers);
        List<Integer> marked = VariableRows.in(experiment.rowData());
        variable = marked.isEmpty() ? pilot().mostVariable(COMPUTED_VARIABLE_GENES) : marked;
        variableOrigin =
                marked.isEmpty() ? "those of highest variance in " + pilot().extent(unit) : "the file's variable genes";
    }

    /** It is read only if something is asked of it. */
    Pilot pilot() {
        if (pilot == null) {
            pilot = new Pilot(assay, groups);
        }
        return pilot;
    }

    Assay assay() {
        return assay;
    }

    Categories groups() {
        return groups;
    }

    private MarkerTables scoreMarkers() {
        Map<String, BiocFrame> tables =
                found.hasCells() && groups.labels().size() > 1 ? pilot().markers(groups, names) : Map.of();
        return tables.isEmpty()
                ? MarkerTables.NONE
                : MarkerTables.of(
                        "The file has no markers. These were scored for this page, on " + pilot().extent(unit),
                        tables,
                        List.of(groups));
    }

    /** The genes that the page must have, however little room there is. */
    int requiredCount() {
        return named.size();
    }

    private List<Integer> dotted() {
        int each = Math.max(1, MARKERS_IN_DOT_PLOT / Math.max(1, markers.best().size()));
        return Stream.concat(
                        named.stream().limit(MOST_NAMED_IN_DOT_PLOT),
                        markers.leading(Math.min(each, MOST_MARKERS_OF_GROUP), names).stream())
                .distinct()
                .toList();
    }

    /** In order of priority. A small panel is shown whole. */
    private List<Integer> candidates() {
        int rows = assay.matrix().rowCount();
        List<Integer> panel =
                IntStream.range(0, rows <= MOST_GENES ? rows : 0).boxed().toList();
        return Stream.of(named, dotted(), inTurns(markers.byRank(names), variable), panel)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private static List<Integer> inTurns(List<Integer> one, List<Integer> other) {
        return IntStream.range(0, Math.max(one.size(), other.size()))
                .boxed()
                .flatMap(i ->
                        Stream.of(one, other).filter(list -> i < list.size()).map(list -> list.get(i)))
                .toList();
    }

    private List<Integer> kept(int drawn) {
        int affordable = drawn == 0 ? 0 : Math.min(MOST_GENES, MOST_VALUES / drawn);
        return candidates().stream()
                .limit(Math.max(affordable, named.size() + dotted().size()))
                .toList();
    }

    AssayPass read(Positions drawn, Progress progress) {
        BooleanList mitochondrial = FeatureNames.mitochondrial(found.experiment());
        return new AssayPass(assay, mitochondrial, kept(drawn.length()), drawn, groups).run(progress);
    }

    Page.Genes genes(AssayPass pass, int drawn, Budget budget) {
        List<Integer> rows = kept(drawn);
        List<Page.Gene> genes = new ArrayList<>();
        named.forEach(row -> genes.add(budget.charge(pass.gene(row, names))));
        genes.addAll(budget.fill(rows.size() - named.size(), i -> pass.gene(rows.get(named.size() + i), names)));
        return new Page.Genes(assay.scale(), origin(genes.size()), genes);
    }

    private String origin(int shown) {
        int all = assay.matrix().rowCount();
        if (shown == all) {
            return "The page has all " + Prose.count(all, "gene") + ".";
        }
        return "The page has " + Prose.number(shown) + " of " + Prose.count(all, "gene") + ": "
                + (named.isEmpty() ? "" : "those named, then ")
                + (markers.best().isEmpty() ? "" : "markers and ") + variableOrigin
                + (shown < candidates().size() ? ", as far as there was room." : ".");
    }

    Page.@Nullable MarkerView markers(AssayPass pass, Budget budget) {
        List<Page.Dots> dots =
                dotted().stream().map(row -> pass.dots(row, names)).toList();
        if (dots.isEmpty() && markers.best().isEmpty()) {
            return null;
        }
        String cut = named.size() > MOST_NAMED_IN_DOT_PLOT
                ? " The dot plot has the first " + MOST_NAMED_IN_DOT_PLOT + " of the named genes."
                : "";
        return new Page.MarkerView(
                markers.origin() + cut,
                dots.isEmpty() ? null : new Page.DotPlot(groups.name(), groups.levels(), dots),
                markers.tables(names, budget));
    }
}
