package org.biocj.rds.variants;

import java.util.Map;
import java.util.Optional;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.experiments.Variants;
import org.biocj.experiments.VcfHeader;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.CompressedStringList;
import org.biocj.lists.Partitioning;
import org.biocj.ranges.GRanges;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.bioc.DFrameMapping;
import org.biocj.rds.bioc.ExperimentMapping;
import org.biocj.rds.bioc.GRangesMapping;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;

/** VariantAnnotation's CollapsedVCF and ExpandedVCF: a ranged experiment with the slots fixed and info. */
public final class VcfMapping implements Mapping<Variants> {
    private static final String INFO = "INFO";
    private static final String HEADER = "header";
    private static final Names MODELLED = Names.of("REF", "ALT", "QUAL", "FILTER", INFO);

    /** R may keep copies of the fixed fields among the ranges' columns, and names on a frame of no INFO fields. */
    private record Layout(
            FixedFields fixed,
            BiocFrame ownRowData,
            BiocFrame info,
            CallArrays arrays,
            Names assays,
            boolean hadMissingNames) {}

    @Override
    public Class<Variants> type() {
        return Variants.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        if (!in.has("fixed", "info")
                || in.has("int_colData")
                || !new ExperimentMapping().reads(in)
                || in.peek("rowRanges").filter(new GRangesMapping()::reads).isEmpty()) {
            return false;
        }
        Names fixed = Vectors.names(
                in.peek("fixed").flatMap(frame -> frame.peek("listData")).flatMap(list -> list.peek("names")));
        return fixed.contains("REF")
                && (fixed.contains("ALT") || !in.classes().contains("ExpandedVCF"))
                && Bioc.isIn(fixed.values(), MODELLED.values()).allTrue();
    }

    @Override
    public Variants read(NodeReader in) {
        in.claimClass("CollapsedVCF", "ExpandedVCF");
        SummarizedExperiment plain = new ExperimentMapping().read(in);
        FixedFields fixed = new FixedFields(in.slot("fixed").value(BiocFrame.class));
        BiocFrame info = in.slot("info").value(BiocFrame.class);
        BiocFrame data = withoutCopies(plain.rowData(), fixed.asRead());
        for (ColumnPart field : fixed.decode().parts()) {
            data = data.withColumn(String.valueOf(field.name()), field.values());
        }
        CallArrays arrays = CallArrays.of(plain.assaysAsGiven(), in.classes().contains("ExpandedVCF"));
        in.remember(new Layout(
                fixed,
                plain.rowData(),
                info,
                arrays,
                plain.assaysAsGiven().names(),
                plain.rowNames().values().hasMissing()));
        return Variants.from(plain.withRowData(data).withAssays(CallArrays.decode(plain.assaysAsGiven())))
                .withInfo(info.columnCount() == 0 ? BiocFrame.empty(plain.rowCount()) : info);
    }

    /** A column that only shares the name of a field gets another. */
    private static BiocFrame withoutCopies(BiocFrame own, BiocFrame fixed) {
        BiocFrame data = own;
        for (String name : MODELLED.values()) {
            while (data.columnNames().contains(name)) {
                data = fixed.columnNames().contains(name) && fixed.column(name).equals(data.column(name))
                        ? data.withoutColumns(name)
                        : data.renameColumn(name, name + "_");
            }
        }
        return data;
    }

