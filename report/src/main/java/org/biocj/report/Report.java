package org.biocj.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.biocj.utils.Progress;
import org.biocj.utils.format.AtomicFile;

/**
 * Shows an object in one HTML file, which works offline and can be mailed.
 *
 * <pre>{@code
 * SingleCellExperiment cells = Rds.read(Path.of("pbmc.rds"), SingleCellExperiment.class);
 * Report.of(cells).withTitle("PBMC").withGenes(List.of("CD3E", "LYZ")).write(Path.of("pbmc.html"));
 * }</pre>
 *
 * <p>An experiment gets its embeddings, quality metrics, groups and markers. Every object gets its structure, with a
 * summary and a preview of each table in it. The page stays under 20 MB, and says what it sampled or left out for that.
 *
 * <p>A report is immutable: each {@code with} method returns a changed copy.
 */
public final class Report {
    /** Leaves room for the scripts, and for the parts that overdraw their share a little. */
    private static final long DATA_BYTES = 16_000_000;

    private static final long STRUCTURE_BYTES = 4_000_000;

    private final Object subject;
    private final String title;
    private final List<String> notes;
    private final Choices choices;

    private Report(Object subject, String title, List<String> notes, Choices choices) {
        this.subject = subject;
        this.title = title;
        this.notes = notes;
        this.choices = choices;
    }

    /** A report on an experiment, a frame, ranges, a matrix, a list or workspace, or anything else that was read from R. */
    public static Report of(Object subject) {
        return new Report(
                Objects.requireNonNull(subject),
                "Report",
                List.of(),
                new Choices(List.of(), null, Progress.NONE, true));
    }

    /** With this heading, which is "Report" otherwise. */
    public Report withTitle(String heading) {
        return new Report(subject, Objects.requireNonNull(heading), notes, choices);
    }

    /** With one more line of plain text below the heading, such as how the cells were chosen. */
    public Report withNote(String note) {
        return new Report(
                subject, title, Stream.concat(notes.stream(), Stream.of(note)).toList(), choices);
    }

    /** With these genes, by row name or symbol, beside the markers and variable genes. */
    public Report withGenes(List<String> genes) {
        return new Report(
                subject,
                title,
                notes,
                new Choices(List.copyOf(genes), choices.assay(), choices.progress(), choices.showsMetadata()));
    }

    /** With the genes' values taken from this assay. Otherwise one of log values is preferred, such as "logcounts". */
    public Report withAssay(String name) {
        return new Report(
                subject, title, notes, new Choices(choices.genes(), name, choices.progress(), choices.showsMetadata()));
    }

    /** With a listener that hears how far the reading of an assay has come. */
    public Report withProgress(Progress listener) {
        return new Report(
                subject,
                title,
                notes,
                new Choices(choices.genes(), choices.assay(), listener, choices.showsMetadata()));
    }

    /**
     * Without metadata and extra slots, at any depth. Use it for a subset: those parts do not follow the rows and columns, so
     * they may still name the samples that were left out.
     */
    public Report withoutMetadata() {
        return new Report(
                subject, title, notes, new Choices(choices.genes(), choices.assay(), choices.progress(), false));
    }

    /**
     * Writes the page, all at once or not at all.
     *
     * @throws IllegalArgumentException if no experiment in the object has a gene or the assay that was named
     */
    public void write(Path file) throws IOException {
        ExperimentSearch search = new ExperimentSearch(subject);
        PathMask paths = new PathMask(
                search.found().stream().map(ExperimentSearch.Found::experiment).toList());
        byte[] html = HtmlFile.of(page(search), paths).getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(file, out -> out.write(html));
    }

    private Page page(ExperimentSearch search) {
        List<ExperimentSearch.Found> found = search.found().stream()
                .map(each -> choices.showsMetadata() ? each : each.withoutMetadata())
                .toList();
        choices.requireIn(found.stream().map(ExperimentSearch.Found::experiment).toList());

        Budget budget = new Budget(DATA_BYTES);
        List<Page.View> views = new ArrayList<>();
        if (!search.isSubjectAnExperiment()) {
            views.add(budget.charge(new Page.View(
                    "", Outline.of(subject, choices.showsMetadata(), new Budget(STRUCTURE_BYTES)), null)));
        }
        for (int i = 0; i < found.size(); i++) {
            Budget share = budget.share(found.size() - i);
            Page.Node structure =
                    share.charge(Outline.of(found.get(i).original(), choices.showsMetadata(), share.share(16)));
            Page.Experiment experiment = ExperimentView.of(found.get(i), choices, share);
            views.add(budget.charge(new Page.View(found.get(i).path(), structure, experiment)));
        }
        return new Page(
                title, Stream.concat(notes.stream(), search.notes().stream()).toList(), views);
    }
}
