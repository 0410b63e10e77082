package org.biocj.rds.bioc;

import org.biocj.ranges.Seqinfo;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.BooleanList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;

/** Seqinfo, whose class moved from GenomicRanges to GenomeInfoDb and, in Bioconductor 3.22, to a package of its own. */
public final class SeqinfoMapping implements Mapping<Seqinfo> {
    private record InOwnPackage() {}

    @Override
    public Class<Seqinfo> type() {
        return Seqinfo.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return VectorSlots.isS4With(in, "seqnames", "seqlengths", "is_circular", "genome");
    }

    @Override
    public Seqinfo read(NodeReader in) {
        in.claimClass("Seqinfo");
        if (in.peek("class")
                .flatMap(name -> name.peek("package"))
                .filter(name -> name.node().equals(RString.of("Seqinfo")))
                .isPresent()) {
            in.remember(new InOwnPackage());
        }
        return Seqinfo.of(
                in.slot("seqnames").value(StringList.class),
                in.slot("seqlengths").value(IntegerList.class),
                in.slot("is_circular").value(BooleanList.class),
                in.slot("genome").value(StringList.class));
    }

    @Override
    public RNode write(Seqinfo seqinfo, NodeWriter out) {
        // Subsetting and combining can repeat a name, which R refuses; the factory checks that.
        Seqinfo checked = Seqinfo.of(seqinfo.sequenceNames(), seqinfo.lengths(), seqinfo.circular(), seqinfo.genomes());
        boolean ownPackage = out.recall(InOwnPackage.class).isPresent();
        return out.s4("Seqinfo", ownPackage ? "Seqinfo" : "GenomeInfoDb")
                .slot("seqnames", Vectors.plain("@seqnames", checked.sequenceNames(), out))
                .slot("seqlengths", checked.lengths())
                .slot("is_circular", checked.circular())
                .slot("genome", Vectors.plain("@genome", checked.genomes(), out))
                .build();
    }
}
