package org.biocj.rds.wire;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RdsFormatException;
import org.biocj.rds.literal.WireFormat;
import org.biocj.utils.Problem;
import org.biocj.utils.format.codec.BadInputException;
import org.biocj.utils.format.files.ForeignFile;

/**
 * What comes before a file's object.
 *
 * @param signature the lines that name the kind of file and its format
 * @param values the reader for what follows
 */
record Preamble(String signature, RFile.Header header, ValueReader values) {
    private static final int MAX_ENCODING_NAME = 63;

    /** Whether these first bytes are those of a workspace, or of a single object with the version after its mark. */
    static boolean startsLikeR(String start) {
        return start.matches(
                "(?s)RD[XAB][23]\r?\n.*|[XB]\n(\0\0\0[\2\3]|[\2\3]\0\0\0).*|A\r?\n[23]\r?\n[0-9]{6}\r?\n.*");
    }

    static Preamble read(ByteInput bytes) throws IOException {
        String start = bytes.peek(ForeignFile.START_LENGTH);
        boolean workspace = start.length() > 4
                && start.startsWith("RD")
                && isFormat(start.charAt(2))
                && (start.charAt(3) == '2' || start.charAt(3) == '3');
        int formatAt = workspace ? (start.startsWith("\r\n", 4) ? 6 : 5) : 0;
        boolean recognised = start.length() > formatAt + 1
                && isFormat(start.charAt(formatAt))
                && (start.charAt(formatAt + 1) == '\n' || start.startsWith("A\r", formatAt));
        if (!recognised) {
            throw workspace
                    ? new RdsFormatException(
                            Problem.of(
                                    Problem.Kind.DAMAGE, "the workspace is truncated or corrupt: it names no format"),
                            formatAt,
                            "",
                            null)
                    : new RdsFormatException(refusal(start), -1, "", null);
        }
        String signature = start.substring(0, formatAt + 2);
        bytes.read(new byte[signature.length()], 0, signature.length());
        WireFormat format = switch (start.charAt(formatAt)) {
            case 'A' -> WireFormat.ASCII;
            case 'X' -> WireFormat.XDR;
            // The version comes next, and is small.
            default -> bytes.peek() == 0 ? WireFormat.NATIVE_BIG_ENDIAN : WireFormat.NATIVE_LITTLE_ENDIAN;
        };
        ValueReader values =
                format == WireFormat.ASCII ? new AsciiReader(bytes) : new BinaryReader(bytes, order(format));
        return new Preamble(
                signature, readHeader(values, workspace ? RFile.Kind.WORKSPACE : RFile.Kind.OBJECT, format), values);
    }

    /** Says what a file that is not R's is, from its first uncompressed bytes as Latin-1. */
    private static Problem refusal(String start) {
        if (start.isEmpty()) {
            return Problem.of(Problem.Kind.DAMAGE, "the file is empty");
        } else if (start.matches("(?s)RD[ABX]1\\s.*")) {
            return Problem.of(
                            Problem.Kind.UNSUPPORTED, "the workspace is in version 1 of the format, from before R 1.4")
                    .withRemedy("load and save it in R");
        }
        return ForeignFile.of(start)
                .map(kind -> kind.refusal("not an R data file"))
                .orElseGet(() -> Problem.of(Problem.Kind.UNSUPPORTED, "not an R data file: it is " + describe(start)));
    }

    private static String describe(String start) {
        if (start.chars().allMatch(c -> c >= ' ' || (c >= '\t' && c <= '\r'))) {
            String line = start.strip().lines().findFirst().orElse("").replaceAll("[^ -~]", "?");
            return "text that starts with \"" + line.substring(0, Math.min(line.length(), 40)) + "\"";
        }
        byte[] first = start.substring(0, Math.min(start.length(), 8)).getBytes(StandardCharsets.ISO_8859_1);
        return "unknown data that starts with the bytes "
                + HexFormat.ofDelimiter(" ").formatHex(first);
    }

    /** Writes what comes before a file's object, and gives the writer for what follows. */
    static ValueWriter write(RFile file, OutputStream out) throws IOException {
        RFile.Header header = file.header();
        boolean ascii = header.format() == WireFormat.ASCII;
        ValueWriter values = ascii ? new AsciiWriter(out) : new BinaryWriter(out, order(header.format()));
        String letter = ascii ? "A" : header.format() == WireFormat.XDR ? "X" : "B";
        String signature = file instanceof ParsedFile parsed && !ascii
                ? parsed.signature()
                : (file.isWorkspace() ? "RD" + letter + header.version() + "\n" : "") + letter + "\n";
        values.writeBytes(signature.getBytes(StandardCharsets.ISO_8859_1), 0, signature.length());
        values.writeInt(header.version());
        values.writeInt(header.writerVersion());
        values.writeInt(header.readerVersion());
        if (header.version() == 3) {
            values.writeCounted(header.nativeEncoding().getBytes(StandardCharsets.ISO_8859_1));
        }
        return values;
    }

    private static RFile.Header readHeader(ValueReader values, RFile.Kind kind, WireFormat format) throws IOException {
        int version = values.readInt();
        if (version != 2 && version != 3) {
            throw Faults.unsupported("the format's version is " + version + ", expected 2 or 3");
        }
        int writerVersion = values.readInt();
        int readerVersion = values.readInt();
        int length = version == 3 ? values.readInt() : 0;
        if (length < 0 || length > MAX_ENCODING_NAME) {
            throw new BadInputException(
                    "the encoding's name has " + length + " bytes, expected at most " + MAX_ENCODING_NAME);
        }
        byte[] name = new byte[length];
        values.readText(name, 0, length);
        return new RFile.Header(
                kind, format, version, writerVersion, readerVersion, new String(name, StandardCharsets.ISO_8859_1));
    }

    private static boolean isFormat(char letter) {
        return letter == 'A' || letter == 'B' || letter == 'X';
    }

    private static ByteOrder order(WireFormat format) {
        return format == WireFormat.NATIVE_LITTLE_ENDIAN ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }
}
