package org.biocj.rds.bioc;

import java.util.Set;
import org.biocj.ranges.Seqinfo;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.BooleanList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;

/** Seqinfo, whose class moved from GenomicRanges to GenomeInfoDb and, in Bioconductor 3.22, to a package of its own. */
public final class SeqinfoMapping implements Mapping<Seqinfo> {
    /** Every release has this package, and it imports the class from wherever that release defines it. */
    private static final String PORTABLE_PACKAGE = "GenomicRanges";

    private static final Set<String> HOMES = Set.of("GenomeInfoDb", "Seqinfo");

    private static final int FIRST_RELEASE_WITH_OWN_PACKAGE = 22;

    private record ReadFrom(String packageName) {}

    /** The object, naming the package that defines its class in the release with this minor number. */
    public static RS4 forRelease(RS4 seqinfo, int release) {
        RNode packageName = RString.of(release >= FIRST_RELEASE_WITH_OWN_PACKAGE ? "Seqinfo" : "GenomeInfoDb");
        return seqinfo.withAttribute("class", RString.of("Seqinfo").withAttribute("package", packageName));
    }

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
        in.peek("class")
                .flatMap(name -> name.peek("package"))
                .map(name -> name.node() instanceof RString text && text.length() == 1
                        ? text.values().cell(0)
                        : "")
                .filter(HOMES::contains)
                .ifPresent(name -> in.remember(new ReadFrom(name)));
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
        return out.s4(
                        "Seqinfo",
                        out.recall(ReadFrom.class).map(ReadFrom::packageName).orElse(PORTABLE_PACKAGE))
                .slot("seqnames", Vectors.plain("@seqnames", checked.sequenceNames(), out))
                .slot("seqlengths", checked.lengths())
                .slot("is_circular", checked.circular())
                .slot("genome", Vectors.plain("@genome", checked.genomes(), out))
                .build();
    }
}
