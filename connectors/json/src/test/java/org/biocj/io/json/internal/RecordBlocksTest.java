package org.biocj.io.json.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.parallel.Parallel;
import org.junit.jupiter.api.Test;

class RecordBlocksTest {
    /** What a key may hold. The last of each is rare, so that most blocks do not see it. */
    private static final List<List<String>> VALUES = List.of(
            List.of("1", "null", "2.5"),
            List.of("1", "3000000000"),
            List.of("1", "1", "1", "9007199254740993", "0.5"),
            List.of("'NA'", "'Inf'", "7"),
            List.of("'a'", "'\\u00e9\\n\\ud800'", "'\u4e2d'", "''", "'NA'"),
            List.of("'a'", "1"),
            List.of("null", "{}", "true"),
            List.of("null", "{}"),
            List.of("'x'", "null", "['y','z']"),
            List.of("[1]", "[]", "2", "[[3.5],null]"),
            List.of("{'p':1}", "{'q':'r','p':2}", "{}", "[{'s':[true]},{'p':0.5}]"),
            List.of("{'p':1}", "3"));

    /** Before, between and after the records. */
    private static final List<List<String>> LAYOUTS = List.of(
            List.of("", "\n", "\n"),
            List.of("\n", "\r\n\r\n", ""),
            List.of("[", ",", "]"),
            List.of("[\n  ", ",\n  ", "\n]\n"));

    private static TextFile file(String text) throws IOException {
        return file(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    private static TextFile file(byte[] bytes) throws IOException {
        return TextFile.open(() -> new ByteArrayInputStream(bytes), FormatOptions.defaults());
    }

    private static BiocFrame read(TextFile file, int threads, FormatOptions options) throws IOException {
        return Parallel.onThreads(threads, () -> RecordsReader.read(file, true, options));
    }

    private static String records(Random random) {
        List<List<String>> keys =
                random.ints(3, 0, VALUES.size()).mapToObj(VALUES::get).toList();
        String comma = random.nextBoolean() ? "," : ",\n";
        List<String> records = new ArrayList<>();
        for (int row = 0; row < 100; row++) {
            List<String> fields = new ArrayList<>();
            for (int key = 0; key < keys.size(); key++) {
                List<String> values = keys.get(key);
                int rare = values.size() - 1;
                if (random.nextInt(5) > 0) {
                    fields.add("'k" + key + "':" + values.get(random.nextInt(50) == 0 ? rare : random.nextInt(rare)));
                }
            }
            Collections.shuffle(fields, random);
            fields.add(0, "'row':" + row);
            records.add("{" + String.join(comma, fields) + "}");
        }
        List<String> layout = LAYOUTS.get(random.nextInt(LAYOUTS.size()));
        return layout.get(0) + String.join(layout.get(1), records) + layout.get(2);
    }

    @Test
    void blocksGiveTheFrameAndNotesOfOnePiece() throws IOException {
        Random random = new Random(1);
        int faulty = 0;
        for (int trial = 0; trial < 400; trial++) {
            String text = records(random);
            TextFile file = file(text);
            FormatOptions options =
                    trial % 5 == 0 ? FormatOptions.defaults().withSetting("text", "k1") : FormatOptions.defaults();
            List<String> notes = new ArrayList<>();
            Optional<BiocFrame> inBlocks = Parallel.onThreads(
                    3, () -> RecordBlocks.read(file, 300 + random.nextInt(200), options.withNotes(notes::add)));
            if (inBlocks.isEmpty()) {
                faulty++;
                assertThatThrownBy(() -> read(file, 1, options), "%s", text).isInstanceOf(IOException.class);
            } else {
                List<String> expected = new ArrayList<>();
                assertThat(inBlocks).as(text).contains(read(file, 1, options.withNotes(expected::add)));
                assertThat(notes).isEqualTo(expected);
            }
        }
        assertThat(faulty).isBetween(50, 250);
    }

    @Test
    void aWrongCutCostsOnlyTime() throws IOException {
        String record = "{'id':1,'parts':[" + "{'id':2},".repeat(100) + "{'id':3}]}";
        TextFile file = file("[" + (record + ",").repeat(999) + record + "]");

        assertThat(read(file, 2, FormatOptions.defaults()).rowCount()).isEqualTo(1000);
    }

    @Test
    void aLateFaultNamesItsLine() {
        String start = "{'a':1}\n".repeat(100_000);
        assertThatThrownBy(() -> read(file(start + "{'a':'x'}"), 2, FormatOptions.defaults()))
                .hasMessageContaining(
                        "line 100001, column 6: found the string \"x\", but \"a\" holds numbers since line 1");
        byte[] latin = (start + "{'b':'\u00e9'}").replace('\'', '"').getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> read(file(latin), 2, FormatOptions.defaults()))
                .hasMessageContainingAll("line 100001", "is not UTF-8");
    }

    @Test
    void keysAreCountedAtAllLevels() {
        Key root = Key.root(Set.of(), 2);
        root.child("a").child("b");
        root.child("a");

        assertThatThrownBy(() -> root.child("c"))
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        e -> assertThat(Problem.of(e).kind()).isEqualTo(Problem.Kind.LIMIT));
    }
}
