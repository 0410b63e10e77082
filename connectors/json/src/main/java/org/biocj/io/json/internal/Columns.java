package org.biocj.io.json.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.biocj.frame.BiocFrame;
import org.biocj.io.json.internal.ColumnCollector.Kind;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Utf8Strings;

/** Makes columns of the collectors of successive blocks, as if one collector had seen all the records. */
final class Columns {
    private static final int ROWS_WORTH_THREADS = 1 << 16;

    /** A collector, and the row of the column at which its own rows begin. */
    record Part(ColumnCollector values, int start) {}

    /** The blocks may be wrongly cut, or not fit together. A reading in one piece finds out, and can say where. */
    static final class Misfit extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Set<String> keysWithSingles = new ConcurrentSkipListSet<>();

    private Columns() {}

    static BiocFrame unite(List<Part> records, int length, FormatOptions options) {
        Columns columns = new Columns();
        BiocFrame frame = columns.frame(records, length);
        for (String path : columns.keysWithSingles) {
            options.skip("single values among the arrays of " + Text.quote(path) + " are read as lists of one");
        }
        for (String key : RecordsReader.textKeys(options)) {
            if (!key.equals("*") && records.stream().noneMatch(part -> part.values.key.hasMet(key))) {
                throw new IllegalArgumentException(
                        "the setting text names " + Text.quote(key) + ", but no record has that key");
            }
        }
        return frame;
    }

    private Column column(List<Part> all, int length) {
        List<Part> parts =
                all.stream().filter(part -> part.values.kind != Kind.NOTHING).toList();
        return switch (commonKind(parts)) {
            case NOTHING -> nothing(all, length);
            case BOOLEANS -> spread(booleans(parts), parts, length);
            case NUMBERS -> spread(numbers(parts), parts, length);
            case STRINGS -> spread(strings(parts), parts, length);
            case OBJECTS -> frame(parts, length);
            case ARRAYS -> lists(parts, length);
        };
    }

    private static Kind commonKind(List<Part> parts) {
        if (has(parts, Kind.ARRAYS)) {
            parts.forEach(part -> part.values.becomeLists());
        } else if (has(parts, Kind.NUMBERS)) {
            parts.stream()
                    .filter(part -> part.values.kind == Kind.STRINGS)
                    .forEach(part -> part.values.becomeNumbersIfSpelt());
        }
        Kind kind = parts.isEmpty() ? Kind.NOTHING : parts.get(0).values.kind;
        requireFit(parts.stream().allMatch(part -> part.values.kind == kind));
        return kind;
    }

    private static boolean has(List<Part> parts, Kind kind) {
        return parts.stream().anyMatch(part -> part.values.kind == kind);
    }

    static void requireFit(boolean fits) {
        if (!fits) {
            throw new Misfit();
        }
    }

    private Column nothing(List<Part> parts, int length) {
        if (parts.stream().anyMatch(part -> part.values.hasEmptyObject)) {
            return frame(List.of(), length);
        }
        return parts.get(0).values.key.asText ? StringList.adopt(new String[length]) : BooleanList.missing(length);
    }

    private static List<NumberBuffer> buffers(List<Part> parts) {
        return parts.stream().map(part -> part.values.numbers).toList();
    }

    private static Column booleans(List<Part> parts) {
        int[] values = NumberBuffer.integers(buffers(parts));
        return BooleanList.generate(values.length, i -> false, i -> values[i] != 0);
    }

    private static Column numbers(List<Part> parts) {
        List<NumberBuffer> buffers = buffers(parts);
        if (buffers.stream().anyMatch(NumberBuffer::hasDoubles)) {
            buffers.forEach(buffer -> requireFit(buffer.becomeDoubles()));
        }
        return NumberBuffer.join(buffers);
    }

    private static Column strings(List<Part> parts) {
        Map<Key, Utf8Strings> ofThreads = new HashMap<>();
        List<Utf8Strings> windows = new ArrayList<>();
        for (Part part : parts) {
            windows.add(part.values.stringsAmong(ofThreads.computeIfAbsent(
                    part.values.key, key -> key.strings().build())));
        }
        return StringList.adopt(windows.size() == 1 ? windows.get(0) : Utf8Strings.concatenate(windows));
    }

    /** Puts the values that were given into their rows. The others are missing. */
    private static Column spread(Column given, List<Part> parts, int length) {
        if (given.length() == length) {
            return given;
        }
        int[] sources = new int[length];
        Arrays.fill(sources, Positions.MISSING);
        int next = 0;
        for (Part part : parts) {
            for (int row = 0, end = next + part.values.givenCount(); next < end; row++) {
                if (part.values.isGiven(row)) {
                    sources[part.start + row] = next++;
                }
            }
        }
        return given.take(Positions.adopt(given.length(), sources));
    }

    private Column lists(List<Part> parts, int length) {
        List<Part> items = new ArrayList<>();
        int itemCount = 0;
        for (Part part : parts) {
            items.add(new Part(part.values.becomeLists(), itemCount));
            itemCount = Sizes.checked("reading JSON", itemCount + part.values.children);
            if (part.values.hasSingles) {
                keysWithSingles.add(part.values.key.path());
            }
        }
        int[] lengths = NumberBuffer.integers(buffers(parts));
        Column all = column(items, itemCount);
        int used = Arrays.stream(lengths).sum();
        return CompressedList.of(
                used == itemCount ? all : all.take(Positions.adopt(itemCount, withoutGaps(parts, used))),
                Partitioning.fromLengths((IntegerList) spread(IntegerList.adopt(lengths), parts, length)));
    }

    private static int[] withoutGaps(List<Part> lists, int count) {
        int[] kept = new int[count];
        int filled = 0;
        int item = 0;
        for (Part part : lists) {
            for (int i = 0; i < part.values.children; i++, item++) {
                if (i >= part.values.rowsAsItems || part.values.isGiven(i)) {
                    kept[filled++] = item;
                }
            }
        }
        return kept;
    }

    private BiocFrame frame(List<Part> parts, int length) {
        Map<String, List<Part>> fields = new LinkedHashMap<>();
        long values = 0;
        for (Part part : parts) {
            part.values.fields.forEach((key, field) ->
                    fields.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(new Part(field, part.start)));
            // The worst that any row of a later part can have met. The first part has checked itself.
            long rows = (long) part.start + part.values.givenEnd;
            requireFit(part.start == 0 || !ColumnCollector.shareTooFewKeys(rows, fields.size(), values));
            values += part.values.children;
        }
        List<List<Part>> columnParts = List.copyOf(fields.values());
        List<Column> columns = new ArrayList<>();
        if (length >= ROWS_WORTH_THREADS && fields.size() > 1) {
            columns.addAll(Parallel.map(columnParts, field -> column(field, length)));
        } else {
            for (List<Part> field : columnParts) {
                columns.add(column(field, length));
            }
        }
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(length);
        int position = 0;
        for (String key : fields.keySet()) {
            Column column = columns.get(position++);
            if (key.equals(RecordsFormat.ROW_NAMES) && column instanceof StringList names) {
                frame.rowNames(Names.from(names));
            } else {
                frame.column(key, column);
            }
        }
        return frame.build();
    }
}
