package org.biocj.frame;

import java.util.List;
import java.util.stream.IntStream;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Inputs;
import org.biocj.utils.Names;
import org.biocj.utils.combine.Alignment;

/** Combines frames by row and by column. The result has the first frame's metadata. */
final class FrameBinding {
    private FrameBinding() {}

    static BiocFrame byRow(Inputs<BiocFrame> given) {
        Inputs<BiocFrame> inputs = shapeBlanks(given);
        Alignment alignment =
                Alignment.of(inputs.list().stream().map(BiocFrame::columnNames).toList());
        if (!inputs.isRelaxed()) {
            alignment.requireComplete(inputs, "column");
        }
        Inputs<BiocFrame> aligned = inputs.map(frame -> frame.takeColumns(alignment.positionsIn(frame.columnNames())));
        Names names = alignment.union();
        List<Column> columns = IntStream.range(0, names.length())
                .mapToObj(i -> aligned.<Column>part(
                                "column", String.valueOf(names.getOrNull(i)), frame -> frame.column(i))
                        .combineRows())
                .toList();
        BiocFrame first = aligned.first();
        return new BiocFrame(
                inputs.totalLength(),
                columns,
                names,
                inputs.combineNames(BiocFrame::rowNames, BiocFrame::rowCount),
                List.of(),
                first.columnData(),
                first.metadata(),
                Extras.combine(Along.ROWS, aligned));
    }

    /** A frame with neither rows nor columns fits any other, as in R, so that a loop can start from one. */
    private static Inputs<BiocFrame> shapeBlanks(Inputs<BiocFrame> inputs) {
        if (inputs.list().stream().noneMatch(FrameBinding::isBlank)) {
            return inputs;
        }
        BiocFrame model = inputs.list().stream()
                .filter(frame -> !isBlank(frame))
                .findFirst()
                .orElse(inputs.first());
        BiocFrame shaped = Bioc.head(model, 0);
        return inputs.map(frame -> isBlank(frame) && !isBlank(model)
                ? shaped.withMetadata(frame.metadata().length() > 0 ? frame.metadata() : model.metadata())
                        .withExtras(shaped.extras().withLossesOf(frame.extras().afterConversion("part of another")))
                : frame);
    }

    private static boolean isBlank(BiocFrame frame) {
        return frame.rowCount() == 0 && frame.columnCount() == 0;
    }

    static BiocFrame byColumn(Inputs<BiocFrame> given) {
        Inputs<BiocFrame> inputs = given.isRelaxed() ? alignRows(given) : given;
        int rowCount = inputs.requireSame("row", BiocFrame::rowCount);
        BiocFrame first = inputs.first();
        List<Column> columns = inputs.list().stream()
                .flatMap(frame -> frame.columns().stream())
                .toList();
        Names rowNames = inputs.list().stream()
                .map(BiocFrame::rowNames)
                .filter(Names::isPresent)
                .findFirst()
                .orElse(Names.NONE);
        BiocFrame columnData = inputs.list().stream().anyMatch(BiocFrame::hasColumnData)
                ? inputs.part("column data", BiocFrame::columnData).relaxed().combineRows()
                : null;
        return new BiocFrame(
                rowCount,
                columns,
                inputs.combineNames(BiocFrame::columnNames, BiocFrame::columnCount),
                rowNames,
                inputs.list().stream()
                        .flatMap(frame -> frame.mergedRows().stream())
                        .toList(),
                columnData,
                first.metadata(),
                Extras.combine(Along.COLUMNS, inputs));
    }

    private static Inputs<BiocFrame> alignRows(Inputs<BiocFrame> inputs) {
        Alignment alignment = Alignment.of(inputs, "row", BiocFrame::rowNames, BiocFrame::rowCount);
        return inputs.map(
                frame -> frame.take(alignment.positionsIn(frame.rowNames())).withRowNames(alignment.union()));
    }
}
