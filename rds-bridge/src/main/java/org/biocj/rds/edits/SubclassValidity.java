package org.biocj.rds.edits;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RString;
import org.biocj.utils.Bioc;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Text;

/** What R's subclasses demand of the parts that Java models. An edit can break that, and the subclass then has to go. */
final class SubclassValidity {
    private static final Set<String> STORAGE_TYPES = Set.of("logical", "integer", "double", "character");

    private static final Set<String> NEVER_EMPTY = Set.of("otu_table", "taxonomyTable", "sample_data", "marker_table");

    /** Why a class would be refused, or would mislead, in R. */
    record Fault(String className, String why) {
        ExtraSlots mend(ExtraSlots extra, EditLosses losses) {
            return extra.keeping(extra.subclass().withoutAny(className::equals, extra.lineage()), why, losses);
        }
    }

    private SubclassValidity() {}

    /** What the value alone shows. An object that had such a fault when it was read goes back with it. */
    static Optional<Fault> fault(Object value, ExtraSlots extra, List<Object> notes) {
        List<String> classes = extra.subclass().names();
        if (classes.isEmpty()) {
            return Optional.empty();
        }
        Optional<String> why = Optional.empty();
        if (value instanceof TwoWay table && NEVER_EMPTY.contains(classes.get(0))) {
            why = Optional.of("it needs a row and a column")
                    .filter(empty -> table.rowCount() == 0 || table.columnCount() == 0);
        } else if (value instanceof IRanges ranges && classes.contains("NormalIRanges") && !isNormal(ranges)) {
            why = Optional.of("the ranges are no longer in order, apart and not empty");
        } else if (value instanceof GRanges ranges) {
            why = ofStrands(ranges, extra.lineage());
        } else if (value instanceof SummarizedExperiment experiment) {
            why = ofExperiment(experiment, extra);
        } else if (value instanceof NamedList list) {
            why = ofList(list, classes, notes);
        } else if (value instanceof BiocFrame frame && classes.contains("sf") && !hasGeometry(frame, extra)) {
            return Optional.of(new Fault("sf", "it needs its column of geometries"));
        }
        return why.map(reason -> new Fault(classes.get(0), reason));
    }

    /** What only the written node shows. */
    static Optional<Fault> faultOnWriting(Object value, RNode node, ExtraSlots extra, Map<String, String> inner) {
        List<String> classes = extra.subclass().names();
        if (classes.isEmpty()) {
            return Optional.empty();
        }
        String last = classes.get(classes.size() - 1);
        if (STORAGE_TYPES.contains(last)
                && UnclaimedParts.isEdited(value, Along.ROWS)
                && !last.equals(node.typeName())) {
            return Optional.of(new Fault(last, "the values are no longer " + last));
        }
        boolean typedList = value instanceof NamedList
                && extra.slot("elementType")
                        .map(SubclassValidity::node)
                        .filter(type -> !type.equals(RString.of("ANY")))
                        .isPresent();
        if (typedList && UnclaimedParts.isEdited(value, Along.COLUMNS)) {
            return Optional.of(new Fault(classes.get(0), "its elements may be of another class now"));
        }
        return inner.entrySet().stream()
                .filter(slot -> extra.lineage().demands(classes.get(0), slot.getKey()))
                .filter(slot -> !Nodes.classes(
                                node.attributes().get(slot.getKey()).orElse(RNull.INSTANCE))
                        .contains(slot.getValue()))
                .findFirst()
                .map(slot -> new Fault(classes.get(0), "slot " + slot.getKey() + " is no longer a " + slot.getValue()));
    }

    private static RNode node(Slot slot) {
        return slot instanceof ReadSlot read ? read.node() : RNull.INSTANCE;
    }

    private static boolean isNormal(IRanges ranges) {
        IntegerList starts = ranges.starts();
        IntegerList widths = ranges.widths();
        return IntStream.range(0, ranges.length())
                .allMatch(i -> widths.getOrElse(i, 0) > 0
                        && (i == 0 || starts.get(i) > (long) starts.get(i - 1) + widths.get(i - 1)));
    }

    private static Optional<String> ofStrands(GRanges ranges, ClassLineage lineage) {
        String refused =
                lineage.knows("VRanges") ? "-" : lineage.knows("TxFeatures") || lineage.knows("SGFeatures") ? "*" : "";
        return Optional.of("it allows no strand " + refused)
                .filter(why -> ranges.strands().runValues().asList().contains(refused));
    }

    private static Optional<String> ofList(NamedList list, List<String> classes, List<Object> notes) {
        for (Object note : notes) {
            if (note instanceof ClassNotes.Fields fields
                    && (list.length() < fields.count()
                            || !Bioc.isIn(fields.names().values(), list.names().values())
                                    .allTrue())) {
                return Optional.of("it needs all the fields that it had");
            }
        }
        return Optional.of("its elements need distinct names")
                .filter(why -> classes.contains("MotifList")
                        && Bioc.duplicated(list.names().values()).anyTrue());
    }

    private static boolean hasGeometry(BiocFrame frame, ExtraSlots extra) {
        String name = extra.slot("sf_column").map(SubclassValidity::node).orElse(RNull.INSTANCE) instanceof RString text
                        && text.length() == 1
                ? text.values().cell(0)
                : "";
        return frame.columnNames().contains(name)
                && UnclaimedParts.subclass(frame.column(name)).startsWith("sfc");
    }

    private static Optional<String> ofExperiment(SummarizedExperiment experiment, ExtraSlots extra) {
        ClassLineage lineage = extra.lineage();
        Names assays = experiment.assays().names();
        if (lineage.knows("DESeqDataSet")) {
            return ofCounts(experiment)
                    .or(() -> extra.slot("design").flatMap(design -> ofDesign(node(design), experiment.columnData())));
        } else if (lineage.knows("BSseq") && !(assays.contains("M") && assays.contains("Cov"))) {
            return Optional.of("it needs the assays \"M\" and \"Cov\"");
        } else if (extra.subclass().names().contains("SGFeatureCounts")
                && !(assays.contains("counts") && assays.contains("FPKM"))) {
            return Optional.of("it needs the assays \"counts\" and \"FPKM\"");
        } else if (lineage.knows("SpatialExperiment")
                && !experiment.columnData().columnNames().contains("sample_id")) {
            return Optional.of("it needs a column \"sample_id\"");
        }
        return Optional.empty();
    }

    /** Counts that are not in memory are taken on trust, since they may have to be read from a file. */
    private static Optional<String> ofCounts(SummarizedExperiment experiment) {
        Object assay = experiment.assaysAsGiven().getOrNull("counts");
        boolean fit = assay instanceof DenseMatrix dense
                ? dense.values() instanceof IntegerList counts
                        && IntStream.range(0, counts.length()).allMatch(i -> counts.getOrElse(i, -1) >= 0)
                : assay instanceof Matrix matrix && !matrix.isSparse() && matrix.valueType() == ValueType.INTEGER;
        return fit
                ? Optional.empty()
                : Optional.of("it needs a dense assay \"counts\" of integers, none missing or negative");
    }

    private static Optional<String> ofDesign(RNode design, BiocFrame samples) {
        return Formulas.variables(design).stream()
                .filter(name -> !samples.columnNames().contains(name) || samples.column(name) instanceof StringList)
                .findFirst()
                .map(name -> "its design needs a column " + Text.quote(name) + " that is not text");
    }
}
