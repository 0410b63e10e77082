package org.biocj.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedIntegerList;
import org.biocj.lists.GroupedFrame;
import org.biocj.lists.ListColumns;
import org.biocj.rds.Rds;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Subscript;

/** Models a gene annotation as records, works on it as a frame with nested columns, and saves it for R. */
public final class GeneTable {
    private record Location(String chromosome, int start, int end) {}

    private record Transcript(String id, List<Integer> exonWidths) {}

    private record Gene(String symbol, Location location, List<Transcript> transcripts) {}

    private GeneTable() {}

    /** Takes the file to write. */
    public static void main(String[] arguments) throws IOException {
        BiocFrame genes = BiocFrame.fromRecords(
                List.of(
                        new Gene(
                                "ALPHA",
                                new Location("chr2", 500, 900),
                                List.of(new Transcript("A.1", List.of(120, 80)), new Transcript("A.2", List.of(120)))),
                        new Gene("BETA", new Location("chr1", 100, 400), List.of(new Transcript("B.1", List.of(300)))),
                        new Gene("GAMMA", new Location("chr1", 700, 950), List.of())),
                Gene.class);
        System.out.println(genes.sortBy("location.chromosome", "location.start"));

        BiocFrame transcripts = ListColumns.expand(genes, "transcripts");
        IntegerList lengths = transcripts
                .column("transcripts.exonWidths", CompressedIntegerList.class)
                .sum();
        System.out.println(GroupedFrame.by(transcripts.withColumn("length", lengths), "symbol")
                .aggregate("longest", group -> group.integers("length").max())
                .summary());

        BiocFrame onFirst = genes.subsetRows(
                Subscript.mask(genes.strings("location.chromosome").isEqualTo("chr1")));
        onFirst.toRecords(Gene.class).forEach(System.out::println);
        Rds.write(genes, Path.of(arguments[0]));
    }
}
