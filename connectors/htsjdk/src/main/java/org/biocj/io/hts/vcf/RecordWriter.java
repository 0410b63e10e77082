package org.biocj.io.hts.vcf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biocj.experiments.Variants;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextBuffer;
import org.biocj.utils.format.text.TextOutput;
import org.jspecify.annotations.Nullable;

/** Writes variants as records. A record has the keys that it was read with, in that order, and then any others that have values. */
final class RecordWriter {
    /** Hears, on the writer's own thread and in order, how many bytes each record took. */
    interface Sizes {
        void of(int row, int bytes);
    }

    private final int rowCount;
    private final int samples;
    private final Spelling sequences;
    private final IntegerList starts;

    /** ID, REF, ALT, QUAL and FILTER. */
    private final List<Spelling> fixed;

    private final KeyNames infoKeys;
    private final List<Spelling> info = new ArrayList<>();

    /** For each INFO key, its values if it is a flag. */
    private final @Nullable BooleanList[] flags;

    private final KeyNames formatKeys;
    private final List<Function<Positions, AssayRows>> assays = new ArrayList<>();
    private final int genotypeKey;
    private final Set<String> escaped = new ConcurrentSkipListSet<>();

    RecordWriter(Variants variants) {
        rowCount = variants.rowCount();
        samples = variants.columnCount();
        GRanges ranges = variants.ranges();
        sequences = unescaped("CHROM", ranges.sequences().decode());
        starts = ranges.ranges().starts();
        Wording wording = Wording.of(variants);
        Names ids = variants.rowNames();
        fixed = List.of(
                unescaped("ID", ids.isPresent() ? ids.values() : StringList.of().take(Positions.missing(0, rowCount))),
                unescaped("REF", wording.inOwnCase(variants.ref().letters())),
                unescaped("ALT", variants.alt()),
                unescaped("QUAL", variants.qual()),
                unescaped("FILTER", variants.filter()));
        BiocFrame frame = variants.info();
        infoKeys = new KeyNames("INFO", frame.columnNames(), frame.columnCount(), wording.info(), ";");
        flags = new BooleanList[frame.columnCount()];
        for (int key = 0; key < flags.length; key++) {
            Column column = frame.column(key);
            flags[key] = column instanceof BooleanList flag ? flag : null;
            info.add(field(
                    "INFO " + frame.columnNames().get(key),
                    told -> Spelling.of(column instanceof BooleanList ? StringList.of() : column, ";", told)));
        }
        NamedList given = variants.assaysAsGiven();
        formatKeys = new KeyNames("FORMAT", given.names(), given.length(), wording.format(), ":");
        for (int key = 0; key < given.length(); key++) {
            Object assay = given.get(key, Object.class);
            assays.add(field("FORMAT " + given.names().get(key), told -> AssayRows.of(assay, told)));
        }
        genotypeKey = formatKeys.indexOf(Key.GT);
    }

    private static Spelling unescaped(String name, Column column) {
        return Spelling.of(column, "", () -> {
            throw new IllegalArgumentException(
                    "a value of " + name + " has a tab or a line break" + (name.equals("ALT") ? ", or a comma" : ""));
        });
    }

    private <T> T field(String name, Function<Runnable, T> maker) {
        try {
            return maker.apply(() -> escaped.add(name));
        } catch (IllegalArgumentException e) {
            throw Problem.of(e).at(name).exception();
        }
    }

    void write(TextOutput out, FormatOptions options, Sizes sizes) throws IOException {
        int width = (int) Math.min(Integer.MAX_VALUE, fixed.size() + info.size() + (long) samples * assays.size());
        out.putRows(rowCount, width, (from, to) -> new Block(from, to, sizes));
        for (String name : escaped) {
            options.warn(
                    name + " has text with a separator or a line break, which becomes a percent escape such as %3B");
        }
    }

    private final class Block implements TextOutput.Block {
        private final int from;
        private final int[] lengths;
        private final Sizes sizes;
        private final IntFunction<KeyNames.Order> infoOrders = infoKeys.orders();
        private final IntFunction<KeyNames.Order> formatOrders = formatKeys.orders();
        private final AssayRows[] calls;

