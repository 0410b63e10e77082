package org.biocj.io.bigwig;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Rle;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.spi.Text;

/** Restates scored ranges or a coverage as tracks. What would make the file wrong is an error, and each loss is told. */
final class OutgoingScores {
    private static final String SCORE = "score";

    private final GRanges ranges;
    private final FormatOptions options;
    private final DoubleList scores;
    private final IntegerList starts;
    private final IntegerList widths;
    private final Set<String> losses = new LinkedHashSet<>();
    private boolean isRounded;

    private OutgoingScores(GRanges ranges, FormatOptions options) {
        this.ranges = ranges;
        this.options = options;
        scores = scoresOf(ranges.elementMetadata());
        starts = ranges.ranges().starts();
        widths = ranges.ranges().widths();
    }

    /** A track for each sequence, in the order in which they are written. */
    static List<Track> of(Object value, FormatOptions options) throws IOException {
        OutgoingScores outgoing = new OutgoingScores(rangesOf(value), options);
        List<Track> tracks = outgoing.tracks(SequenceLengths.of(value, outgoing.ranges.seqinfo(), options));
        outgoing.sort(tracks);
        Extras.describe(value).ifPresent(outgoing.losses::add);
        outgoing.findLostAnnotations();
        outgoing.losses.forEach(loss -> options.warn("bigWig cannot hold " + loss));
        return tracks;
    }

    private static GRanges rangesOf(Object value) {
        if (value instanceof GRanges given) {
            return given;
        } else if (value instanceof Coverage<?> coverage) {
            return coverage.toRanges();
        } else if (value instanceof BiocFrame frame) {
            return GRanges.fromFrame(frame).withMetadata(frame.metadata());
        }
        throw invalid("bigWig holds a Coverage or ranges with scores, but this is "
                + value.getClass().getSimpleName());
    }

    private static DoubleList scoresOf(BiocFrame data) {
        if (!data.columnNames().contains(SCORE)) {
            throw Problem.of(Problem.Kind.INVALID, "bigWig needs the column \"score\", which the ranges lack")
                    .withRemedy("add it, or write their coverage")
                    .exception();
        }
        Column column = data.column(SCORE);
        return Bioc.cast(
                column instanceof Rle<?> runs ? runs.decode() : column,
                DoubleList.class,
                "bigWig: the column \"score\"");
    }

    private List<Track> tracks(IntegerList lengths) {
        Rle<Factor> runs = ranges.sequences();
        Factor sequences = runs.runValues();
        int[] counts = new int[lengths.length()];
        for (int run = 0, row = 0; run < sequences.length(); row = runs.runEnd(run++)) {
            int kept = countKept(row, runs.runEnd(run));
            if (kept > 0) {
                counts[sequences.code(run)] += kept;
            }
        }
        List<Track> tracks = IntStream.range(0, counts.length)
                .mapToObj(i -> track(ranges.seqinfo().sequenceNames().get(i), lengths.getOrElse(i, -1), counts[i]))
                .toList();
        int[] filled = new int[counts.length];
        for (int run = 0, row = 0; run < sequences.length(); row = runs.runEnd(run++)) {
            if (!sequences.isMissing(run)) {
                int code = sequences.code(run);
                filled[code] = fill(tracks.get(code), filled[code], row, runs.runEnd(run));
            }
        }
        return new ArrayList<>(
                tracks.stream().filter(track -> track.length >= 0).toList());
    }

    private boolean isKept(int row) {
        return widths.getOrElse(row, 0) > 0 && !scores.isMissing(row);
    }

    private int countKept(int from, int to) {
        int kept = 0;
        for (int row = from; row < to; row++) {
            if (isKept(row)) {
                kept++;
            } else {
                losses.add(
                        scores.isMissing(row)
                                ? "missing scores; their ranges are left out"
                                : "ranges without bases; they are left out");
            }
        }
        return kept;
    }

    private Track track(String name, int length, int count) {
        Track track = new Track(name, length, count);
        if (length < 0 && count > 0) {
            throw SequenceLengths.unknown(name);
        } else if (length < 0) {
            losses.add("sequences that have neither a length nor a score");
        } else if (name.isEmpty()
                || name.indexOf(0) >= 0
                || track.key().length > SequenceTree.LONGEST_NAME
                || !new String(track.key(), StandardCharsets.UTF_8).equals(name)) {
            throw invalid("a sequence is named " + Text.quote(name) + ", but bigWig needs 1 to "
                    + SequenceTree.LONGEST_NAME + " bytes of UTF-8 without NUL");
        }
        return track;
    }

    /** Copies some rows to a track from its item {@code first} on, and gives the next free item. */
    private int fill(Track track, int first, int from, int to) {
        int item = first;
        for (int row = from; row < to; row++) {
            if (isKept(row)) {
                int start = starts.get(row) - 1;
                int end = start + widths.get(row);
                if (start < 0 || end > track.length) {
                    throw invalid("range " + row + " is " + ranges.cell(row)
                            + ", but bigWig needs it within the sequence's " + Text.count(track.length, "base"));
                }
                track.starts[item] = start;
                track.ends[item] = end;
                track.scores[item++] = asFloat(row);
            }
        }
        return item;
    }

    private float asFloat(int row) {
        double score = scores.get(row);
        float stored = (float) score;
        if (stored == score) {
            return stored;
        } else if (stored == 0 || Float.isInfinite(stored)) {
            throw Problem.of(
                            Problem.Kind.LIMIT,
                            "the score " + score + " of " + ranges.cell(row) + " would become " + stored
                                    + " as one of bigWig's 32-bit floats")
                    .withRemedy("scale the scores, or write bedGraph")
                    .exception();
        } else if (!isRounded) {
            isRounded = true;
            losses.add(
                    "all digits of scores such as " + score + "; they are rounded to 32-bit floats, of about 7 digits");
        }
        return stored;
    }

    private void sort(List<Track> tracks) {
        List<Boolean> moved = Parallel.map(tracks, Track::sort);
        tracks.forEach(Track::requireNoOverlap);
        if (moved.contains(true)) {
            options.note("the ranges are sorted by their starts");
        }
        if (tracks.size() > SequenceTree.MOST_UNSORTED) {
            tracks.sort(Comparator.comparing(Track::key, Arrays::compareUnsigned));
            options.note("the sequences are sorted by name, as there are more than " + SequenceTree.MOST_UNSORTED);
        }
    }

    private void findLostAnnotations() {
        BiocFrame data = ranges.elementMetadata();
        List<String> others = new ArrayList<>(data.columnNames().values().asList());
        others.remove(SCORE);
        Seqinfo seqinfo = ranges.seqinfo();
        loseIf(
                !others.isEmpty(),
                (others.size() == 1 ? "the column " : "the columns ") + Text.abridge(others.size(), others::get, ", "));
        loseIf(
                ranges.strands().runValues().asList().stream()
                        .anyMatch(strand -> strand != null && !strand.equals("*")),
                "strands");
        loseIf(ranges.names().isPresent(), "the names of the ranges");
        loseIf(ranges.metadata().length() > 0, "the metadata");
        loseIf(data.metadata().length() > 0 || data.columnData().columnCount() > 0, "the descriptions of the columns");
        loseIf(
                !Bioc.isMissing(seqinfo.circular()).allTrue()
                        || !Bioc.isMissing(seqinfo.genomes()).allTrue(),
                "the circularity and genome of the sequences");
    }

    private void loseIf(boolean isPresent, String what) {
        if (isPresent) {
            losses.add(what);
        }
    }

    private static ProblemException invalid(String cause) {
        return Problem.of(Problem.Kind.INVALID, cause).exception();
    }
}