    @Override
    public RNode write(Variants variants, NodeWriter out) {
        Optional<Layout> layout = out.recall(Layout.class);
        BiocFrame own = variants.rowData()
                .withoutColumns(Bioc.intersect(
                                MODELLED.values(),
                                variants.rowData().columnNames().values())
                        .toArray());
        BiocFrame ownAsRead = layout.filter(read -> read.ownRowData().columnCount() >= own.columnCount()
                        && !read.ownRowData().equals(own)
                        && withoutCopies(read.ownRowData(), read.fixed().asRead())
                                .equals(own)
                        && read.fixed().decode().equals(variants.fixed()))
                .map(Layout::ownRowData)
                .orElse(own);
        VcfHeader header = layout.filter(read -> hasNoNewFields(variants, read)).isPresent()
                ? variants.header()
                : variants.completeHeader();
        NamedList assays = layout.map(Layout::arrays).orElse(CallArrays.NONE).encode(variants, header);
        GRanges ranges = variants.ranges()
                .withNames(names(variants, layout))
                .withElementMetadata(ownAsRead.withRowNames(Names.NONE));
        SummarizedExperiment plain = SummarizedExperiment.of(
                        ownAsRead.withRowNames(ranges.names()), variants.columnData())
                .withAssays(assays)
                .withRowRanges(ranges)
                .withMetadata(metadata(variants, header, layout.isEmpty(), out))
                .withExtras(variants.extras());
        RS4 slots = out.s4(variants.isExpanded() ? "ExpandedVCF" : "CollapsedVCF", "VariantAnnotation")
                .slot("fixed", frame("fixed", FixedFields.encode(variants.fixed(), layout.map(Layout::fixed)), out))
                .slot("info", frame("info", info(variants, header, layout), out))
                .build();
        RS4 object = (RS4) new ExperimentMapping().write(plain, out);
        Attributes all = object.attributes();
        for (Map.Entry<String, RNode> slot : slots.attributes().asMap().entrySet()) {
            all = all.with(slot.getKey(), slot.getValue());
        }
        return object.withAttributes(all);
    }

    private static RNode frame(String slot, BiocFrame frame, NodeWriter out) {
        return out.write("@" + slot, frame, new DFrameMapping());
    }

    private static boolean hasNoNewFields(Variants variants, Layout read) {
        return Bioc.isIn(
                                variants.info().columnNames().values(),
                                read.info().columnNames().values())
                        .allTrue()
                && Bioc.isIn(
                                variants.assaysAsGiven().names().values(),
                                read.assays().values())
                        .allTrue();
    }

    /** R keeps the samples of the file in the header, whatever becomes of the columns. */
    private static NamedList metadata(Variants variants, VcfHeader header, boolean isNew, NodeWriter out) {
        if (header.lines().isEmpty() && !isNew) {
            return variants.metadata();
        }
        return variants.metadata()
                .with(HEADER, out.write("@metadata$header", header, new VcfHeaderMapping(variants.columnNames())));
    }

    /** R would write a missing name as the ID "NA", so such a variant is named as readVcf does. */
    private static Names names(Variants variants, Optional<Layout> layout) {
        Names ids = variants.rowNames();
        if (ids.isPresent()
                ? !ids.values().hasMissing()
                        || layout.filter(Layout::hadMissingNames).isPresent()
                : layout.isPresent()) {
            return ids;
        }
        GRanges ranges = variants.ranges();
        Factor sequences = ranges.sequences().decode();
        IntegerList starts = ranges.ranges().starts();
        XStringSet ref = variants.ref();
        CompressedStringList alt = variants.alt();
        Partitioning parts = alt.partitioning();
        return Names.from(StringList.generate(variants.rowCount(), row -> {
            String id = ids.getOrNull(row);
            return id != null
                    ? id
                    : sequences.cell(row) + ":" + starts.cell(row) + "_"
                            + ref.letters().getOrNull(row) + "/"
                            + (parts.start(row) == parts.end(row)
                                    ? "."
                                    : alt.unlist().getOrNull(parts.start(row)));
        }));
    }

    private static BiocFrame info(Variants variants, VcfHeader header, Optional<Layout> layout) {
        BiocFrame info = variants.info();
        Optional<BiocFrame> asRead = layout.map(Layout::info).filter(read -> read.rowCount() == variants.rowCount());
        if (info.columnCount() == 0) {
            return asRead.filter(read -> read.columnCount() == 0).orElse(BiocFrame.empty(variants.rowCount()));
        }
        Map<String, VcfHeader.Field> declared = header.info();
        Partitioning alleles = variants.alt().partitioning();
        for (ColumnPart field : info.parts()) {
            if (field.name() != null
                    && field.values() instanceof CompressedList<?> lists
                    && lists.lengths().hasMissing()) {
                info = info.withColumn(field.name(), Padding.ofAbsent(lists, declared.get(field.name()), alleles, 1));
            }
        }
        return asRead.isPresent() && !UnclaimedParts.isEdited(variants, Along.ROWS)
                ? info.withRowNames(asRead.get().rowNames())
                : info;
    }
}
