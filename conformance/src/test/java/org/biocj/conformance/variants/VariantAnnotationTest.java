package org.biocj.conformance.variants;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.biocj.conformance.Project;
import org.biocj.conformance.R;
import org.biocj.experiments.VariantKind;
import org.biocj.experiments.Variants;
import org.biocj.experiments.VcfHeader;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseArray;
import org.biocj.ranges.GRanges;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** VariantAnnotation's own files, as R read them. With {@code -Dbiocj.variants=20000} it takes all of all of them. */
class VariantAnnotationTest {
    private static final Path SCRIPT = Project.ROOT.resolve("conformance/src/test/r/variants.R");
    private static final int ROWS = Integer.getInteger("biocj.variants", 60);

    @Test
    void editsAgreeWithR(@TempDir Path folder) throws IOException {
        R.runScript(SCRIPT, Map.of(), "make", folder, ROWS);
        NamedList given = Rds.read(folder.resolve("given.rds"), NamedList.class);
        NamedList all = given.get("all", NamedList.class);
        NamedList odd = given.get("odd", NamedList.class);
        assertThat(odd.asList())
                .map(value -> value.getClass().getSimpleName())
                .containsExactly("Variants", "Variants", "Variants", "VcfHeader", "Variants", "Variants", "GRanges");
        GRanges calls = Bioc.reverse(Bioc.head(odd.get("calls", GRanges.class), 3));
        NamedList got = NamedList.builder()
                .add(
                        "all",
                        NamedList.copyOf(all.asList().stream()
                                        .map(each -> edits((Variants) each))
                                        .toList())
                                .withNames(all.names()))
                .add("odd", odd)
                .add("calls", calls.withColumn("altDepth", IntegerList.of(1, 2, 3)))
                .build();
        List<String> warnings = new ArrayList<>();
        Rds.write(got, folder.resolve("got.rds"), RdsOptions.defaults().withWarnings(warnings::add));
        assertThat(R.runScript(SCRIPT, Map.of(), "judge", folder, ROWS)).isEqualTo("judged");
        assertThat(warnings).isEmpty();
    }

    private static NamedList edits(Variants variants) {
        assertThat(variants.assays().asList()).noneMatch(DenseArray.class::isInstance);
        NamedList.Builder single = NamedList.builder();
        NamedList.Builder any = NamedList.builder();
        for (VariantKind kind : VariantKind.values()) {
            single.add(kind.name(), variants.is(kind));
            any.add(kind.name(), variants.hasAllele(kind));
        }
        return NamedList.builder()
                .add("same", variants)
                .add(
                        "subset",
                        Bioc.reverse(variants).subsetColumns(Subscript.range(0, Math.min(1, variants.columnCount()))))
                .add("rows", Bioc.combineRows(variants, variants))
                .add("columns", Bioc.combineColumns(variants, variants))
                .add("expanded", variants.expand())
                .add("single", single.build())
                .add("any", any.build())
                .add("dosages", variants.assays().names().contains("GT") ? variants.dosages() : null)
                .add("own", madeAfresh(variants))
                .build();
    }

    /** The same values, with nothing of R's layout, and with an INFO field that the header lacks. */
    private static Variants madeAfresh(Variants read) {
        return Variants.of(
                        read.ranges().withElementMetadata(BiocFrame.empty(read.rowCount())),
                        XStringSet.of(Alphabet.DNA, read.ref().letters()),
                        read.alt(),
                        read.columnNames())
                .withQual(read.qual())
                .withFilter(read.filter())
                .withInfo(read.info().withColumn("RANK", IntegerList.range(1, read.rowCount() + 1)))
                .withHeader(VcfHeader.of(read.header().lines()))
                .withAssays(read.assaysAsGiven());
    }
}
