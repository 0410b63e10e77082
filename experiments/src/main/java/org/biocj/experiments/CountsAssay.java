package org.biocj.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.utils.BooleanList;
import org.biocj.utils.NumberList;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Rle;
import org.biocj.utils.Setting;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/**
 * The assay of an experiment that holds counts, found by its name and its values.
 *
 * <pre>{@code
 * Matrix values = DenseMatrix.of(2, 2, DoubleList.of(0, 3, 1, 7));
 * SummarizedExperiment cells = SummarizedExperiment.of("X", values.map(count -> count - 2.5)).withAssay("raw_counts", values);
 * String name = CountsAssay.of(cells).name(); // raw_counts
 * }</pre>
 *
 * <p>Whole numbers are counts, and so are estimates with fractions. Log values, values scaled by depth (TPM, CPM, FPKM),
 * intensities and negative values are not. Only the first columns of an assay are read, so a lazy matrix stays lazy.
 */
public final class CountsAssay {
    private static final String RAW = "raw";
    private static final Setting CHOICE = Setting.option("withAssay", "NAME");
    private static final Pattern USUAL_NAMES = Pattern.compile("(?i)X|matrix|raw(.?(X|data))?|.*(count|umi).*");
    private static final Pattern NAMES_OF_OTHER_VALUES = Pattern.compile("(?i).*(log|norm(?<!unnorm)|tpm|cpm|[fr]pkm"
            + "|scale|vst|resid|imput|intensit|length|unspliced|ambiguous|nascent).*");

    /** Where counts are looked for, in this order. */
    private enum Place {
        COUNTS,
        USUAL_NAME,
        RAW,
        SPLICED,
        OTHER_NAME
    }

    private final SummarizedExperiment holder;
    private final int position;
    private final boolean inRaw;
    private @Nullable Matrix values;
    private @Nullable ValueSample sample;

    private CountsAssay(SummarizedExperiment holder, int position, boolean inRaw) {
        this.holder = holder;
        this.position = position;
        this.inRaw = inRaw;
    }

    /**
     * Finds the counts. Among the assays whose values are counts, it takes "counts"; or else one with a usual name, such as
     * "X" or "raw_counts"; or else that of the alternative experiment "raw", where scanpy keeps them; or else "spliced"; or
     * else any whose name does not speak of other values, as "tpm" does.
     *
     * @throws ProblemException a doubt, if no assay holds counts, or two of equal standing do and they differ
     */
    public static CountsAssay of(SummarizedExperiment experiment) {
        List<CountsAssay> all = assaysOf(experiment);
        List<CountsAssay> best = best(all);
        if (best.size() == 1) {
            return best.get(0);
        } else if (all.isEmpty()) {
            throw new IllegalArgumentException("counts are needed, but the experiment has no assay of numbers");
        }
        String cause = best.isEmpty()
                ? all.stream()
                        .map(assay -> assay + " has " + assay.objection().orElseThrow())
                        .collect(Collectors.joining(", and ", "no assay holds counts: ", ""))
                : best.stream()
                        .map(CountsAssay::toString)
                        .collect(Collectors.joining(" and ", "", " may each hold the counts, and they differ"));
        throw Problem.doubt(cause)
                .withRemedy("if an assay has the counts, name it with %s", CHOICE)
                .exception();
    }

    /** As {@link #of}, but empty where that has a doubt. */
    public static Optional<CountsAssay> find(SummarizedExperiment experiment) {
        List<CountsAssay> best = best(assaysOf(experiment));
        return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
    }

    /**
     * The assay that a user says has the counts. That settles an odd name, or odd values, but not both. Whole numbers that
     * are not negative always pass, so rounding gets any true counts through.
     *
     * @throws ProblemException if the values prove to be no counts, or have fractions under a name such as "tpm"
     */
    public static CountsAssay named(SummarizedExperiment experiment, String name) {
        CountsAssay assay =
                new CountsAssay(experiment, experiment.assaysAsGiven().names().positionOf("the assays", name), false);
        boolean oddName = assay.isNamedAsOther()
                || (assay.place() == Place.OTHER_NAME && assay.sample().oddity().isPresent());
        Optional<String> objection = assay.sample()
                .disproof()
                .or(() -> oddName && !assay.sample().isLargelyWhole() ? assay.objection() : Optional.empty());
        if (objection.isPresent()) {
            throw Problem.of(Problem.Kind.INVALID, "counts are needed, but " + assay + " has " + objection.get())
                    .withRemedy("name another with %s, or round these if they are counts after all", CHOICE)
                    .exception();
        }
        return assay;
    }

    /** Whether the assay at this position holds counts, by its name and its values, whatever the others hold. */
    public static boolean holdsCounts(SummarizedExperiment experiment, int position) {
        CountsAssay assay = new CountsAssay(experiment, position, false);
        return assay.holdsNumbers() && assay.objection().isEmpty();
    }

