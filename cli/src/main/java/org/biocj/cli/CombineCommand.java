package org.biocj.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.rds.RObject;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.files.DescriptorPaths;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Combines the objects of several files. */
@Command(name = "combine", description = "Combine frames, matrices, experiments, lists or ranges from several files.")
@SuppressWarnings("NullAway.Init")
final class CombineCommand extends WritingCommand {
    @Option(names = "--by", required = true, paramLabel = "rows|columns", description = "The dimension that grows.")
    private Axis growing;

    @Option(
            names = "--relaxed",
            description = "Match the other dimension by name, and fill what an input lacks with missing values.")
    private boolean relaxed;

    @Option(names = "--overwrite", description = "Replace the output if it exists.")
    private boolean overwrite;

    @Parameters(
            paramLabel = "IN... OUT",
            arity = "3..*",
            hideParamSyntax = true,
            description = "Two or more inputs, then the output.")
    private List<Path> files;

    @Override
    int run() {
        List<Path> inputs = files.subList(0, files.size() - 1);
        Path target = files.get(inputs.size());
        // A pattern such as s*.csv makes its last match the output.
        if (!overwrite && holdsData(outputFile(target))) {
            throw new Failure(target, "the output exists; if it is no input, replace it with --overwrite", null);
        }
        Output output = output(target, inputs, Stream.empty());
        Column combined;
        if (growing == Axis.ROWS) {
            List<Column> all = readAll(inputs, Column.class, "rows");
            // Lists and ranges have no second dimension to match, and their metadata columns are always filled in.
            combined = relaxed && all.stream().allMatch(TwoWay.class::isInstance)
                    ? Bioc.combineRowsRelaxed(
                            all.stream().map(TwoWay.class::cast).toList())
                    : Bioc.combine(all);
        } else {
            List<TwoWay> all = readAll(inputs, TwoWay.class, "rows and columns");
            combined = relaxed ? Bioc.combineColumnsRelaxed(all) : Bioc.combineColumns(withAllColumnData(all));
        }
        output.write(refine(output.file(), NamedList.of(combined)));
        return 0;
    }

    private static boolean holdsData(Path target) {
        File file = target.toFile();
        String[] entries = file.list();
        return !DescriptorPaths.isStandardOutput(target)
                && (entries == null ? file.isFile() && file.length() > 0 : entries.length > 0);
    }

    /** Each format brings column data of its own, such as "Sample", which is no reason to refuse its cells. */
    private List<TwoWay> withAllColumnData(List<TwoWay> all) {
        if (!all.stream().allMatch(SummarizedExperiment.class::isInstance)) {
            return all;
        }
        List<SummarizedExperiment> experiments =
                all.stream().map(SummarizedExperiment.class::cast).toList();
        BiocFrame union = Bioc.combineRowsRelaxed(experiments.stream()
                .map(each -> Bioc.head(each.columnData(), 0))
                .toList());
        List<TwoWay> filled = new ArrayList<>();
        for (SummarizedExperiment each : experiments) {
            StringList lacking = Bioc.setDiff(
                    union.columnNames().values(),
                    each.columnData().columnNames().values());
            if (lacking.length() > 0) {
                note(files.get(filled.size()) + " has no column data " + String.join(", ", lacking)
                        + ", so its cells get missing values there");
            }
            filled.add(
                    lacking.length() == 0
                            ? each
                            : each.withColumnData(Bioc.combineRowsRelaxed(each.columnData(), union)));
        }
        return filled;
    }

    private <C> List<C> readAll(List<Path> inputs, Class<C> type, String needs) {
        List<C> all = new ArrayList<>();
        for (Path input : inputs) {
            Object value = only(input, readAsItIs(input, experiment.classToRead(Object.class), options -> options));
            if (value instanceof RNode node) {
                // Asking for rows opens an object that only the class rules know.
                value = only(
                        input,
                        RObject.of(node).canBe(BiocFrame.class)
                                ? readAsItIs(input, BiocFrame.class, options -> options)
                                : readAsItIs(input, Object.class, options -> options.withRows(Subscript.all())));
            }
            if (value instanceof RNode node) {
                RObject view = RObject.of(node);
                throw new Failure(
                        input,
                        "objects of class " + String.join(", ", view.classes()) + " do not combine"
                                + (view.canBe(SingleCellExperiment.class)
                                        ? "; first convert each with --as sce"
                                        : "; first take a part with convert --part"),
                        null);
            } else if (!type.isInstance(value)) {
                throw new Failure(input, "the object has no " + needs + " to combine", null);
            }
            all.add(type.cast(value));
        }
        return all;
    }
}
