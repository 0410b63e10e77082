package org.biocj.utils.format.text;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.biocj.utils.format.AtomicFile;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Text;
import org.biocj.utils.parallel.Parallel;

/** The one place where bytes become text and text becomes bytes: gzip, encodings, and what is not text at all. */
public final class TextFile {
    /** Describes the setting "encoding", which {@link #open} follows. */
    public static final String ENCODING_HELP =
            "the input's character set, such as windows-1252; by default UTF-8 or UTF-16";

    private static final int BUFFER = 1 << 16;
    private static final int HEAD = 1024;
    private static final byte[] MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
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

    /** Where the bytes come from, gzipped or not. */
    public interface Source {
        /** The bytes from their start. */
        InputStream open() throws IOException;
    }

    private final Source source;
    private final Charset charset;

    private TextFile(Source source, Charset charset) {
        this.source = source;
        this.charset = charset;
    }

    /** A file that can be read many times; a pipe is kept in memory to that end. */
    public static TextFile open(Path file, FormatOptions options) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder, but a text file is expected");
        }
        options.uses(file);
        Source source = () -> Files.newInputStream(file);
        if (!Files.isRegularFile(file)) {
            byte[] bytes = Files.readAllBytes(file);
            source = () -> new ByteArrayInputStream(bytes);
        }
        return open(source, options);
    }

    /** Bytes that are no file of their own, such as a member of an archive. */
    public static TextFile open(Source source, FormatOptions options) throws IOException {
        byte[] head = head(source);
        Charset charset = options.setting("encoding").map(TextFile::named).orElseGet(() -> detect(head));
        Optional<String> impostor = impostor(decode(head, charset));
        if (impostor.isPresent()) {
            throw new IOException("it is " + impostor.get());
        }
        return new TextFile(source, charset);
    }

    /** The same bytes, read in another character set. */
    public TextFile withCharset(Charset other) {
        return new TextFile(source, other);
    }

    /** The start of a file, if it is text. */
    public static Optional<String> peek(Path file) {
        try {
            byte[] head = Files.isRegularFile(file) ? head(() -> Files.newInputStream(file)) : new byte[0];
            return Optional.of(decode(head, detect(head)))
                    .filter(text -> !text.isBlank() && impostor(text).isEmpty());
        } catch (IOException unreadable) {
            // The format that claims the ending reports it.
            return Optional.empty();
        }
    }

    /** Reads from the start. Bytes that are not of the encoding are an error that names their line. */
    public <T> T read(Reading<T> reading) throws IOException {
        return explaining(() -> {
            try (BufferedReader text = reader(CodingErrorAction.REPORT)) {
                return reading.from(text);
            }
        });
    }

    /** As {@link #read}, but a file in UTF-8 is handed over as it is, and any other is translated. */
    public <T> T readBytes(ByteReading<T> reading) throws IOException {
        return explaining(() -> {
            if (!charset.equals(StandardCharsets.UTF_8)) {
                try (Reader text = reader(CodingErrorAction.REPORT)) {
                    return reading.from(new Utf8Input(text));
                }
            }
            try (PushbackInputStream in = new PushbackInputStream(inflated(source.open()), MARK.length)) {
                byte[] start = in.readNBytes(MARK.length);
                while (Arrays.equals(start, MARK)) {
                    start = in.readNBytes(MARK.length);
                }
                in.unread(start);
                return reading.from(in);
            }
        });
    }

    private <T> T explaining(Parallel.Work<T, IOException> reading) throws IOException {
        try {
            try {
                return reading.run();
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        } catch (CharacterCodingException e) {
            throw new IOException(
                    undecodable() + " is not " + charset + "; name the encoding with a setting such as"
                            + " encoding=windows-1252",
                    e);
        } catch (EOFException | ZipException e) {
            throw damaged(e);
        }
    }

    /** Writes UTF-8, gzipped if the name ends in .gz. */
    public static void write(Path target, FormatOptions options, Writing writing) throws IOException {
        writeBytes(target, out -> {
            Writer text = new BufferedWriter(
                    new StrayBytes(options::warn).before(new OutputStreamWriter(out, StandardCharsets.UTF_8)), BUFFER);
            writing.to(text);
            text.close();
        });
    }

    /** As {@link #write}, for text that is UTF-8 already. */
    public static void writeBytes(Path target, AtomicFile.Content content) throws IOException {
        try {
            AtomicFile.write(target, out -> {
                if (target.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
                    ParallelGzip.write(out, content);
                } else {
                    content.writeTo(out);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private BufferedReader reader(CodingErrorAction onError) throws IOException {
        BufferedReader text = new BufferedReader(
                new InputStreamReader(
                        inflated(source.open()),
                        charset.newDecoder().onMalformedInput(onError).onUnmappableCharacter(onError)),
                BUFFER);
        try {
            do {
                text.mark(1);
            } while (text.read() == '\uFEFF');
            text.reset();
            return text;
        } catch (IOException e) {
            text.close();
            throw e;
        }
    }

    private String undecodable() throws IOException {
        try (BufferedReader text = reader(CodingErrorAction.REPLACE)) {
            long number = 1;
            for (String line = text.readLine(); line != null; line = text.readLine(), number++) {
                int at = line.indexOf('\uFFFD');
                if (at >= 0) {
                    return "line " + number + ": " + Text.quote(line.substring(Math.max(0, at - 15)));
                }
            }
            return "the text";
        }
    }

    /** The stream's bytes, unpacked if they are gzipped. */
    public static InputStream inflated(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, 2);
        try {
            byte[] magic = in.readNBytes(2);
            in.unread(magic);
            return Arrays.equals(magic, new byte[] {0x1F, (byte) 0x8B}) ? new GZIPInputStream(in, BUFFER) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private static byte[] head(Source source) throws IOException {
        try (InputStream in = inflated(source.open())) {
            return in.readNBytes(HEAD);
        } catch (EOFException | ZipException e) {
            throw damaged(e);
        }
    }

    private static IOException damaged(IOException cause) {
        return new IOException("the gzip data is cut short or damaged", cause);
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("the setting encoding names no character set: " + Text.quote(name), e);
        }
    }

    /** Goes by a byte-order mark, or by the zero bytes that pad ASCII in the wide encodings. */
    private static Charset detect(byte[] head) {
        String start = new String(head, 0, Math.min(head.length, 4), StandardCharsets.ISO_8859_1);
        if (start.matches("(?s)(\\xFF\\xFE|[^\\x00]\\x00)\\x00\\x00")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.matches("(?s)\\x00\\x00(\\xFE\\xFF|\\x00[^\\x00])")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("(?s)\\xFF\\xFE.*|([^\\x00]\\x00){2}")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("(?s)\\xFE\\xFF.*|(\\x00[^\\x00]){2}")
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }

    private static String decode(byte[] head, Charset charset) {
        return new String(head, charset).replace("\uFEFF", "");
    }

    private static Optional<String> impostor(String head) {
        String start = head.stripLeading().toLowerCase(Locale.ROOT);
        if (start.matches("(?s)<(!doctype|html|head|body|table|\\?xml)[\\s>].*")) {
            return Optional.of("an HTML or XML page, not a table; the download may have failed");
        }
        if (start.startsWith("version https://git-lfs")) {
            return Optional.of("a Git LFS pointer, not the data; fetch that with git lfs pull");
        }
        if (head.startsWith("PK\3\4")) {
            return Optional.of("a ZIP archive or an Excel workbook, not text; unpack it or save it as CSV");
        }
        return CONTROL.matcher(head).find() ? Optional.of("binary data, not text") : Optional.empty();
    }
}
