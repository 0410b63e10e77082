package org.biocj.rds.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.biocj.rds.edits.Written.fixture;

import java.util.ArrayList;
import java.util.List;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.RObject;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;

class RObjectTest {
    private static RObject object(String name) {
        return fixture("objects", name, RObject.class);
    }

    private static RObject reread(Object value) {
        return RObject.of(Written.of(value).node());
    }

    /** The slope is that of R's summary(lm(dist ~ speed, cars)). */
    @Test
    void aModelOpensByItsFields() {
        RObject fit = object("fit");
        assertThat(fit.classes()).containsExactly("lm");
        assertThat(fit.get("coefficients", DoubleList.class).get("speed")).isCloseTo(3.9324, within(1e-4));
        assertThat(fit.get("qr/rank", Integer.class)).isEqualTo(2);
        assertThat(fit.getOrNull("call")).hasToString("lm(formula = dist ~ speed, data = cars)");
        assertThat(fit.get("terms/term.labels", String.class)).isEqualTo("speed");
        assertThat(fit.toString()).startsWith("lm (list) with 12 parts").contains("model          BiocFrame 50 x 2");
        assertThat(reread(fit.with("note", "checked")).get("note", String.class))
                .isEqualTo("checked");
        assertThat(reread(fit.with("qr/rank", 1)).get("qr/rank", Integer.class)).isOne();
        assertThat(fixture("objects", "fit", Object.class)).isInstanceOf(RNode.class);
    }

    @Test
    void anEnvironmentMayHoldItself() {
        RObject ring = object("ring");
        assertThat(ring.partNames()).isEqualTo(Names.of("later", "self", "size"));
        assertThat(ring.getOrNull("self/self")).isEqualTo(ring);
        assertThat(ring.getOrNull("later")).hasToString("1 + 2");
        assertThat(reread(ring.with("size", 3)).get("self/self/size", Integer.class))
                .isEqualTo(3);
        assertThat(ring.get("size", Integer.class)).isEqualTo(2);
    }

    @Test
    void theMethodsOfACopySeeItsFields() {
        RObject counter = object("counter");
        assertThat(counter.partNames()).isEqualTo(Names.of("add", "count", "private"));
        RObject changed = reread(counter.with("count", 7.0)
                .with("private", counter.get("private", RObject.class).with("step", 3.0)));
        assertThat(changed.classes()).containsExactly("Counter", "R6");
        assertThat(changed.get(".__enclos_env__/self/count", Double.class)).isEqualTo(7);
        assertThat(changed.get("private/step", Double.class)).isEqualTo(3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> counter.with("other", 1))
                .withMessageContaining("no new ones");
        assertThat(reread(object("account").with("balance", 9.0)).get(".self/balance", Double.class))
                .isEqualTo(9);
    }

    @Test
    void aSlotKeepsItsFormOrSaysSo() {
        List<String> notes = new ArrayList<>();
        RObject survey =
                RObject.of(object("survey"), RdsOptions.defaults().withStrict().withNotes(notes::add));
        assertThat(survey.getOrNull("note")).isNull();
        BiocFrame made = BiocFrame.builder().column("n", IntegerList.of(1)).build();
        assertThat(Nodes.classes(Written.of(survey.with("answers", made)).slot("answers")))
                .containsExactly("data.frame");
        assertThat(notes).isEmpty();
        survey.with("answers", 1);
        assertThat(notes).singleElement().asString().contains("was data.frame and is integer");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> survey.getOrNull("replies"))
                .withMessage("there is no part \"replies\"; the parts here are answers, note");
    }

    @Test
    void theExtraSlotsOfATypedValueAreThoseAfterItsEdits() {
        assertThat(RObject.of(fixture("given", "deseq", SummarizedExperiment.class))
                        .getOrNull("design"))
                .hasToString("~dose");
        RObject vcf =
                RObject.of(fixture("given", "vcf", SummarizedExperiment.class).subsetRows(Subscript.positions(2, 0)));
        BiocFrame fixed = vcf.get("fixed", BiocFrame.class);
        assertThat(fixed.strings("REF")).isEqualTo(StringList.of("G", "A"));
        assertThat(vcf.toString()).contains("class: Variants");

        SummarizedExperiment changed =
                vcf.with("fixed", fixed.withColumn("QUAL", DoubleList.of(8, 9))).as(SummarizedExperiment.class);
        assertThat(reread(Bioc.reverse(changed)).get("fixed/QUAL", DoubleList.class))
                .isEqualTo(DoubleList.of(9, 8));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> vcf.with("fixed", Bioc.head(fixed, 1)))
                .withMessageContaining("2 rows");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> vcf.with("colData", fixed))
                .withMessageContaining("own methods");
    }

    @Test
    void codeIsSpelledAsInR() {
        NamedList code = fixture("code", "code", NamedList.class);
        assertThat(code.asList())
                .map(node -> RObject.of(node).toString())
                .isEqualTo(fixture("code", "text", StringList.class).asList());
        assertThat(fixture("code", "compiled", RObject.class))
                .hasToString("function (x, n = 2) {\n    y <- x^n\n    c(y, x^n)\n}");
    }
}
