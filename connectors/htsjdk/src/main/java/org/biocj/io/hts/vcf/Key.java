package org.biocj.io.hts.vcf;

import java.util.regex.Pattern;
import org.biocj.experiments.VcfHeader;
import org.jspecify.annotations.Nullable;

/** A key of INFO or FORMAT, and the form that the header gives its values. */
record Key(String name, Kind kind, boolean isList) {
    static final String GT = "GT";

    private static final Pattern NAME =
            Pattern.compile("[^\"\\p{javaWhitespace}=,][^\\t\\r\\n=,]*(?<!\\p{javaWhitespace})");

    /** What a value is. */
    enum Kind {
        FLAG,
        INTEGER,
        FLOAT,
        TEXT,
        GENOTYPE
    }

    /** A key that the header lacks is text, commas and all. */
    static Key of(String name, VcfHeader.@Nullable Field declared, boolean isFormat) {
        if (isFormat && name.equals(GT)) {
            return new Key(name, Kind.GENOTYPE, false);
        } else if (declared == null) {
            return new Key(name, Kind.TEXT, false);
        }
        Kind kind = switch (declared.type()) {
            case "Integer" -> Kind.INTEGER;
            case "Float" -> Kind.FLOAT;
            case "Flag" -> isFormat ? Kind.TEXT : Kind.FLAG;
            default -> Kind.TEXT;
        };
        return new Key(name, kind, kind != Kind.FLAG && !declared.number().equals("1"));
    }

    static boolean isName(String name, String separator) {
        return NAME.matcher(name).matches() && !name.contains(separator) && !name.equals(".");
    }

    /** Something to gather this key's values in. */
    Cells cells(byte separator) {
        return switch (kind) {
            case INTEGER, FLOAT -> new NumberCells(this, separator);
            case FLAG, TEXT -> new TextCells(this, separator);
            case GENOTYPE -> new CallCells(separator);
        };
    }
}
