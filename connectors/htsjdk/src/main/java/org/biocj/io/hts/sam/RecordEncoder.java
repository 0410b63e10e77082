package org.biocj.io.hts.sam;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.IntFunction;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;

/** Puts htsjdk's records, of SAM and CRAM files, into BAM's layout. */
final class RecordEncoder {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final BAMRecordCodec codec;
    private final int sequenceCount;

    RecordEncoder(SAMFileHeader header) {
        codec = new BAMRecordCodec(header);
        codec.setOutputStream(bytes);
        sequenceCount = header.getSequenceDictionary().size();
    }

    static Seqinfo seqinfo(SAMFileHeader header) {
        List<SAMSequenceRecord> sequences = header.getSequenceDictionary().getSequences();
        return Seqinfo.of(
                StringList.generate(sequences.size(), i -> sequences.get(i).getSequenceName()),
                IntegerList.range(0, sequences.size()).map(i -> sequences.get(i).getSequenceLength()));
    }

    void add(SAMRecord record) {
        codec.encode(record);
    }

    Records records(IntFunction<String> places) {
        return new Records(bytes.toByteArray(), 0, bytes.size(), sequenceCount, places);
    }
}
