package org.biocj.rds.foreign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.TwoWay;

/** Converts Biobase's eSet family, such as ExpressionSet. */
final class ESets {
    private ESets() {}

    static boolean isESet(NodeReader in) {
        return in.node() instanceof RS4 && in.has("assayData", "phenoData");
    }

    static SummarizedExperiment convert(NodeReader in, ConversionLosses losses) {
        TrackedSlots slots = new TrackedSlots(in);
        Map<String, NodeReader> stored = slots.elements("assayData");
        Map<String, TwoWay> assays = new LinkedHashMap<>();
        // An environment has no order, and the first assay is the one that R's functions take.
        Stream.concat(Stream.of("exprs"), stored.keySet().stream()).distinct().forEach(name -> {
            NodeReader assay = stored.get(name);
            if (assay != null && assay.value() instanceof TwoWay values) {
                assays.put(name, values);
            } else if (assay != null) {
                losses.leave("assay " + name + " (" + TrackedSlots.className(assay) + ")");
            }
        });
        Optional<TwoWay> first = assays.values().stream().findFirst();
        BiocFrame rows = annotations(
                slots, "featureData", first.map(assay -> numbered(assay.rowNames(), assay.rowCount())), losses);
        BiocFrame columns = annotations(
                slots, "phenoData", first.map(assay -> numbered(assay.columnNames(), assay.columnCount())), losses);
        assays.replaceAll((name, assay) -> aligned(name, assay, rows.rowNames(), columns.rowNames(), losses));
        NamedList.Builder metadata = NamedList.builder();
        for (String name : List.of("experimentData", "annotation", "protocolData")) {
            slots.take(name).ifPresent(slot -> metadata.add(name, slot.value()));
        }
        slots.leaveRest("", losses);
        return SummarizedExperiment.of(rows, columns)
                .withAssays(NamedList.copyOf(assays))
                .withMetadata(metadata.build());
    }

    /** Biobase calls what has no name by its number. */
    private static Names numbered(Names names, int count) {
        return names.isPresent()
                ? names
                : Names.copyOf(IntStream.rangeClosed(1, count)
                        .mapToObj(Integer::toString)
                        .toList());
    }

    private static TwoWay aligned(String name, TwoWay assay, Names rows, Names columns, ConversionLosses losses) {
        TwoWay result = assay;
        if (assay.rowNames().isPresent()) {
            Positions positions = NameAlignment.positions(name, rows, assay.rowNames());
            NameAlignment.account(name, positions, "feature", losses);
            result = result.take(positions);
        }
        if (assay.columnNames().isPresent()) {
            Positions positions = NameAlignment.positions(name, columns, assay.columnNames());
            NameAlignment.account(name, positions, "sample", losses);
            result = result.takeColumns(positions);
        }
        return result;
    }

    /** An AnnotatedDataFrame, whose descriptions of the variables become the frame's column data. */
    private static BiocFrame annotations(
            TrackedSlots slots, String name, Optional<Names> ofAssay, ConversionLosses losses) {
        Optional<NodeReader> annotated = slots.take(name);
        Optional<NodeReader> data = annotated.flatMap(in -> in.peek("data"));
        Optional<BiocFrame> own = data.map(in -> in.value(BiocFrame.class));
        Names names = own.filter(frame -> frame.rowNames().length() > 0 || ofAssay.isEmpty())
                .map(frame -> numbered(frame.rowNames(), frame.rowCount()))
                .orElseGet(() -> ofAssay.orElse(Names.of()));
        BiocFrame frame = NameAlignment.frame(name, data, names, losses);
        return annotated
                .flatMap(in -> in.peek("varMetadata"))
                .map(in -> in.value(BiocFrame.class))
                .map(labels ->
                        frame.withColumnData(labels.withRowNames(Names.NONE).withExtras(Extras.NONE)))
                .orElse(frame);
    }
}
