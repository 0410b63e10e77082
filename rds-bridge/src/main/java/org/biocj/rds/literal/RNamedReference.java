package org.biocj.rds.literal;

import java.util.Locale;

/** An object that a file only names, for R to find when it loads the file. */
public final class RNamedReference extends RReference {
    private final Kind kind;
    private final RString names;

    /** What is named. */
    public enum Kind {
        /** A package's namespace, by name and version. */
        NAMESPACE,
        /** An attached package's environment, such as {@code package:stats}. */
        PACKAGE,
        /** An object that the writer's {@code refhook} named. */
        PERSISTENT
    }

    private RNamedReference(Kind kind, RString names) {
        super(kind.name().toLowerCase(Locale.ROOT), 0);
        this.kind = kind;
        this.names = names;
    }

    /** A reference by these names. */
    public static RNamedReference of(Kind kind, RString names) {
        return new RNamedReference(kind, names);
    }

    /** What is named. */
    public Kind kind() {
        return kind;
    }

    /** The strings that name it. */
    public RString names() {
        return names;
    }
}
