package org.biocj.utils.format.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;

class PlainStringsTest {
    @Test
    void everyLengthIsCopiedWhetherOrNotItWasJudgedAhead() {
        StringList values = StringList.copyOf(IntStream.range(0, 300)
                .mapToObj(row -> row + "é".repeat(row % 11) + "x".repeat(row % 2))
                .toList());
        PlainStrings strings = new PlainStrings(values, "\"", "", "");
        TextBuffer text = new TextBuffer();
        for (int row = 0; row < values.length(); row++) {
            assertThat(strings.copy(row, false, text)).isTrue();
        }
        assertThat(new String(text.toArray(), StandardCharsets.UTF_8)).isEqualTo(String.join("", values.asList()));
    }

    @Test
    void everyCharacterIsJudgedAtEveryPlace() {
        for (char c = 0; c < 256; c++) {
            for (int at = 0; at < 20; at++) {
                String value = "a".repeat(at) + c + "b".repeat(19 - at);
                PlainStrings strings = new PlainStrings(StringList.of(value), "\"", "=", "");
                boolean startsBadly = c == '=' && at == 0;
                assertThat(strings.copy(0, false, new TextBuffer()))
                        .isEqualTo(c >= ' ' && c != 0x7F && c != '"' && !startsBadly);
                TextBuffer quoted = new TextBuffer();
                assertThat(strings.copy(0, true, quoted)).isEqualTo(!startsBadly);
                assertThat(new String(quoted.toArray(), StandardCharsets.UTF_8))
                        .isEqualTo(startsBadly ? "" : '"' + value.replace("\"", "\"\"") + '"');
            }
        }
    }
}
