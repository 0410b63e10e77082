package org.biocj.io.text.ranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.biocj.frame.BiocFrame;
import org.biocj.io.text.ranges.CoordinateColumns.Track;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.parallel.Parallel;

/** Takes the blocks of a ranges file in order, and makes one {@link GRanges} of them. */
final class IncomingRanges {
    /** The names that R forbids for the columns of a GRanges. */
    static final Set<String> RESERVED = Set.of(
            "seqnames",
            "ranges",
            "strand",
            "seqlevels",
            "seqlengths",
            "isCircular",
            "start",
            "end",
            "width",
            "element");

    /** Fewer rows are not worth more threads. */
    private static final int MANY = 1 << 15;

    private final Stretches<CoordinateColumns> rows = new Stretches<>();
    private final List<Track> tracks = new ArrayList<>();
    private long firstUnknownStrand;
    private long firstComment;

    void include(CoordinateColumns.Part part) {
        part.tracks.forEach(track -> tracks.add(new Track(track.line(), rows.length() + (track.row() - part.from))));
        firstUnknownStrand = firstUnknownStrand > 0 ? firstUnknownStrand : part.firstUnknownStrand;
        firstComment = firstComment > 0 ? firstComment : part.firstComment;
        rows.add(part.columns, part.from, part.to);
    }

    /** Each column is joined on a thread of its own. */
    GRanges build(Map<String, Supplier<Column>> columns, NamedList metadata, FormatOptions options) {
        if (rows.length() == 0) {
            options.note("it holds no ranges");
        }
        if (firstComment > 0) {
            options.skip("comments and browser lines are skipped, first on line " + firstComment);
        }
        if (firstUnknownStrand > 0) {
            options.warn("the strand \"?\" is read as \"*\", first on line " + firstUnknownStrand);
        }
        List<Supplier<Column>> joins = new ArrayList<>(List.of(this::sequences, this::ranges, this::strands));
        joins.addAll(columns.values());
        Iterator<Column> joined = (rows.length() < MANY
                        ? joins.stream().map(Supplier::get).toList()
                        : Parallel.map(joins, Supplier::get))
                .iterator();
        GRanges ranges = GRanges.of(joined.next(), (IRanges) joined.next(), joined.next());
        BiocFrame.Builder data = BiocFrame.builder().rowCount(rows.length());
        columns.keySet().forEach(name -> data.column(name, joined.next()));
        boolean oneTrack = tracks.size() == 1 && tracks.get(0).row() == 0;
        if (!oneTrack && !tracks.isEmpty()) {
            String name = UniqueNames.besides(columns.keySet()).take("track");
            options.skip("the tracks are read as one; the column " + name + " has each range's track line");
            data.column(name, trackOfEach());
        }
        return ranges.withElementMetadata(data.build())
                .withMetadata(
                        oneTrack
                                ? metadata.with(
                                        "track", StringList.of(tracks.get(0).line()))
                                : metadata);
    }

    private Column sequences() {
        return Rle.encode(rows.factor(part -> part.sequences));
    }

    private Column ranges() {
        return IRanges.fromWidths(rows.integers(part -> part.starts), rows.integers(part -> part.widths));
    }

    private Column strands() {
        return Rle.encode(
                Factor.fromCodes(rows.integers(part -> part.strands), StringList.copyOf(CoordinateColumns.STRANDS)));
    }

    private Factor trackOfEach() {
        int[] codes = new int[rows.length()];
        Arrays.fill(codes, 0, tracks.get(0).row(), IntegerList.MISSING);
        Map<String, Integer> levels = new LinkedHashMap<>();
        for (int i = 0; i < tracks.size(); i++) {
            Track track = tracks.get(i);
            int end = i + 1 < tracks.size() ? tracks.get(i + 1).row() : codes.length;
            if (end > track.row()) {
                Arrays.fill(codes, track.row(), end, levels.computeIfAbsent(track.line(), unused -> levels.size()));
            }
        }
        return Factor.fromCodes(IntegerList.adopt(codes), StringList.copyOf(levels.keySet()));
    }
}
