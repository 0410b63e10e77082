package org.biocj.io.hts.vcf;

import org.biocj.utils.BooleanList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Utf8Builder;
import org.biocj.utils.text.Utf8Strings;

/** Text as the file spells it, with the count of each cell's strings as its mark. A flag that has a value becomes text. */
final class TextCells extends Cells {
    private final Key key;
    private Utf8Builder strings = new Utf8Builder();

    TextCells(Key key, byte separator) {
        super(separator);
        this.key = key;
    }

    @Override
    int read(byte[] text, int from, int to, int cell) {
        int end = Fields.find(text, from, to, separator);
        if (end == from && (key.isList() || key.kind() == Key.Kind.FLAG)) {
            mark(cell, 0);
        } else if (!key.isList() && end == from + 1 && text[from] == '.') {
            mark(cell, IntegerList.MISSING);
        } else if (key.isList()) {
            int before = strings.length();
            for (int start = from, comma; start <= end; start = comma + 1) {
                comma = Fields.find(text, start, end, (byte) ',');
                if (comma == start + 1 && text[start] == '.') {
                    strings.addMissing();
                } else {
                    strings.add(text, start, comma);
                }
            }
            mark(cell, strings.length() - before);
        } else {
            strings.add(text, from, end);
            mark(cell, 1);
        }
        return end;
    }

    @Override
    Part finish(int records, int width) {
        int cells = records * width;
        int[] lengths = takeMarks(cells);
        boolean isFlag = key.kind() == Key.Kind.FLAG;
        if (isFlag && strings.length() == 0) {
            return new Part(BooleanList.generate(cells, cell -> false, cell -> lengths[cell] == 0), null);
        }
        int empty = strings.length();
        Utf8Strings all = (isFlag ? strings.add("") : strings).build();
        strings = new Utf8Builder();
        if (key.isList()) {
            return new Part(StringList.adopt(all), IntegerList.adopt(lengths));
        }
        for (int cell = 0, next = 0; cell < cells; cell++) {
            lengths[cell] = lengths[cell] == 1 ? next++ : lengths[cell] == 0 ? empty : Utf8Strings.MISSING;
        }
        return new Part(StringList.adopt(!isFlag && empty == cells ? all : all.take(lengths)), null);
    }
}
