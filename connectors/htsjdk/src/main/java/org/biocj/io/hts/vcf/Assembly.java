package org.biocj.io.hts.vcf;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.biocj.experiments.CallValues;
import org.biocj.experiments.Genotypes;
import org.biocj.experiments.Variants;
import org.biocj.experiments.VcfHeader;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.CompressedStringList;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.NumberList;
import org.biocj.utils.Problem;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.parallel.Parallel;

/** Joins pieces to variants: those of a whole file, or of batch after batch. */
final class Assembly {
    private final Choice choice;
    private final Notices notices;
    private final VcfHeader header;

    /** The header's contigs, and then the other sequences in the order of the file. */
    private Seqinfo seqinfo;

    private final Set<String> withRecords = new LinkedHashSet<>();

    /** A key that one batch had stays in all later ones. */
    private final Set<String> metInfo = new LinkedHashSet<>();

    private final Set<String> metFormat = new LinkedHashSet<>();

    Assembly(Choice choice, Notices notices) {
        this.choice = choice;
        this.notices = notices.withoutRepeats();
        header = VcfHeader.of(choice.preamble.header().lines().stream()
                .filter(line -> choice.info.keeps(line) && choice.format.keeps(line))
                .toList());
        seqinfo = contigs(header);
    }

    private static Seqinfo contigs(VcfHeader header) {
        Map<String, Map<String, String>> contigs = new LinkedHashMap<>();
        for (VcfHeader.Line line : header.lines("contig")) {
            Map<String, String> fields = line.fields();
            if (!fields.getOrDefault("ID", "").isEmpty()) {
                contigs.putIfAbsent(fields.get("ID"), fields);
            }
        }
        List<Map<String, String>> all = List.copyOf(contigs.values());
        return Seqinfo.of(
                StringList.copyOf(contigs.keySet()),
                IntegerList.adopt(all.stream()
                        .map(fields -> fields.getOrDefault("length", ""))
                        .mapToLong(length -> length.matches("\\d{1,10}") ? Long.parseLong(length) : 0)
                        .mapToInt(length ->
                                length > 0 && length <= Integer.MAX_VALUE ? (int) length : IntegerList.MISSING)
                        .toArray()),
                BooleanList.missing(all.size()),
                StringList.generate(all.size(), contig -> all.get(contig).get("assembly")));
    }

    /** Notes that the file has records on these sequences, whether or not they are wanted. */
    void meet(Stream<String> sequences) {
        Names known = Names.from(seqinfo.sequenceNames());
        List<String> added = sequences
                .filter(name -> withRecords.add(name) && !known.contains(name))
                .toList();
        if (!added.isEmpty()) {
            seqinfo = Bioc.combine(seqinfo, Seqinfo.of(StringList.copyOf(added)));
        }
    }

    /** Refuses a request that does not fit the file, which can be told only at its end. */
    void finish() {
        choice.info.requireChosenAmong(metInfo);
        choice.format.requireChosenAmong(metFormat);
        GRanges regions = choice.regions;
        if (regions != null) {
            // A search knows which differences between genomes are mistakes, such as 22 for chr22.
            IntegerList ones = Bioc.repeat(IntegerList.of(1), withRecords.size());
            ranges(StringList.copyOf(withRecords), IRanges.fromWidths(ones, ones))
                    .overlapsAny(regions);
        }
    }

    private GRanges ranges(Column sequences, IRanges places) {
        return GRanges.of(
                sequences,
                places,
                Bioc.repeat(Rle.of(StringList.of("*"), IntegerList.of(1)), places.length()),
                seqinfo);
    }