    /** The assay's name, or "" if it has none. */
    public String name() {
        return Objects.requireNonNullElse(holder.assaysAsGiven().names().getOrNull(position), "");
    }

    /** The assay's position among those of its {@link #experiment}. */
    public int position() {
        return position;
    }

    /** Whether the assay is in the alternative experiment "raw", which has the same columns but may have more rows. */
    public boolean isInRaw() {
        return inRaw;
    }

    /** The experiment that has the assay: the one that was searched, or its "raw". */
    public SummarizedExperiment experiment() {
        return holder;
    }

    /** The counts, with the names of their {@link #experiment}. An assay that is a frame becomes a matrix. */
    public Matrix values() {
        if (values == null) {
            values = holder.assay(position, TwoWay.class) instanceof BiocFrame frame
                    ? DenseMatrix.fromFrame(frame)
                            .withRowNames(holder.rowNames())
                            .withColumnNames(holder.columnNames())
                    : holder.assay(position);
        }
        return values;
    }

    /** The assay as a message names it: "the assay X", or "raw". */
    @Override
    public String toString() {
        return inRaw ? RAW : "the assay " + (name().isEmpty() ? "without a name" : name());
    }

    private static List<CountsAssay> assaysOf(SummarizedExperiment experiment) {
        List<CountsAssay> all = new ArrayList<>(assaysOf(experiment, false));
        if (experiment instanceof SingleCellExperiment cells
                && cells.alternativeExperiments().names().contains(RAW)) {
            all.addAll(assaysOf(cells.alternativeExperiment(RAW), true));
        }
        return all;
    }

    private static List<CountsAssay> assaysOf(SummarizedExperiment holder, boolean inRaw) {
        return IntStream.range(0, holder.assaysAsGiven().length())
                .mapToObj(position -> new CountsAssay(holder, position, inRaw))
                .filter(CountsAssay::holdsNumbers)
                .toList();
    }

    /** The different counts at the first place that has any. Mere fractions give way to whole numbers at a usual place. */
    private static List<CountsAssay> best(List<CountsAssay> all) {
        List<CountsAssay> fractions = List.of();
        for (Place place : Place.values()) {
            if (place == Place.SPLICED && !fractions.isEmpty()) {
                break;
            }
            List<CountsAssay> here = all.stream()
                    .filter(assay -> assay.place() == place && assay.objection().isEmpty())
                    .toList();
            List<CountsAssay> sure = here.stream()
                    .filter(assay -> place == Place.COUNTS || assay.sample().isLargelyWhole())
                    .toList();
            if (!sure.isEmpty()) {
                return distinct(sure);
            }
            fractions = fractions.isEmpty() ? here : fractions;
        }
        return distinct(fractions);
    }

    private static List<CountsAssay> distinct(List<CountsAssay> assays) {
        CountsAssay first = assays.isEmpty() ? null : assays.get(0);
        return assays.stream()
                .filter(assay -> assay == first || (first != null && !assay.isCopyOf(first)))
                .toList();
    }

    /** Most assays that differ do so in their first columns, so only copies are read whole. */
    private boolean isCopyOf(CountsAssay other) {
        return (values().fastAxis() != other.values().fastAxis() || sample().hasSameValuesAs(other.sample()))
                && values().zip(other.values(), (a, b) -> Double.compare(a, b) == 0 ? 0 : 1)
                                .nonZeroCount()
                        == 0;
    }

    private Place place() {
        if (inRaw) {
            return Place.RAW;
        }
        return switch (name()) {
            case "counts" -> Place.COUNTS;
            case "spliced" -> Place.SPLICED;
            default -> USUAL_NAMES.matcher(name()).matches() ? Place.USUAL_NAME : Place.OTHER_NAME;
        };
    }

    private boolean holdsNumbers() {
        Object assay = holder.assaysAsGiven().getOrNull(position);
        return assay instanceof Matrix
                || (assay instanceof BiocFrame frame
                        && frame.columns().stream()
                                .map(column -> column instanceof Rle<?> runs ? runs.runValues() : column)
                                .allMatch(column -> column instanceof NumberList || column instanceof BooleanList));
    }

    private boolean isNamedAsOther() {
        return NAMES_OF_OTHER_VALUES.matcher(name()).matches();
    }

    /** What speaks against counts, to follow "has". */
    private Optional<String> objection() {
        if (isNamedAsOther()) {
            return Optional.of("the name of other values");
        } else if (place() != Place.COUNTS && values().valueType() == ValueType.BOOLEAN) {
            return Optional.of("true and false");
        }
        return sample().disproof()
                .or(sample()::oddity)
                .or(() -> place() == Place.OTHER_NAME && !name().isEmpty() && !sample().isLargelyWhole()
                        ? Optional.of("fractions, and no name of counts")
                        : Optional.empty());
    }

    private ValueSample sample() {
        if (sample == null) {
            sample = new ValueSample(values());
        }
        return sample;
    }
}
