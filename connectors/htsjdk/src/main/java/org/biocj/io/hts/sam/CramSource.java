package org.biocj.io.hts.sam;

import htsjdk.samtools.CRAMCRAIIndexer;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.CRAIEntry;
import htsjdk.samtools.cram.build.CRAMReferenceRegion;
import htsjdk.samtools.cram.build.CramIO;
import htsjdk.samtools.cram.common.CRAMVersion;
import htsjdk.samtools.cram.structure.AlignmentContext;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.Container;
import htsjdk.samtools.cram.structure.ContainerHeader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.Problem;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** The records of a CRAM file, whose containers htsjdk decodes on all threads. */
final class CramSource implements RecordSource {
    private static final int CONTAINERS_AT_ONCE = 4;

    private final Path path;
    private final FileChannel file;
    private final Settings settings;
    private final CRAMVersion version;
    private final SAMFileHeader header;
    private final Seqinfo seqinfo;
    private final CramReference reference;
    private final long firstContainer;
    private final long end;
    private @Nullable Regions regions;
    private @Nullable Iterator<Long> indexed;
    private long position;

    CramSource(Path path, FileChannel file, Settings settings) throws IOException {
        this.path = path;
        this.file = file;
        this.settings = settings;
        try {
            InputStream in = Channels.newInputStream(file.position(0));
            version = CramIO.readCramHeader(in).getCRAMVersion();
            byte[] marker = version.getMajor() < 3 ? CramIO.ZERO_B_EOF_MARKER : CramIO.ZERO_F_EOF_MARKER;
            long headerStart = file.position();
            header = Container.readSAMFileHeaderContainer(version, in, path.toString());
            seqinfo = RecordEncoder.seqinfo(header);
            firstContainer = after(headerAt(headerStart));
            end = file.size() - marker.length;
            Faults.requireEnding(file, version.getMajor() < 3 ? asSpelled(marker) : marker);
        } catch (RuntimeException e) {
            throw Faults.of("the header", e);
        }
        position = firstContainer;
        reference = new CramReference(settings.reference());
    }

    /** Writers of version 2 differ in the four unused bits of a number in the marker. */
    private byte[] asSpelled(byte[] marker) throws IOException {
        byte[] spelled = marker.clone();
        spelled[8] = (byte) ((marker[8] & 0x0F) | (Faults.read(file, Math.max(0, end + 8), 1)[0] & 0xF0));
        return spelled;
    }

    private ContainerHeader headerAt(long offset) throws IOException {
        try {
            return new ContainerHeader(version, Channels.newInputStream(file.position(offset)));
        } catch (RuntimeException e) {
            throw Faults.of(place(offset), e);
        }
    }

    /** Where the container ends whose header was just read. */
    private long after(ContainerHeader container) throws IOException {
        return file.position() + container.getContainerBlocksByteSize();
    }

    private static String place(long offset) {
        return "the container at byte " + offset;
    }

    @Override
    public Seqinfo seqinfo() {
        return seqinfo;
    }

    @Override
    public void narrowTo(Regions wanted) throws IOException {
        regions = wanted;
        Optional<Path> index = settings.indexOf(path, ".crai");
        if (index.isEmpty()) {
            return;
        }
        TreeSet<Long> chosen = new TreeSet<>();
        try (InputStream in = Files.newInputStream(index.get())) {
            List<CRAIEntry> entries =
                    new ArrayList<>(CRAMCRAIIndexer.readIndex(in).getCRAIEntries());
            entries.sort(Comparator.comparingLong(CRAIEntry::getContainerStartByteOffset));
            boolean fits = entries.isEmpty()
                    ? firstContainer == end
                    : entries.get(0).getContainerStartByteOffset() == firstContainer
                            && isAsListed(entries.get(0))
                            && after(headerAt(entries.get(entries.size() - 1).getContainerStartByteOffset())) == end;
            for (CRAIEntry entry : entries) {
                if (wanted.overlap(entry.getSequenceId(), entry.getAlignmentStart(), entry.getAlignmentSpan())) {
                    fits &= isAsListed(entry);
                    chosen.add(entry.getContainerStartByteOffset());
                }
            }
            if (!fits) {
                throw Faults.misfit(index.get());
            }
        } catch (RuntimeException unfit) {
            throw Faults.misfit(index.get());
        }
        indexed = chosen.iterator();
    }

    private boolean isAsListed(CRAIEntry entry) throws IOException {
        ContainerHeader container = headerAt(entry.getContainerStartByteOffset());
        AlignmentContext extent = container.getAlignmentContext();
        return container.getLandmarks().contains(entry.getSliceByteOffsetFromCompressionHeaderStart())
                && (!extent.getReferenceContext().isMappedSingleRef()
                        || (extent.getReferenceContext().getReferenceSequenceID() == entry.getSequenceId()
                                && extent.getAlignmentStart() <= entry.getAlignmentStart()));
    }

    @Override
    public List<Supplier<Records>> next() throws IOException {
        List<Supplier<Records>> containers = new ArrayList<>();
        while (containers.size() < CONTAINERS_AT_ONCE && (indexed == null ? position < end : indexed.hasNext())) {
            long offset = indexed == null ? position : indexed.next();
            ContainerHeader container = headerAt(offset);
            position = after(container);
            if (container.getContainerBlocksByteSize() < 0 || position > end) {
                throw Faults.of(
                        Faults.damage("it reaches beyond the file's end").at(place(offset)));
            } else if (container.getNumberOfRecords() > 0 && isWanted(container.getAlignmentContext())) {
                byte[] bytes = Faults.read(file, offset, Math.toIntExact(position - offset));
                containers.add(() -> decode(bytes, offset));
            }
        }
        return containers;
    }

    private boolean isWanted(AlignmentContext extent) {
        return regions == null
                || extent.getReferenceContext().isMultiRef()
                || regions.overlap(
                        extent.getReferenceContext().getReferenceContextID(),
                        extent.getAlignmentStart(),
                        extent.getAlignmentSpan());
    }

    private Records decode(byte[] bytes, long offset) {
        try {
            RecordEncoder encoder = new RecordEncoder(header);
            new Container(version, new ByteArrayInputStream(bytes), offset)
                    .getSAMRecords(
                            ValidationStringency.SILENT,
                            new CRAMReferenceRegion(reference, header.getSequenceDictionary()),
                            new CompressorCache(),
                            header)
                    .forEach(record -> encoder.add(requireCigar(record, offset)));
            return encoder.records(number -> "record " + (number + 1) + " of " + place(offset));
        } catch (RuntimeException e) {
            throw Faults.of(place(offset), e);
        }
    }

    /** Early writers gave a read without bases the length 0, and htsjdk then loses its CIGAR. */
    private static SAMRecord requireCigar(SAMRecord record, long offset) {
        if (record.getCigarLength() == 1
                && record.getCigar().getFirstCigarElement().getLength() == 0) {
            throw Faults.of(Problem.of(
                            Problem.Kind.UNSUPPORTED,
                            "the read " + Text.quote(record.getReadName()) + " is stored without a length")
                    .at(place(offset))
                    .withRemedy("convert the file with \"samtools view -b\""));
        }
        return record;
    }

    @Override
    public void close() throws IOException {
        try (file) {
            reference.close();
        }
    }
}