    /** The records of at least one piece. */
    Variants join(List<Piece> pieces) {
        meet(pieces.stream().flatMap(piece -> piece.sequences().levels().stream()));
        int samples = choice.samples.length();
        long records = pieces.stream().mapToLong(Piece::length).sum();
        if (records * (choice.format.wantsNone() ? 1 : Math.max(1, samples)) > Integer.MAX_VALUE - 8) {
            throw Problem.of(Problem.Kind.LIMIT, "the file has more than 2 billion calls")
                    .withRemedy("read it in batches, or choose regions or samples")
                    .exception();
        }
        Wording wording = Wording.join(pieces.stream().map(Piece::wording).toList());
        StringList ids = all(pieces, Piece::ids);
        IRanges places = IRanges.fromWidths(all(pieces, Piece::starts), all(pieces, Piece::widths));
        Map<String, Column> info = columns(pieces, choice.info, metInfo, Piece::info, 1);
        Map<String, Column> format = columns(pieces, choice.format, metFormat, Piece::format, samples);
        VcfHeader truthful = widened(widened(header, choice.info, info), choice.format, format);
        BiocFrame.Builder frame = BiocFrame.builder().rowCount((int) records);
        info.forEach(frame::column);
        NamedList.Builder assays = NamedList.builder();
        format.forEach((key, values) -> assays.add(key, assay(values, (int) records, samples)));
        return Variants.of(
                        ranges(all(pieces, Piece::sequences), places.withNames(Names.from(ids))),
                        XStringSet.of(Alphabet.DNA, wording.ref()),
                        (CompressedStringList)
                                Part.join(pieces.stream().map(Piece::alt).toList()),
                        choice.preamble.samples().length() == 0
                                ? Names.NONE
                                : Names.from(choice.preamble.samples().take(choice.samples)))
                .withQual(all(pieces, Piece::qual))
                .withFilter(all(pieces, Piece::filter))
                .withInfo(frame.build())
                .withHeader(truthful)
                .withAssays(assays.build())
                .withExtras(Extras.of(wording));
    }

    private static <C extends Column> C all(List<Piece> pieces, Function<Piece, C> column) {
        return Part.combine(pieces.stream().map(column).toList());
    }

    private static Map<String, Column> columns(
            List<Piece> pieces, Section section, Set<String> met, Function<Piece, Map<String, Part>> parts, int width) {
        Set<String> here = new LinkedHashSet<>();
        pieces.forEach(piece -> here.addAll(parts.apply(piece).keySet()));
        met.addAll(here);
        section.requireFew(met.size());
        List<Key> keys = Stream.concat(section.certain().stream(), met.stream())
                .distinct()
                .map(section::key)
                .toList();
        // Keys of one form that no record has share one column.
        Function<Key, Key> source = key -> here.contains(key.name()) ? key : new Key("", key.kind(), key.isList());
        List<Key> distinct = keys.stream().map(source).distinct().toList();
        List<Column> joined = Parallel.map(
                distinct,
                key -> Part.join(pieces.stream()
                        .map(piece -> Objects.requireNonNullElseGet(
                                parts.apply(piece).get(key.name()),
                                () -> key.cells(section.separator()).finish(piece.length(), width)))
                        .toList()));
        Map<String, Column> columns = new LinkedHashMap<>();
        keys.forEach(key -> columns.put(key.name(), joined.get(distinct.indexOf(source.apply(key)))));
        return columns;
    }

    private static TwoWay assay(Column values, int records, int samples) {
        if (values instanceof Genotypes genotypes) {
            return genotypes;
        }
        CallValues<Column> calls = CallValues.of(records, samples, values);
        return values instanceof NumberList ? calls.toMatrix() : calls;
    }

    /** A header whose lines allow for the values that broke them. */
    private VcfHeader widened(VcfHeader given, Section section, Map<String, Column> columns) {
        VcfHeader changed = given;
        for (Map.Entry<String, Column> column : columns.entrySet()) {
            Key key = section.key(column.getKey());
            VcfHeader.Field declared = section.declared(key.name());
            String subject = "the " + section.name() + " key " + key.name();
            if (declared == null) {
                if (key.kind() == Key.Kind.TEXT) {
                    notices.note(subject + " is not in the header, and is kept as text");
                }
                continue;
            }
            boolean isList = column.getValue() instanceof CompressedList;
            Column flat = column.getValue() instanceof CompressedList<?> list ? list.unlist() : column.getValue();
            boolean isText = key.kind() == Key.Kind.FLAG && flat instanceof StringList;
            VcfHeader.Field actual = new VcfHeader.Field(
                    key.name(),
                    isText ? "1" : isList == key.isList() ? declared.number() : ".",
                    isText ? "String" : flat instanceof DoubleList ? "Float" : declared.type(),
                    declared.description());
            if (!actual.equals(declared)) {
                notices.note(
                        subject + " has values that its line in the header does not allow, and is read with Number="
                                + actual.number() + " and Type=" + actual.type());
                changed = changed.with(actual.toLine(section.name()));
            }
        }
        return changed;
    }
}
