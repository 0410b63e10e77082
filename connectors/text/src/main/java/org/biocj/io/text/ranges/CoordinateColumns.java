package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.format.FormatOptions;

/** Collects what every ranges file has: sequences, coordinates, strands and track lines. */
final class CoordinateColumns {
    private static final List<String> STRANDS = List.of("+", "-", "*");

    private final FactorCollector sequences = new FactorCollector();
    private final IntegerList.Builder starts = IntegerList.builder();
    private final IntegerList.Builder ends = IntegerList.builder();
    private final IntegerList.Builder strands = IntegerList.builder();
    private final List<String> tracks = new ArrayList<>();
    private final List<Integer> trackStarts = new ArrayList<>();
    private int count;
    private long firstUnknownStrand;
    private long firstComment;

    int count() {
        return count;
    }

    /** Whether a line holds no range. A track line is kept. */
    boolean passes(LineCursor line) {
        String text = line.text();
        if (LineCursor.isTrack(text)) {
            tracks.add(text);
            trackStarts.add(count);
            return true;
        } else if (!LineCursor.isRemark(text)) {
            return false;
        }
        if (firstComment == 0 && !text.isBlank()) {
            firstComment = line.number();
        }
        return true;
    }

    /** Adds a range that counts from 1. The strand's column is negative if there is none. */
    void add(LineCursor line, String sequence, int start, int end, int strandColumn) throws IOException {
        if (sequence.isEmpty()) {
            throw line.bad(0, "sequence", "a name");
        }
        String strand = strandColumn < 0 ? "." : line.field(strandColumn);
        int code = STRANDS.indexOf(strand.equals(".") || strand.equals("?") ? "*" : strand);
        if (code < 0) {
            throw line.bad(strandColumn, "strand", "\"+\", \"-\" or \".\"");
        }
        if (firstUnknownStrand == 0 && strand.equals("?")) {
            firstUnknownStrand = line.number();
        }
        sequences.add(sequence);
        starts.add(start);
        ends.add(end);
        strands.add(code);
        count++;
    }

    void include(CoordinateColumns later) {
        sequences.include(later.sequences);
        later.starts.build().stream().forEach(starts::add);
        later.ends.build().stream().forEach(ends::add);
        later.strands.build().stream().forEach(strands::add);
        tracks.addAll(later.tracks);
        later.trackStarts.forEach(start -> trackStarts.add(count + start));
        firstUnknownStrand = firstUnknownStrand > 0 ? firstUnknownStrand : later.firstUnknownStrand;
        firstComment = firstComment > 0 ? firstComment : later.firstComment;
        count = Math.addExact(count, later.count);
    }

    GRanges build(Map<String, Column> columns, NamedList metadata, FormatOptions options) {
        if (count == 0) {
            options.note("it holds no ranges");
        }
        if (firstComment > 0) {
            options.skip("comments and browser lines are skipped, first on line " + firstComment);
        }
        if (firstUnknownStrand > 0) {
            options.warn("the strand \"?\" is read as \"*\", first on line " + firstUnknownStrand);
        }
        BiocFrame.Builder data = BiocFrame.builder().rowCount(count);
        columns.forEach(data::column);
        boolean oneTrack = tracks.size() == 1 && trackStarts.get(0) == 0;
        if (!oneTrack && !tracks.isEmpty()) {
            String name = UniqueNames.besides(columns.keySet()).take("track");
            options.skip("the tracks are read as one; the column " + name + " has each range's track line");
            data.column(name, trackOfEach());
        }
        return GRanges.of(
                        sequences.build(),
                        IRanges.fromEnds(starts.build(), ends.build()),
                        Factor.fromCodes(strands.build(), StringList.copyOf(STRANDS)))
                .withElementMetadata(data.build())
                .withMetadata(oneTrack ? metadata.with("track", StringList.copyOf(tracks)) : metadata);
    }

    private Factor trackOfEach() {
        FactorCollector labels = new FactorCollector();
        int next = 0;
        for (int row = 0; row < count; row++) {
            while (next < tracks.size() && trackStarts.get(next) <= row) {
                next++;
            }
            labels.add(next == 0 ? null : tracks.get(next - 1));
        }
        return labels.build();
    }
}
