package org.biocj.io.hts.sam;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.Coverage;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.GAlignments;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Factor;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.format.BatchReader;
import org.biocj.utils.format.FormatOptions;
import org.jspecify.annotations.Nullable;

/** A file's alignments: in batches, all at once, or as their coverage. */
final class AlignmentReader implements BatchReader {
    private static final StringList STRANDS = StringList.of("+", "-", "*");

    /** Summing coverages takes time for each sequence, so many reads are taken together. */
    private static final int READS_OF_A_COVERAGE = 1 << 18;

    private final Scan scan;
    private boolean isFirst = true;

    AlignmentReader(Path file, FormatOptions options) throws IOException {
        scan = new Scan(file, options);
    }

    private AlignmentColumns collector() {
        return new AlignmentColumns(scan.settings());
    }

    @Override
    public @Nullable GAlignments next() throws IOException {
        return next(0);
    }

    boolean knowsLengths() {
        return !scan.seqinfo().lengths().hasMissing();
    }

    GAlignments all() throws IOException {
        return Objects.requireNonNull(next(Long.MAX_VALUE));
    }

    private @Nullable GAlignments next(long atLeast) throws IOException {
        List<BiocFrame> stretches = new ArrayList<>();
        for (long rows = 0; rows <= atLeast; ) {
            List<BiocFrame> more = scan.next(this::collector);
            if (more.isEmpty()) {
                break;
            }
            more.stream().filter(stretch -> stretch.rowCount() > 0).forEach(stretches::add);
            rows += more.stream().mapToLong(BiocFrame::rowCount).sum();
        }
        if (stretches.isEmpty() && isFirst) {
            stretches.add(collector().result());
        }
        isFirst = false;
        return stretches.isEmpty()
                ? null
                : alignments(Inputs.of("read", stretches)
                        .withLabels(input -> "some reads")
                        .combineRows());
    }

    private GAlignments alignments(BiocFrame columns) {
        StringList names = scan.seqinfo().sequenceNames();
        GAlignments reads = GAlignments.of(
                Rle.encode(columns.column("rname", IntegerList.class)).map(codes -> Factor.fromCodes(codes, names)),
                columns.column("pos", IntegerList.class),
                columns.column("cigar", StringList.class),
                Rle.encode(columns.column("strand", IntegerList.class)).map(codes -> Factor.fromCodes(codes, STRANDS)),
                scan.seqinfo());
        Settings settings = scan.settings();
        BiocFrame data = BiocFrame.empty(reads.length());
        for (String name :
                Stream.concat(settings.fields.stream(), settings.tags.stream()).toList()) {
            switch (name) {
                case "qname" -> reads = reads.withNames(Names.from(columns.column(name, StringList.class)));
                case "mrnm" ->
                    data = data.withColumn(name, Factor.fromCodes(columns.column(name, IntegerList.class), names));
                case "seq" -> data = data.withColumn(name, sequences(columns));
                case "qual" -> {}
                default -> data = data.withColumn(name, columns.column(name));
            }
        }
        return reads.withElementMetadata(data);
    }

    private XStringSet sequences(BiocFrame columns) {
        XStringSet letters = XStringSet.of(Alphabet.DNA, columns.column("seq", StringList.class));
        return scan.settings().fields.contains("qual")
                ? letters.withQualities(columns.column("qual", StringList.class))
                : letters;
    }

    /** Adds the batches' coverages as a binary counter adds ones, so that each takes part in few sums. */
    Coverage<IntegerList> coverage() throws IOException {
        Deque<Coverage<IntegerList>> sums = new ArrayDeque<>();
        long count = 0;
        for (GAlignments reads = next(READS_OF_A_COVERAGE); reads != null; reads = next(READS_OF_A_COVERAGE)) {
            sums.push(reads.coverage());
            for (int carries = Long.numberOfTrailingZeros(++count); carries > 0; carries--) {
                sums.push(sum(sums.pop(), sums.pop()));
            }
        }
        return sums.stream().reduce(AlignmentReader::sum).orElseThrow();
    }

    private static Coverage<IntegerList> sum(Coverage<IntegerList> one, Coverage<IntegerList> other) {
        return one.zip(other, IntegerList::plus);
    }

    @Override
    public void close() throws IOException {
        scan.close();
    }
}