        /** The keys that this record gets. */
        private final int[] written = new int[assays.size()];

        private int stated;

        Block(int from, int to, Sizes sizes) {
            this.from = from;
            this.sizes = sizes;
            lengths = new int[to - from];
            calls = assays.stream()
                    .map(assay -> assay.apply(Positions.range(rowCount, from, to)))
                    .toArray(AssayRows[]::new);
        }

        @Override
        public void write(int row, TextBuffer text) {
            int before = text.length();
            try {
                sequences.put(row, text);
                text.put('\t');
                if (starts.getOrElse(row, -1) < 0) {
                    throw new IllegalArgumentException(
                            "its position is " + starts.cell(row) + ", but VCF has none below 0");
                }
                text.putWhole(starts.get(row));
                for (Spelling column : fixed) {
                    text.put('\t');
                    int start = text.length();
                    column.put(row, text);
                    dotIfEmpty(start, text);
                }
                putInfo(row, text);
                if (samples > 0) {
                    putCalls(row, text);
                }
            } catch (IllegalArgumentException e) {
                throw Problem.of(e).at("variant " + row).exception();
            }
            text.put('\n');
            lengths[row - from] = text.length() - before;
        }

        private void putInfo(int row, TextBuffer text) {
            text.put('\t');
            int start = text.length();
            KeyNames.Order order = infoOrders.apply(row);
            for (int place = 0; place < order.keys.length; place++) {
                int key = order.keys[place];
                BooleanList flag = flags[key];
                Spelling values = info.get(key);
                if (flag != null ? flag.getOrElse(row, false) : place < order.stated || values.hasValue(row)) {
                    if (text.length() > start) {
                        text.put(';');
                    }
                    text.put(infoKeys.bytes(key));
                    if (flag == null && !values.isEmpty(row)) {
                        text.put('=');
                        values.put(row, text);
                    }
                }
            }
            dotIfEmpty(start, text);
        }

        private void putCalls(int row, TextBuffer text) {
            int count = chooseKeys(row);
            text.put('\t');
            int start = text.length();
            for (int place = 0; place < count; place++) {
                if (place > 0) {
                    text.put(':');
                }
                text.put(formatKeys.bytes(written[place]));
            }
            dotIfEmpty(start, text);
            for (int sample = 0; sample < samples; sample++) {
                text.put('\t');
                start = text.length();
                for (int place = 0, end = valueCount(sample, count); place < end; place++) {
                    if (place > 0) {
                        text.put(':');
                    }
                    int value = text.length();
                    calls[written[place]].put(sample, text);
                    // Only a file that had an empty value is of a version that allows one.
                    if (place >= stated) {
                        dotIfEmpty(value, text);
                    }
                }
                dotIfEmpty(start, text);
            }
        }

        /** A sample leaves off its last values from an absent list on, as it did in the file. */
        private int valueCount(int sample, int keys) {
            int count = keys;
            for (int place = keys - 1; place > 0 && calls[written[place]].isMissing(sample); place--) {
                count = calls[written[place]].isAbsentList(sample) ? place : count;
            }
            return count;
        }

        /** Gives their number. A GT that is new to the record comes first, as the format demands. */
        private int chooseKeys(int row) {
            KeyNames.Order order = formatOrders.apply(row);
            stated = order.stated;
            int count = 0;
            for (int place = 0; place < order.keys.length; place++) {
                int key = order.keys[place];
                calls[key].enter(row);
                if (place < order.stated) {
                    written[count++] = key;
                } else if (IntStream.range(0, samples).anyMatch(calls[key]::hasValue)) {
                    int at = key == genotypeKey ? 0 : count;
                    System.arraycopy(written, at, written, at + 1, count++ - at);
                    written[at] = key;
                }
            }
            return count;
        }

        private static void dotIfEmpty(int start, TextBuffer text) {
            if (text.length() == start) {
                text.put('.');
            }
        }

        @Override
        public void finish() {
            for (int record = 0; record < lengths.length; record++) {
                sizes.of(from + record, lengths[record]);
            }
        }
    }
}
