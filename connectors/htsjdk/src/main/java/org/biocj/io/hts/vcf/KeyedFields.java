package org.biocj.io.hts.vcf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Utf8Builder;
import org.jspecify.annotations.Nullable;

/** Reads INFO, FORMAT and the samples' fields into the cells of their keys, on one thread. */
final class KeyedFields {
    private static final byte SEMICOLON = ';';
    private static final byte COLON = ':';

    final KeyTable infoKeys;
    final KeyTable formatKeys;
    private final boolean readsInfo;

    /** Stands before a record's first key. */
    private final KeyTable.Entry beforeFirst = new KeyTable.Entry("", null);

    private Utf8Builder infoOrder = new Utf8Builder();
    private Utf8Builder formatOrder = new Utf8Builder();
    private byte[] keysSoFar = {};

    /** The keys of this record's FORMAT, and their cells, of which a key that is unwanted or repeated has none. */
    private final List<KeyTable.Entry> format = new ArrayList<>();

    private @Nullable Cells[] targets = new Cells[0];
    private boolean repeatsKey;

    KeyedFields(Choice choice) {
        infoKeys = new KeyTable(choice.info);
        formatKeys = new KeyTable(choice.format);
        readsInfo = !choice.info.wantsNone();
    }

    /** The wording of the block's records. It then starts anew. */
    Wording takeWording(StringList ref) {
        Wording order = new Wording(ref, StringList.adopt(infoOrder.build()), StringList.adopt(formatOrder.build()));
        infoOrder = new Utf8Builder();
        formatOrder = new Utf8Builder();
        return order;
    }

    void readInfo(byte[] text, int from, int to, int record) {
        if (keysSoFar.length <= to - from) {
            keysSoFar = new byte[Cells.grown(to - from)];
        }
        int spelt = 0;
        KeyTable.Entry entry = beforeFirst;
        for (int at = readsInfo ? from : to; at < to; at++) {
            if (text[at] == SEMICOLON
                    || text[at] == ' '
                    || (text[at] == '.' && (at + 1 == to || text[at + 1] == SEMICOLON))) {
                continue;
            }
            entry = keyAt(text, at, to, entry);
            int length = entry.bytes.length;
            int value = text[at + length] == '=' ? at + length + 1 : at + length;
            Cells cells = entry.cells;
            if (cells != null && infoKeys.use(entry, record)) {
                System.arraycopy(entry.bytes, 0, keysSoFar, spelt, length);
                spelt += length;
                keysSoFar[spelt++] = SEMICOLON;
                try {
                    at = cells.read(text, value, to, record);
                } catch (IllegalArgumentException e) {
                    throw inKey(entry, e);
                }
            } else {
                if (cells != null) {
                    KeyTable.requireAgreement(entry.name, infoValues(Fields.text(text, from, to), entry.name));
                }
                at = Fields.find(text, value, to, SEMICOLON);
            }
        }
        infoOrder.add(keysSoFar, 0, spelt);
    }

    private KeyTable.Entry keyAt(byte[] text, int from, int to, KeyTable.Entry before) {
        KeyTable.Entry likely = before.follower;
        if (likely != null) {
            int end = from + likely.bytes.length;
            if (end <= to && endsKey(text, end, to) && Arrays.equals(text, from, end, likely.bytes, 0, end - from)) {
                return likely;
            }
        }
        int end = from;
        while (!endsKey(text, end, to)) {
            end++;
        }
        KeyTable.Entry found = infoKeys.entry(text, from, end);
        before.follower = found;
        return found;
    }

    private static boolean endsKey(byte[] text, int at, int to) {
        return at == to || text[at] == '=' || text[at] == SEMICOLON;
    }

    private static List<String> infoValues(String info, String key) {
        return Arrays.stream(info.split(";"))
                .map(pair -> pair.stripLeading().split("=", 2))
                .filter(pair -> pair[0].equals(key))
                .map(pair -> pair.length == 1 ? "" : pair[1])
                .toList();
    }

    void skipFormat() {
        formatOrder.addMissing();
    }

    void readFormat(byte[] text, int from, int to, int record) {
        formatOrder.add(text, from, to);
        format.clear();
        repeatsKey = false;
        for (int start = Fields.isMissing(text, from, to) ? to : from, end; start < to; start = end + 1) {
            end = Fields.find(text, start, to, COLON);
            KeyTable.Entry entry = formatKeys.entry(text, start, end);
            boolean isRepeat = entry.cells != null && !formatKeys.use(entry, record);
            if (format.size() == targets.length) {
                targets = Arrays.copyOf(targets, Cells.grown(targets.length));
            }
            targets[format.size()] = isRepeat ? null : entry.cells;
            format.add(entry);
            repeatsKey |= isRepeat;
        }
    }

    /** Reads one sample's field. It may leave off the values of the last keys. */
    void readCall(byte[] text, int from, int to, int cell) {
        int keys = format.size();
        int key = 0;
        int at = from;
        try {
            for (; key < keys && at <= to; key++) {
                Cells cells = targets[key];
                at = 1 + (cells == null ? Fields.find(text, at, to, COLON) : cells.read(text, at, to, cell));
            }
        } catch (IllegalArgumentException e) {
            throw inKey(format.get(key), e);
        }
        if (at < to && !Fields.isMissing(text, from, to)) {
            throw new IllegalArgumentException(Text.quote(Fields.text(text, from, to)) + " has more values than the "
                    + Text.count(keys, "key") + " of FORMAT");
        } else if (repeatsKey) {
            requireAgreement(Fields.text(text, from, to).split(":", -1));
        }
    }

    private void requireAgreement(String[] values) {
        Map<String, List<String>> byKey = new HashMap<>();
        for (int key = 0; key < Math.min(values.length, format.size()); key++) {
            if (format.get(key).cells != null) {
                byKey.computeIfAbsent(format.get(key).name, name -> new ArrayList<>())
                        .add(values[key]);
            }
        }
        byKey.forEach(KeyTable::requireAgreement);
    }

    private static IllegalArgumentException inKey(KeyTable.Entry entry, IllegalArgumentException fault) {
        return Problem.of(fault).at("key " + entry.name).exception();
    }
}
