package org.biocj.utils.format.select;

import java.nio.file.Path;
import org.biocj.utils.NamedList;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Goes between one object and a workspace, which is a list of objects with names. */
public final class Workspaces {
    private Workspaces() {}

    /**
     * The one object of a list.
     *
     * @throws IllegalArgumentException if there are more, with their names
     */
    public static @Nullable Object only(NamedList objects) {
        if (objects.length() != 1) {
            throw Problem.of(
                            Problem.Kind.INVALID,
                            "the workspace holds " + Text.count(objects.length(), "object") + " ("
                                    + Text.abridge(objects.length(), objects.names()::getOrNull, ", ") + ")")
                    .withRemedy("choose one with %s", Setting.option("withObjects", "NAME"))
                    .exception();
        }
        return objects.getOrNull(0);
    }

    /** Refuses a request for objects by name, where the file is no workspace. */
    public static void requireUnasked(Request request) {
        if (!request.objects().isEmpty()) {
            throw new IllegalArgumentException("the file holds one object, without a name, so there is none called "
                    + Text.quote(request.objects().get(0)));
        }
    }

    /** What a lone object is called in a workspace: the file's name without its ending. */
    public static String nameFor(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
