package org.biocj.utils.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.biocj.experiments.CallValues;
import org.biocj.experiments.CountsAssay;
import org.biocj.experiments.Genotypes;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.experiments.Variants;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.GRanges;
import org.biocj.utils.NamedList;
import org.biocj.utils.Notices;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.files.Origin;
import org.biocj.utils.format.select.Conversions;
import org.biocj.utils.format.select.ForeignObjects;
import org.jspecify.annotations.Nullable;

/** Gives a value the class that a format is made for, where it has another that converts. */
final class Outgoing {
    private Outgoing() {}

    static Object fit(Object given, Format format, FormatOptions options) {
        if (format.foreignObjects(options).isPresent()) {
            return given;
        }
        Class<?> main = format.mainType();
        ForeignObjects foreign = FormatChoice.foreignObjects(options);
        Conversions conversions = new Conversions(foreign, options.request().tableSettings(), options.notices());
        Object value = given instanceof SummarizedExperiment experiment
                        && (main == BiocFrame.class || main == Matrix.class)
                        && options.request().assay().isPresent()
                ? Objects.requireNonNull(conversions.convertValues(
                        experiment.assay(options.request().assay().get(), TwoWay.class),
                        main == Matrix.class ? main : Object.class))
                : given;
        if (value instanceof Variants variants && main == SingleCellExperiment.class) {
            return withArrays(variants);
        } else if (SummarizedExperiment.class.isAssignableFrom(main)) {
            return experiment(value, format, conversions);
        } else if (value instanceof Variants && (main == BiocFrame.class || main == GRanges.class)) {
            return Objects.requireNonNull(conversions.convert(value, main));
        } else if (main == BiocFrame.class && value instanceof Coverage) {
            return Objects.requireNonNull(conversions.convert(value, GRanges.class));
        } else if (main != Matrix.class && !foreign.isForeign(value)) {
            // A writer of tables takes matrices and ranges too.
            return value;
        }
        try {
            return Objects.requireNonNull(conversions.convert(value, main == Matrix.class ? main : BiocFrame.class));
        } catch (ProblemException e) {
            // The settings that would settle a doubt are those of a read, which a write does not take.
            throw e.problem().kind() == Problem.Kind.DOUBT
                    ? new ProblemException(e.problem().withRemedy("read or select it as a matrix first"), e)
                    : e;
        }
    }

    /** The first batch tells whether the target is the input. What the read left out is known in full only after the last. */
    static void writeBatches(Batches<?> batches, Format format, Path target, FormatOptions options) throws IOException {
        batches.start();
        Object first = Objects.requireNonNull(batches.read());
        Notices guarded = Origin.guard(first, target, options.notices());
        FormatOptions once = options.withNotices(guarded.withoutRepeats());
        Queue<Object> waiting = new ArrayDeque<>(List.of(first));
        Batches<Object> fitted = new Batches<>(
                () -> {
                    Object batch = waiting.isEmpty() ? batches.read() : waiting.remove();
                    Origin.guard(first, target, options.notices());
                    return batch == null ? null : fit(batch, format, once);
                },
                batches);
        try {
            format.writeBatches(fitted, target, settings(format, once));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** A format that is not made for variants takes their fields of text as ordinary arrays. */
    private static Variants withArrays(Variants variants) {
        NamedList assays = variants.assaysAsGiven();
        List<@Nullable Object> arrays = new ArrayList<>(assays.asList());
        arrays.replaceAll(assay -> assay instanceof Genotypes calls
                ? calls.toArray()
                : assay instanceof CallValues<?> field && field.values() instanceof StringList
                        ? field.toArray()
                        : assay);
        return variants.withAssays(NamedList.copyOf(arrays).withNames(assays.names()));
    }

    /** Nobody has said that the value holds counts: a frame may be a sample sheet, and a matrix log values. */
    private static Object experiment(Object value, Format format, Conversions conversions) {
        if (value instanceof BiocFrame) {
            throw Problem.of(
                            Problem.Kind.INVALID,
                            "the format " + format.name() + " holds an experiment or a matrix, but this is a frame")
                    .withRemedy(
                            "if it holds counts, read it with %s", Setting.option("as", "SingleCellExperiment.class"))
                    .exception();
        } else if (value instanceof Matrix matrix) {
            SummarizedExperiment unnamed = SummarizedExperiment.of("X", matrix);
            boolean namesItsAssays = !format.settings().containsKey("assay");
            return namesItsAssays && CountsAssay.holdsCounts(unnamed, 0)
                    ? SummarizedExperiment.of("counts", matrix)
                    : unnamed;
        }
        return Objects.requireNonNull(conversions.convert(value, SummarizedExperiment.class));
    }

    /** The options, with the chosen assay as the setting of a format that holds one above the others. */
    static FormatOptions settings(Format format, FormatOptions options) {
        return options.request()
                .assay()
                .filter(name -> format.settings().containsKey("assay"))
                .map(name -> options.withSetting("assay", name))
                .orElse(options);
    }
}
