package org.biocj.utils.format.text;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.codec.BadInputException;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.files.FileStamp;
import org.biocj.utils.format.files.ForeignFile;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * The one place where a file's bytes become text, and text becomes a file. Damage, a change during the read, and bytes that
 * are not of the encoding are each a {@link BadFileException}.
 */
public final class TextFile {
    /** Describes the setting "encoding", which {@link #open} follows. */
    public static final String ENCODING_HELP =
            "the character set of input without a byte-order mark, such as windows-1252; by default UTF-8";

    private static final int BUFFER = 1 << 16;

    /** How far behind a fault in the text a wrong checksum is looked for. */
    private static final long DAMAGE_SEARCH = 1 << 24;

    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x19]");

    /** Makes something of a file's text. */
    public interface Reading<T> {
        /** Reads the text, which has no byte-order mark. */
        T from(BufferedReader text) throws IOException;
    }

    /** Makes something of a file's text as bytes. */
    public interface ByteReading<T> {
        /** Reads UTF-8 without a byte-order mark, and throws {@link CharacterCodingException} if it is not valid. */
        T from(InputStream utf8) throws IOException;
    }

    /** What a file is to hold. */
    public interface Writing {
        /** Writes all the text. */
        void to(Writer text) throws IOException;
    }

    /** Where the bytes come from, compressed or not. */
    public interface Source {
        /** The bytes from their start. */
        InputStream open() throws IOException;
    }

    private interface Pass<T> {
        T over(DecodedInput in) throws IOException;
    }

    /** The start of a file, as its bytes in Latin-1 and as text. */
    private record Head(String bytes, String text) {
        static Head of(DecodedInput in) throws IOException {
            byte[] head = in.head(ForeignFile.START_LENGTH);
            return new Head(new String(head, StandardCharsets.ISO_8859_1), new String(head, in.charset()));
        }

        Optional<ForeignFile> foreign() {
            return ForeignFile.of(bytes).or(() -> ForeignFile.of(text));
        }

        boolean isBinary() {
            return CONTROL.matcher(text).find();
        }
    }

    private final Source source;

    /** As {@link org.biocj.utils.format.codec.Decompressed#open(InputStream, long)} takes it. */
    private final long size;

    private final Charset unmarked;
    private final BooleanSupplier isUnchanged;
    private boolean wasSearchedForDamage;

    private TextFile(Source source, long size, Charset unmarked, BooleanSupplier isUnchanged) {
        this.size = size;
        this.source = source;
        this.unmarked = unmarked;
        this.isUnchanged = isUnchanged;
    }

    /** These endings, and each of them compressed: ".csv", ".csv.gz", ".csv.bz2" and so on. */
    public static List<String> endings(String... plain) {
        return Arrays.stream(plain)
                .flatMap(ending -> Arrays.stream(Codec.values()).map(codec -> ending + codec.ending()))
                .toList();
    }

    /** A file that can be read many times; a pipe is kept in memory to that end. */
    public static TextFile open(Path file, FormatOptions options) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder, but a text file is expected");
        }
        options.uses(file);
        if (!Files.isRegularFile(file)) {
            byte[] bytes = Files.readAllBytes(file);
            return open(() -> new ByteArrayInputStream(bytes), options);
        }
        FileStamp stamp = FileStamp.of(file);
        if (stamp.size() == 0 && Codec.ofName(file.toString()) != Codec.NONE) {
            throw new BadFileException(
                    Problem.of(Problem.Kind.DAMAGE, "the compressed file is truncated: it is empty"));
        }
        return new TextFile(() -> Files.newInputStream(file), stamp.size(), encoding(options), stamp::isCurrent)
                .checked();
    }

    /** Bytes that are no file of their own, such as a member of an archive. */
    public static TextFile open(Source source, FormatOptions options) throws IOException {
        return new TextFile(source, -1, encoding(options), () -> true).checked();
    }

    /** The start of a file, if it is text, and of no kind that {@link ForeignFile} knows. */
    public static Optional<String> peek(Path file) {
        return headOf(file)
                .filter(head -> !head.text().isBlank()
                        && !head.isBinary()
                        && head.foreign().isEmpty())
                .map(Head::text);
    }

    /** The kind that {@link ForeignFile} finds in the start of a file, also behind a byte-order mark. */
    public static Optional<ForeignFile> foreignKind(Path file) {
        return headOf(file).flatMap(Head::foreign);
    }

    private static Optional<Head> headOf(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (DecodedInput in = new DecodedInput(Files.newInputStream(file), 0, StandardCharsets.UTF_8)) {
            return Optional.of(Head.of(in));
        } catch (IOException unreadable) {
            // The format that claims the ending reports it.
            return Optional.empty();
        }
    }

    /** The same text, for readings that want only its first lines: nothing is decompressed ahead. */
    public TextFile forGlances() {
        return new TextFile(source, 0, unmarked, isUnchanged);
    }

    /** All lines, without their line breaks. */
    public List<String> lines() throws IOException {
        return read(text -> text.lines().toList());
    }

    /** Reads from the start. Checksums are checked as far as the reading goes, so this suits a look at the first lines too. */
    public <T> T read(Reading<T> reading) throws IOException {
        return pass(in -> reading.from(in.text(CodingErrorAction.REPORT)));
    }

    /** As {@link #read}, but a file in UTF-8 is handed over as it is, and any other is translated. */
    public <T> T readBytes(ByteReading<T> reading) throws IOException {
        return pass(in -> reading.from(in.utf8()));
    }

    /** As {@link #readBytes}, for a reading that gives the result and may stop early: the rest is checked for damage. */
    public <T> T readWhole(ByteReading<T> reading) throws IOException {
        return pass(in -> {
            T result = reading.from(in.utf8());
            in.verify(Long.MAX_VALUE);
            return result;
        });
    }

    /** Starts a reading that goes on over many calls, as one in batches does. The caller closes it. */
    public Cursor cursor() throws IOException {
        return new Cursor();
    }

    /** An open file, of which each reading goes on where the last one stopped. */
    public final class Cursor implements Closeable {
        private final DecodedInput in;
        private @Nullable InputStream utf8;

        private Cursor() throws IOException {
            try {
                in = new DecodedInput(source.open(), size, unmarked);
            } catch (BadInputException e) {
                throw damage(e);
            }
        }

        /** As {@link TextFile#readBytes}. Each reading gets the same stream. */
        public <T> T readBytes(ByteReading<T> reading) throws IOException {
            InputStream bytes = utf8 == null ? in.utf8() : utf8;
            utf8 = bytes;
            return step(same -> reading.from(bytes));
        }

        private <T> T step(Pass<T> pass) throws IOException {
            T result;
            try {
                result = explained(pass, in);
            } catch (BadInputException e) {
                throw damage(e);
            }
            requireUnchanged();
            return result;
        }

        private BadFileException damage(BadInputException e) throws BadFileException {
            requireUnchanged();
            return new BadFileException(e.problem(), e);
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    /** Writes UTF-8, and leaves the stream open. */
    public static void write(OutputStream out, FormatOptions options, Writing writing) throws IOException {
        Writer text = new BufferedWriter(
                new StrayBytes(options::warn)
                        .before(new OutputStreamWriter(CloseShieldOutputStream.wrap(out), StandardCharsets.UTF_8)),
                BUFFER);
        try {
            writing.to(text);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        text.close();
    }

    private TextFile checked() throws IOException {
        return forGlances().pass(in -> {
            Head head = Head.of(in);
            Optional<ForeignFile> foreign = head.foreign().filter(kind -> !kind.isText());
            if (foreign.isPresent()) {
                throw new BadFileException(foreign.get().refusal("not data as text"));
            } else if (head.isBinary() && !in.isMarked() && head.text().indexOf(0) >= 0) {
                throw new BadFileException(Problem.doubt("it is binary data, or UTF-16 without a byte-order mark")
                        .withRemedy("if it is text, name its encoding, as with %s", encoding("UTF-16LE")));
            } else if (head.isBinary()) {
                throw new BadFileException(Problem.of(Problem.Kind.UNSUPPORTED, "it is binary data, not text"));
            }
            return this;
        });
    }

    private <T> T pass(Pass<T> pass) throws IOException {
        try (Cursor cursor = new Cursor()) {
            return cursor.step(pass);
        }
    }

    private <T> T explained(Pass<T> pass, DecodedInput in) throws IOException {
        try {
            try {
                return pass.over(in);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        } catch (BadInputException e) {
            throw e;
        } catch (CharacterCodingException e) {
            ruleOutDamage(in);
            throw new BadFileException(undecodable(), e);
        } catch (IOException | IllegalArgumentException e) {
            ruleOutDamage(in);
            throw e;
        }
    }

    /** Damage garbles the text long before a checksum tells, and is then the fault to report. */
    private void ruleOutDamage(DecodedInput in) throws IOException {
        requireUnchanged();
        if (!wasSearchedForDamage) {
            wasSearchedForDamage = true;
            in.verify(DAMAGE_SEARCH);
        }
    }

    private void requireUnchanged() throws BadFileException {
        if (!isUnchanged.getAsBoolean()) {
            throw new BadFileException(Problem.of(Problem.Kind.DAMAGE, "the file changed while it was being read"));
        }
    }

    private Problem undecodable() throws IOException {
        try (DecodedInput in = new DecodedInput(source.open(), size, unmarked)) {
            BufferedReader text = in.text(CodingErrorAction.REPLACE);
            long number = 1;
            String line = text.readLine();
            for (; line != null && line.indexOf('\uFFFD') < 0; line = text.readLine()) {
                number++;
            }
            String fault =
                    (line == null ? "the text" : Text.quote(line.substring(Math.max(0, line.indexOf('\uFFFD') - 15))))
                            + " is not " + in.charset();
            Problem problem = in.isMarked()
                    ? Problem.of(Problem.Kind.DAMAGE, fault + ", the encoding that the byte-order mark names")
                    : Problem.doubt(fault).withRemedy("name the file's encoding, as with %s", encoding("windows-1252"));
            return problem.at(line == null ? "" : "line " + number);
        }
    }

    private static Setting encoding(String name) {
        return Setting.reading("encoding", name);
    }

    private static Charset encoding(FormatOptions options) {
        String name = options.setting("encoding").orElse("UTF-8");
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("the setting encoding names no character set: " + Text.quote(name), e);
        }
    }
}
