import org.jspecify.annotations.NullMarked;

/** Indexed genomes, VCF, SAM, BAM and CRAM, on htsjdk. */
@NullMarked
// htsjdk is an automatic module, and its types are in the adapters' signatures.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.biocj.io.hts {
    requires transitive org.biocj.formats;
    requires transitive htsjdk;

    exports org.biocj.io.hts;
    exports org.biocj.io.hts.sam;

    provides org.biocj.utils.format.Format with
            org.biocj.io.hts.sam.SamFormat.Sam,
            org.biocj.io.hts.sam.SamFormat.Bam,
            org.biocj.io.hts.sam.SamFormat.Cram,
            org.biocj.io.hts.vcf.VcfFormat;
}
