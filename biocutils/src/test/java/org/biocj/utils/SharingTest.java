package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Values that share memory never see each other's changes. */
class SharingTest {
    @Test
    void everyListOfAChainOfEditsKeepsItsOwnElements() {
        List<NamedList> chain = new ArrayList<>(List.of(NamedList.EMPTY));
        for (int i = 0; i < 4200; i++) {
            chain.add(chain.get(i).with("n" + i, i));
        }
        for (int length : new int[] {1, 63, 64, 65, 4096, 4097}) {
            NamedList list = chain.get(length);
            List<Object> expected =
                    new ArrayList<>(IntStream.range(0, length).boxed().toList());
            NamedList branch = list.with("other", -1).with("n0", -2);
            NamedList copy = NamedList.copyOf(expected).withNames(list.names());

            assertThat(list.asList()).isEqualTo(expected);
            assertThat(list.names().contains("n" + length)).isFalse();
            assertThat(branch.names().contains("n" + length)).isFalse();
            assertThat(branch.names().indexOf("other")).isEqualTo(length);
            expected.add(-1);
            expected.set(0, -2);
            assertThat(branch.asList()).isEqualTo(expected);
            assertThat(copy.with("other", -1).with("n0", -2)).isEqualTo(branch);
        }
        assertThat(chain.get(4200).names().contains("other")).isFalse();
    }

    @Test
    void internedListsShareTheirTextAndKeepTheirNames() {
        StringList first = StringList.of("TP53", null, "MYC").interned();
        StringList named = StringList.of("TP53", null, "MYC").withNames(Names.of("a", "b", "c"));

        assertThat(named.interned()).isEqualTo(named);
        assertThat(named.interned().utf8()).isSameAs(first.utf8());
        assertThat(StringList.of("TP53", "", "MYC").interned().get(1)).isEmpty();
    }
}
