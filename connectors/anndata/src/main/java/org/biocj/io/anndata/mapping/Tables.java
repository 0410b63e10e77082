package org.biocj.io.anndata.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.elements.Slots;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;

/** Frames as tables of flat columns, and back. */
final class Tables {
    /** A column's position in its frame. */
    static final String AT = "at";

    private static final String METADATA = "metadata";
    private static final String COLUMN_DATA = "columnData";
    private static final String COLUMN_NAMES = "columnNames";

    private Tables() {}

    /** A column that is to go back to a position of a frame. */
    record Placed(int at, ColumnPart column) {}

    /** Flattens the columns at these positions, after what the flattener has already. */
    static Restated flatten(BiocFrame frame, IntPredicate isWanted, Flattener flat, String path, Omissions omissions) {
        omissions.leaveExtras(path, frame);
        List<Hint> parts = new ArrayList<>();
        for (int i : IntStream.range(0, frame.columnCount()).filter(isWanted).toArray()) {
            String name = frame.columnNames().getOrNull(i);
            if (!Flattener.takes(frame.column(i))) {
                omissions.leave(path + "/" + name, frame.column(i));
                continue;
            }
            Hint hint = flat.add(name == null || name.isEmpty() ? String.valueOf(i + 1) : name, frame.column(i));
            if (name == null || !hint.equals(Hint.NONE.with(Hint.KEY, name))) {
                parts.add(hint.with(Hint.NAME, name).with(AT, i));
            }
        }
        boolean namesIndex = frame.metadata().names().contains(Slots.INDEX_NAME)
                && frame.metadata().getOrNull(Slots.INDEX_NAME) instanceof StringList name
                && name.length() == 1
                && !name.hasMissing();
        BiocFrame table = BiocFrame.fromParts(frame.rowCount(), flat.vectors()).withRowNames(frame.rowNames());
        if (namesIndex) {
            table = table.withMetadata(
                    NamedList.EMPTY.with(Slots.INDEX_NAME, frame.metadata().getOrNull(Slots.INDEX_NAME)));
        }
        Hint hint = annotations(
                namesIndex ? frame.withMetadata(frame.metadata().without(Slots.INDEX_NAME)) : frame, path, omissions);
        return new Restated(
                Forms.carried(frame, table),
                hint.withParts(parts).with(Hint.UNNAMED, !frame.rowNames().isPresent()));
    }

    /** Flattens all columns. */
    static Restated flatten(BiocFrame frame, Keys keys, String path, Omissions omissions) {
        return flatten(frame, i -> true, Flattener.forTable(path, frame.rowNames(), keys, omissions), path, omissions);
    }

    /** Without the index that was made up for a table, as long as that still consists of numbers. */
    static BiocFrame unnamed(BiocFrame table, Hint hint) {
        return hint.has(Hint.UNNAMED) && Keys.present(table.rowNames()).allMatch(Tables::isCount)
                ? table.withRowNames(Names.NONE)
                : table;
    }

    private static boolean isCount(String name) {
        return !name.isEmpty() && name.chars().allMatch(letter -> letter >= '0' && letter <= '9');
    }

    /** The frame that a table stood for, with further columns. Those whose hints are no longer true stay flat. */
    static BiocFrame restore(BiocFrame table, Hint hint, List<Placed> further) {
        List<Placed> placed = new ArrayList<>(further);
        Set<String> used = new HashSet<>();
        for (Hint part : hint.parts()) {
            Hint.attempt(() -> Flattener.restore(part, table)).ifPresent(column -> {
                placed.add(new Placed(part.number(AT), new ColumnPart(part.nameOr(""), column)));
                Flattener.keysOf(part).forEach(used::add);
            });
        }
        BiocFrame frame = table;
        if (!placed.isEmpty()) {
            List<ColumnPart> columns = new ArrayList<>(without(table, used).parts());
            placed.sort(Comparator.comparingInt(Placed::at));
            placed.forEach(each -> columns.add(Math.max(0, Math.min(each.at(), columns.size())), each.column()));
            frame = Forms.carried(
                    table,
                    BiocFrame.fromParts(table.rowCount(), columns)
                            .withRowNames(table.rowNames())
                            .withMetadata(table.metadata()));
        }
        BiocFrame bare = frame;
        return Hint.attempt(() -> annotated(bare, hint)).orElse(bare);
    }

    static BiocFrame without(BiocFrame table, Set<String> keys) {
        return table.takeColumns(Bioc.which(BooleanList.generate(
                table.columnCount(),
                i -> false,
                i -> !keys.contains(table.columnNames().get(i)))));
    }

    /** What a frame says of itself and of its columns. */
    static Hint annotations(BiocFrame frame, String path, Omissions omissions) {
        Hint hint = metadata(frame.metadata(), path, omissions);
        return frame.columnData().columnCount() == 0
                ? hint
                : hint.with(COLUMN_NAMES, frame.columnNames().values())
                        .with(
                                COLUMN_DATA,
                                JsonValues.write(frame.columnData().withRowNames(Names.NONE), path, omissions));
    }

    static BiocFrame annotated(BiocFrame frame, Hint hint) {
        BiocFrame result =
                hint.has(METADATA) ? frame.withMetadata(Bioc.combine(frame.metadata(), metadata(hint))) : frame;
        if (!hint.has(COLUMN_DATA)) {
            return result;
        }
        StringList described = JsonCells.strings(hint.list(COLUMN_NAMES));
        BiocFrame data = Hint.as(JsonValues.read(hint.get(COLUMN_DATA)), BiocFrame.class);
        StringList present = frame.columnNames().values();
        return result.withColumnData(described.equals(present) ? data : data.take(Bioc.match(present, described)));
    }

    static Hint metadata(NamedList metadata, String path, Omissions omissions) {
        return metadata.length() == 0
                ? Hint.NONE
                : Hint.NONE.with(METADATA, JsonValues.write(metadata, "the metadata of " + path, omissions));
    }

    static NamedList metadata(Hint hint) {
        return hint.has(METADATA) ? Hint.as(JsonValues.read(hint.get(METADATA)), NamedList.class) : NamedList.EMPTY;
    }
}
