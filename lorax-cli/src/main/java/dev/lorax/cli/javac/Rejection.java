package dev.lorax.cli.javac;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** javac refused its input. The message lists why, as {@code FILE:LINE:COLUMN: error: message}. */
public final class Rejection extends Exception {
    private static final long serialVersionUID = 1L;

    private final boolean blamesUser;

    private Rejection(String message, boolean blamesUser) {
        super(message);
        this.blamesUser = blamesUser;
    }

    /** A mistake in the user's Java can upset generated code too, so where there is one, only such are listed. */
    static Rejection of(List<Diagnostic<? extends JavaFileObject>> all, String crashLog) {
        List<Diagnostic<? extends JavaFileObject>> users =
                all.stream().filter(Rejection::isUsersError).toList();
        String listing = (users.isEmpty() ? all : users)
                .stream().map(Rejection::describe).collect(Collectors.joining("\n"));
        String crash =
                crashLog.lines().takeWhile(line -> !line.startsWith("\tat ")).collect(Collectors.joining(" "));
        return new Rejection(listing.isEmpty() ? crash : listing, !users.isEmpty());
    }

    private static boolean isUsersError(Diagnostic<? extends JavaFileObject> diagnostic) {
        return diagnostic.getKind() == Diagnostic.Kind.ERROR
                && diagnostic.getSource() != null
                && !(diagnostic.getSource() instanceof MemoryFiles.Generated);
    }

    private static String describe(Diagnostic<? extends JavaFileObject> diagnostic) {
        String place = diagnostic.getSource() == null
                ? ""
                : diagnostic.getSource().getName() + ":" + diagnostic.getLineNumber() + ":"
                        + diagnostic.getColumnNumber() + ": ";
        String severity = diagnostic.getKind() == Diagnostic.Kind.ERROR ? "error: " : "warning: ";
        return place + severity + diagnostic.getMessage(Locale.ROOT);
    }

    /** Whether the mistake is in a Java source of the user's, as opposed to generated code. */
    public boolean blamesUser() {
        return blamesUser;
    }
}
