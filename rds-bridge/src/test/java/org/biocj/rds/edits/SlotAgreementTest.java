package org.biocj.rds.edits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.Flags;
import org.biocj.rds.literal.RClosure;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNamedReference;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RPromise;
import org.biocj.rds.literal.RReference;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RSymbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A combine keeps one input's slot only if the others' agree, so a difference in any place must be seen. */
class SlotAgreementTest {
    private static RNode environment(String name, RNode value, RNode enclosure) {
        RReference.Draft<REnvironment> draft = REnvironment.draft(false);
        RNode frame = RPairList.of(List.of(RPairList.Cell.of(name, value)), RNull.INSTANCE);
        return draft.complete(List.of(enclosure, frame, RNull.INSTANCE), Attributes.EMPTY, Flags.NONE);
    }

    private static RNode call(String tag, RNode argument) {
        return RPairList.call(RSymbol.of("f"), RPairList.Cell.of(tag, argument));
    }

    private static RNode function(RNode environment, RNode formals, RNode body) {
        return RClosure.of(environment, formals, body, Attributes.EMPTY, Flags.NONE);
    }

    private static RNode promise(RNode value, RNode expression) {
        return RPromise.of(RNull.INSTANCE, value, expression, Attributes.EMPTY, Flags.NONE);
    }

    static Stream<IntFunction<RNode>> places() {
        RNode none = RNull.INSTANCE;
        return Stream.of(
                n -> RInteger.of(n),
                n -> RSymbol.of("s" + n),
                n -> RList.of(RInteger.of(n)),
                n -> n == 1 ? RList.of(none) : RList.of(none, none),
                n -> RInteger.of(0).withAttribute("a", RInteger.of(n)),
                n -> RInteger.of(0).withAttribute("a" + n, RInteger.of(0)),
                n -> RS4.of(Attributes.of("slot", RInteger.of(n))),
                n -> call("", RInteger.of(n)),
                n -> call("tag" + n, none),
                n -> n == 1 ? RPairList.call(RSymbol.of("f")) : call("", none),
                n -> environment("v", RInteger.of(n), none),
                n -> environment("v" + n, none, none),
                n -> environment("v", none, environment("outer", RInteger.of(n), none)),
                n -> function(none, none, call("", RInteger.of(n))),
                n -> function(none, call("x", RInteger.of(n)), none),
                n -> function(environment("v", RInteger.of(n), none), none, call("", RSymbol.of("v"))),
                n -> function(environment(n == 1 ? "v" : "w", RInteger.of(0), none), none, RSymbol.of("v")),
                n -> promise(RInteger.of(n), none),
                n -> promise(none, RInteger.of(n)),
                n -> RNamedReference.of(RNamedReference.Kind.NAMESPACE, RString.of("package" + n, "1.0")),
                n -> RNamedReference.of(RNamedReference.Kind.values()[n], RString.of("stats")));
    }

    @ParameterizedTest
    @MethodSource("places")
    void aDifferenceIsSeen(IntFunction<RNode> make) {
        assertThat(SlotAgreement.holds(make.apply(1), make.apply(1))).isTrue();
        assertThat(SlotAgreement.holds(make.apply(1), make.apply(2))).isFalse();
    }

    @Test
    void unusedVariablesAndVersionsDoNotCount() {
        List<IntFunction<RNode>> incidental = List.of(
                n -> function(environment("unused", RInteger.of(n), RNull.INSTANCE), RNull.INSTANCE, RSymbol.of("x")),
                n -> RNamedReference.of(RNamedReference.Kind.NAMESPACE, RString.of("stats", n + ".0")),
                n -> RInteger.of(0).withAttribute("srcref", RInteger.of(n)));
        assertThat(incidental).allMatch(make -> SlotAgreement.holds(make.apply(1), make.apply(2)));
    }
}
