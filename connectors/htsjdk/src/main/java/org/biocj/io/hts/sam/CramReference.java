package org.biocj.io.hts.sam;

import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import org.biocj.io.hts.Genome;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * The only way by which htsjdk gets reference bases: from the FASTA file that the caller named. Its own sources, which follow
 * system properties and may download, are never made. The file is opened when a base is first needed.
 */
final class CramReference implements CRAMReferenceSource, Closeable {
    private static final int STEP = 1 << 22;

    private final @Nullable Path fasta;
    private final Set<String> verified = new HashSet<>();
    private @Nullable Genome genome;

    CramReference(Optional<Path> fasta) {
        this.fasta = fasta.orElse(null);
    }

    @Override
    public byte[] getReferenceBases(SAMSequenceRecord sequence, boolean tryNameVariants) {
        return getReferenceBasesByRegion(sequence, 0, sequence.getSequenceLength());
    }

    @Override
    public synchronized byte[] getReferenceBasesByRegion(SAMSequenceRecord sequence, int offset, int count) {
        try {
            Genome open = genome();
            if (!verified.contains(sequence.getSequenceName())) {
                verify(open, sequence);
                verified.add(sequence.getSequenceName());
            }
            return bases(open, sequence, offset, count);
        } catch (IOException e) {
            throw Faults.of(Problem.of(e).at("the reference"));
        }
    }

    private Genome genome() throws IOException {
        if (fasta == null) {
            throw Faults.of(
                    Problem.of(Problem.Kind.INVALID, "the reads are stored as differences from a reference genome")
                            .withRemedy("name its FASTA file with %s", Setting.reading(Settings.REFERENCE, "FILE")));
        } else if (genome == null) {
            genome = Genome.open(fasta);
        }
        return genome;
    }

    private static byte[] bases(Genome genome, SAMSequenceRecord sequence, int offset, int count) throws IOException {
        int width = Math.min(count, sequence.getSequenceLength() - offset);
        byte[] bases = new byte[Math.max(0, width)];
        if (width > 0) {
            IRanges stretch = IRanges.fromWidths(IntegerList.of(offset + 1), IntegerList.of(width));
            genome.get(GRanges.of(StringList.of(sequence.getSequenceName()), stretch))
                    .letters()
                    .utf8()
                    .copyTo(bases);
        }
        return bases;
    }

    /** htsjdk checks the bases of a slice on one sequence, but a slice on several has no checksum of its own. */
    private void verify(Genome open, SAMSequenceRecord sequence) throws IOException {
        String name = Text.quote(sequence.getSequenceName());
        int row = Bioc.match(
                        StringList.of(sequence.getSequenceName()),
                        open.seqinfo().sequenceNames())
                .get(0);
        if (row == Positions.MISSING) {
            throw wrong("it lacks the sequence " + name);
        }
        int length = open.seqinfo().lengths().get(row);
        if (length != sequence.getSequenceLength()) {
            throw wrong(
                    "its " + name + " has " + length + " bases, but " + sequence.getSequenceLength() + " are expected");
        } else if (sequence.getMd5() != null) {
            MessageDigest digest = md5();
            for (long offset = 0; offset < length; offset += STEP) {
                digest.update(bases(open, sequence, (int) offset, STEP));
            }
            if (!HexFormat.of().formatHex(digest.digest()).equalsIgnoreCase(sequence.getMd5())) {
                throw wrong("the MD5 sum of its " + name + " is not " + sequence.getMd5());
            }
        }
    }

    private static MessageDigest md5() {
        try {
            return MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private UncheckedIOException wrong(String reason) {
        return Faults.of(Problem.of(Problem.Kind.INVALID, fasta + " is not the reference of these reads: " + reason)
                .withRemedy("name the right one with %s", Setting.reading(Settings.REFERENCE, "FILE")));
    }

    @Override
    public synchronized void close() throws IOException {
        if (genome != null) {
            genome.close();
        }
    }
}
