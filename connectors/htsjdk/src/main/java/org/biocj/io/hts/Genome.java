package org.biocj.io.hts;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.biocj.lists.Partitioning;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.Seqinfo;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.files.Origin;
import org.biocj.utils.spi.Text;

/**
 * The DNA of a FASTA file, fetched by ranges without loading the file: Rsamtools' {@code FaFile}. Threads may share it.
 *
 * <pre>{@code
 * Path file = Path.of("tiny.fa");
 * Formats.write(XStringSet.dna("AACCGGTT").withNames(Names.of("chr1")), file);
 * try (Genome genome = Genome.open(file)) {
 *     String letters = genome.get(GRanges.parse("chr1:1-3:-")).get(0); // GTT
 * }
 * }</pre>
 *
 * <p>Letters come in upper case, also where the file is soft-masked. One call for many ranges is far faster than a call for each.
 */
public final class Genome implements Closeable {
    private final Path path;
    private final FastaFile file;
    private final List<Contig> contigs;
    private final Names names;
    private final Seqinfo seqinfo;
    private final Origin origin;
    private volatile boolean closed;

    private Genome(Path path, FastaFile file) throws IOException {
        this.path = path;
        this.file = file;
        contigs = file.contigs();
        file.requireUnchanged();
        if (contigs.isEmpty()) {
            throw new BadFileException(Problem.of(Problem.Kind.INVALID, "the file has no sequences"));
        }
        names = Names.copyOf(contigs.stream().map(Contig::name).toList());
        for (int i = 0; i < contigs.size(); i++) {
            if (names.get(i).isEmpty() || names.indexOf(names.get(i)) != i) {
                throw new BadFileException(Problem.of(
                        Problem.Kind.INVALID,
                        names.get(i).isEmpty()
                                ? "a sequence has no name"
                                : "two sequences are named " + Text.quote(names.get(i))));
            }
        }
        seqinfo = Seqinfo.of(
                names.values(),
                IntegerList.adopt(contigs.stream().mapToInt(Contig::length).toArray()));
        origin = new Origin(path);
        origin.omit("only some ranges of the genome were read");
    }

    /**
     * Opens a FASTA file, plain or bgzipped, with the .fai and .gzi files that {@code samtools faidx} puts beside it. Without
     * them, the file is read once to make an index in memory. A file in another compression is unpacked to a temporary one.
     *
     * @throws IOException if the file is cut short or no FASTA, an index does not fit it, the lines of a sequence differ in
     *     length, or a name repeats
     */
    public static Genome open(Path path) throws IOException {
        try {
            FastaFile file = FastaFile.open(path);
            try {
                return new Genome(path, file);
            } catch (IOException | RuntimeException e) {
                file.close();
                throw e;
            }
        } catch (BadFileException e) {
            e.nameInput(path.toString());
            throw e;
        }
    }

    /** The names and lengths of the sequences. A name is the first word after "&gt;". */
    public Seqinfo seqinfo() {
        return seqinfo;
    }

    /**
     * The letters of each range, as the reverse complement on the minus strand: R's {@code getSeq}. They have the names of the
     * ranges, or else those of their sequences. A range may pass the origin of a sequence that its own {@link Seqinfo} calls circular.
     *
     * @throws IllegalArgumentException if a range goes beyond its sequence, the genome lacks that sequence, or the ranges give
     *     it another length
     * @throws IOException if the file is damaged or has changed, or has a letter there that is not DNA
     */
    public XStringSet get(GRanges ranges) throws IOException {
        XStringSet letters = splice(ranges, ranges.length(), range -> range + 1);
        return letters.withNames(
                ranges.names().isPresent()
                        ? ranges.names()
                        : Names.from(Bioc.cast(ranges.sequences().decode(), StringList.class)));
    }

    /**
     * For each element, the letters of its ranges joined in the order that they have there, under the element's name: R's
     * {@code extractTranscriptSeqs}. So the exons of a transcript on the minus strand must come from right to left, as
     * {@code GeneModels} gives them. The errors are those of {@link #get(GRanges)}.
     */
    public XStringSet get(GRangesList transcripts) throws IOException {
        Partitioning parts = transcripts.asCompressedList().partitioning();
        return splice(transcripts.unlist(), parts.length(), parts::end).withNames(transcripts.names());
    }

    private XStringSet splice(GRanges ranges, int count, IntUnaryOperator endOf) throws IOException {
        if (closed) {
            throw new IllegalStateException("the genome is closed");
        }
        try {
            StringList letters = new Splicer(contigs, names, ranges).splice(file, count, endOf);
            file.requireUnchanged();
            return (XStringSet) origin.mark(XStringSet.of(Alphabet.DNA, letters));
        } catch (BadFileException e) {
            file.requireUnchanged();
            e.nameInput(path.toString());
            throw e;
        }
    }

    /** Removes any temporary file. What was fetched stays usable. */
    @Override
    public void close() throws IOException {
        closed = true;
        file.close();
    }

    @Override
    public String toString() {
        return "Genome of " + Text.count(contigs.size(), "sequence") + " in " + path;
    }
}
